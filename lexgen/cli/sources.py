"""The sources of a command, and the flags that say how they are read."""

from __future__ import annotations

import argparse
import os
from typing import TYPE_CHECKING, cast

from lexgen.cli.options import add_choice, given
from lexgen.cli.terminal import counted, tell
from lexgen.corpus.registry import READERS

if TYPE_CHECKING:
    from collections.abc import Sequence

    from lexgen.api.keywords import ReaderOptions

_MOST_NOTES = 20


def add_sources(parser: argparse.ArgumentParser, how_many: str = "+") -> None:
    about = "a file, archive or folder; hf:NAME; quran[:RANGE]; or - for standard input"
    parser.add_argument("sources", nargs=how_many, metavar="SOURCE", help=about)
    group = parser.add_argument_group("reading (by default, each file shows how)")
    about = f"the format of every file: {', '.join(sorted(READERS))}"
    group.add_argument("--reader", choices=READERS, metavar="FORMAT", help=about)
    add_encoding_argument(group)
    about = "the text is, or is not, in Buckwalter's transliteration"
    group.add_argument("--buckwalter", action=argparse.BooleanOptionalAction, help=about)
    group.add_argument("--text-column", metavar="NAME", help="a name, or a number from 1")
    group.add_argument("--id-column", metavar="NAME", help="the column of utterance ids")
    group.add_argument(
        "--new-ids", action="store_true", help="name utterances by file and line, not by your ids"
    )
    group.add_argument("--sentences", action="store_true", help="cut running prose into sentences")
    add_choice(group, "basmala", "what becomes of the basmala before a sura")


def add_encoding_argument(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--encoding", metavar="NAME", help="such as windows-1256 or iso-8859-6")


def reader_options(options: argparse.Namespace) -> ReaderOptions:
    names = "reader", "encoding", "text_column", "id_column", "new_ids", "sentences", "basmala"
    return cast("ReaderOptions", given(options, *names, "buckwalter"))


def size_of(sources: Sequence[str]) -> int | None:
    """In bytes, for a progress bar, if all are plain files."""
    is_known = all(map(os.path.isfile, sources))
    return sum(map(os.path.getsize, sources)) if is_known else None


def tell_notes(notes: Sequence[str]) -> None:
    for note in notes[:_MOST_NOTES]:
        tell(f"lexgen: note: {note}")
    if len(notes) > _MOST_NOTES:
        tell(f"lexgen: note: and {counted(len(notes) - _MOST_NOTES, 'more note')}")
