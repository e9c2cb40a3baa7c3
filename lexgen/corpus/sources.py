"""The records of the sources that a user names, one after another."""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexgen.corpus.finding import STANDARD_INPUT, check_readable, documents
from lexgen.corpus.markup import without_markup
from lexgen.corpus.reader import BuiltInSource, built_in_source, gives_verses, reader_for
from lexgen.corpus.registry import BUILT_IN
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.paths import StrPath


class Input(NamedTuple):
    name: str
    sha256: str


@dataclass(frozen=True, eq=False)
class Part:
    """A file, a member of an archive, or a built-in source."""

    name: str
    stem: str
    origin: str  # the source as the user named it
    is_alone: bool  # the corpus has no other part
    has_verses: bool


class Sources:
    def __init__(
        self,
        names: Sequence[StrPath],
        settings: ReaderSettings,
        progress: Callable[[int], object] | None,
    ) -> None:
        self._names = list(map(_name, names))
        self._settings, self._progress = settings, progress
        self.inputs: list[Input] = []  # those that have been read to their end
        # A misspelt last name should not wait for hours of reading.
        for name in self._names:
            if not _built_in(name):
                check_readable(name)

    def __iter__(self) -> Iterator[tuple[Part, Record]]:
        """Each record that has text."""
        for name in self._names:
            origin = "<stdin>" if name == STANDARD_INPUT else name
            digest, is_empty = hashlib.sha256(), True
            for part, records in self._parts(name, origin, digest.update):
                for record in records:
                    if "<" in (text := record.text) or "&" in text:
                        record = record._replace(text=(text := without_markup(text)))
                    if text and not text.isspace():
                        is_empty = False
                        yield part, record
                    elif record.id:
                        self._settings.notes.add(
                            part.name, "left out utterances that have no text", 1
                        )
            if is_empty:
                remedy = "give one utterance a line"
                raise refusal(origin, None, "it is empty, or has no text", remedy)
            self.inputs.append(Input(origin, digest.hexdigest()))

    def _parts(
        self, name: str, origin: str, digest: Callable[[bytes], object]
    ) -> Iterator[tuple[Part, Iterator[Record]]]:
        if source := _built_in(name):
            stem = name.rpartition("/")[2].partition(":")[0]
            part = Part(name, stem, origin, True, gives_verses(source))
            yield part, _digested(source.read(name, self._settings), digest)
            return
        for document in documents(name, self._settings, digest, self._progress):
            reader = reader_for(document)
            is_alone = len(self._names) == 1 and not document.is_member
            part = Part(document.name, document.place.stem, origin, is_alone, gives_verses(reader))
            yield part, reader.read(document)


def _built_in(source: str) -> BuiltInSource | None:
    """A file of the same name comes first. A folder does not: it may well be the last build."""
    module = BUILT_IN.get(source.partition(":")[0])
    if module is None or os.path.isfile(source):  # noqa: PTH113 (Path raises for a long name)
        return None
    return built_in_source(module)


def _name(source: str | os.PathLike[str]) -> str:
    """A path object is never a built-in source."""
    name = os.fspath(source)
    is_ambiguous = not isinstance(source, str) and name.partition(":")[0] in BUILT_IN
    return f"./{name}" if is_ambiguous else name


def _digested(records: Iterable[Record], digest: Callable[[bytes], object]) -> Iterator[Record]:
    for record in records:
        digest(f"{record.id}\t{record.text}\n".encode(errors="surrogatepass"))
        yield record
