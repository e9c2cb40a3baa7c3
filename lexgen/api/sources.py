"""The options that say how sources are read, which every function with sources shares."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypedDict, cast

from lexgen.api.choices import chosen
from lexgen.corpus.ids import IdFault
from lexgen.corpus.registry import READERS
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.sources import Corpus
from lexgen.errors import LexgenError
from lexgen.files.encodings import check_encoding
from lexgen.files.lines import lines_of
from lexgen.files.paths import StrPath, each_path
from lexgen.text import abbreviations


class ReaderOptions(TypedDict, total=False):
    """Each is the command line's option of the same name."""

    reader: str
    encoding: str
    text_column: str
    id_column: str
    new_ids: bool
    sentences: bool
    basmala: str


def open_corpus(
    sources: StrPath | Iterable[StrPath],
    options: ReaderOptions,
    *,
    progress: Callable[[int], object] | None = None,
    id_fault: IdFault | None = None,
    join_verses: bool = False,
) -> Corpus:
    """Of `options`, only the readers' are looked at."""
    if not (names := each_path(sources)):
        raise LexgenError("there is nothing to read; give at least one source")
    own = {name: value for name, value in options.items() if name in ReaderOptions.__annotations__}
    settings = ReaderSettings(**cast(dict[str, Any], own), join_verses=join_verses)
    chosen("basmala", settings.basmala)
    if settings.reader is not None and settings.reader not in READERS:
        choices = ", ".join(READERS)
        raise LexgenError(f"reader cannot be {settings.reader!r}; choose one of {choices}")
    check_encoding(settings.encoding)
    return Corpus(names, progress, settings, id_fault)


def other_options(options: Mapping[str, object]) -> Any:
    """All but the readers'."""
    return {name: v for name, v in options.items() if name not in ReaderOptions.__annotations__}


def read_abbreviations(path: StrPath) -> list[abbreviations.Abbreviation]:
    return abbreviations.parse(lines_of(Path(path)), str(path))
