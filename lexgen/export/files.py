"""What output formats share."""

import heapq
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice
from typing import IO, NamedTuple

from lexgen.lexicon.model import Lexicon, Silence
from lexgen.text.tags import SILENCE


class Encoded(NamedTuple):
    """A file's bytes, in blocks."""

    blocks: Iterable[bytes]


Files = dict[str, Iterable[str] | Encoded]
"""The lines of each file, without their ends, by its path within the build."""

SILENCE_PHONE = SILENCE

_LINES_IN_MEMORY = 20_000


def decimal(probability: float) -> str:
    """Never 0, which Kaldi refuses, and never with an exponent, which MFA takes for a phone."""
    return "1.0" if probability == 1 else f"{max(probability, 1e-6):.6f}".rstrip("0")


def silence_columns(silence: Silence) -> list[str]:
    return [f"{value:.2f}" for value in silence]


def kaldi_text(lexicon: Lexicon) -> Iterable[str] | Encoded:
    names = lexicon.encoded_headwords[lexicon.columns.words[lexicon.said]]
    if lexicon.spool.is_sorted:
        return Encoded(lexicon.spool.texts(names, "{}", "\n"))
    return sorted_by_id(map(" ".join, lexicon.spool.lines(names)))


def sorted_by_id(lines: Iterable[str]) -> Iterator[str]:
    """Lines that start with an id and a space, in the order of their bytes, in flat memory."""
    source = iter(lines)
    with ExitStack() as stack:
        runs: list[Iterable[str]] = []
        file, last = None, ""
        while run := sorted(islice(source, _LINES_IN_MEMORY)):
            # Most corpora are in order already, and then one run holds them all.
            if file is None or run[0] < last:
                file = stack.enter_context(tempfile.TemporaryFile("w+", encoding="utf-8"))
                runs.append(_replayed(file))
            file.writelines(f"{line}\n" for line in run)
            last = run[-1]
        yield from heapq.merge(*runs)


def _replayed(file: IO[str]) -> Iterator[str]:
    file.seek(0)
    for line in file:
        yield line[:-1]
