"""The records of the sources that a user names, one after another."""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from lexgen.corpus.document import Document
from lexgen.corpus.finding import STANDARD_INPUT, check_readable, documents
from lexgen.corpus.guard import check_shape
from lexgen.corpus.markup import without_markup
from lexgen.corpus.reader import Traits, built_in_source, reader, reader_for, traits_of
from lexgen.corpus.registry import BUILT_IN
from lexgen.corpus.sampling import sampled
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.transliterated import Transliterated
from lexgen.corpus.utterance import Record
from lexgen.corpus.word_lists import WordList, kind_of_list
from lexgen.errors import refusal
from lexgen.files.paths import StrPath

_BINARY = ("xlsx", "docx", "arrow")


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
    reader: str
    traits: Traits


class Sources:
    def __init__(
        self,
        names: Sequence[StrPath],
        settings: ReaderSettings,
        progress: Callable[[int], object] | None,
        takes_lists: bool = False,
    ) -> None:
        """With `takes_lists`, a source that is a vocabulary joins `word_lists`."""
        self.word_lists: list[WordList] = []
        self._takes_lists, self._listed_bytes, self._told_bytes = takes_lists, 0, 0
        self.names = list(map(_name, names))
        self._settings, self._progress = settings, progress
        self.inputs: list[Input] = []  # those that have been read to their end
        self.buckwalter = Transliterated(settings)
        # A misspelt last name should not wait for hours of reading.
        for name in self.names:
            if not _built_in(name):
                check_readable(name)

    def read_vocabulary(self, path: StrPath) -> None:
        name, digest, sizes = os.fspath(path), hashlib.sha256(), list[int]()
        for document in documents(name, self._settings, digest.update, sizes.append):
            self._add_list(document)
        self._listed_bytes += sum(sizes)
        self.inputs.append(Input(origin_of(name), digest.hexdigest()))

    def tell_listed(self, share: float) -> None:
        """A vocabulary's bytes count as read once its words have entries, which is the work."""
        if self._progress and (more := int(share * self._listed_bytes) - self._told_bytes):
            self._told_bytes += more
            self._progress(more)

    def __iter__(self) -> Iterator[tuple[Part, Record]]:
        """Each record that has text."""
        for name in self.names:
            origin, lists = origin_of(name), len(self.word_lists)
            digest, is_empty = hashlib.sha256(), True
            for part, records in self._parts(name, origin, digest.update):
                for record in self._checked(part, records):
                    if "<" in (text := record.text) or "&" in text:
                        record = record._replace(text=(text := without_markup(text)))
                    if text and not text.isspace():
                        is_empty = False
                        yield part, record
                    elif record.id:
                        self._settings.notes.add(
                            part.name, "left out utterances that have no text", 1
                        )
            if is_empty and len(self.word_lists) == lists:
                remedy = "give one utterance a line"
                raise refusal(origin, None, "it is empty, or has no text", remedy)
            self.inputs.append(Input(origin, digest.hexdigest()))

    def _checked(self, part: Part, records: Iterator[Record]) -> Iterator[Record]:
        """In the Arabic script, and refused if the first show that the reader has misread them."""
        first = sampled(records, lambda record: len(record.text))
        if converted := self.buckwalter.converter(first, part.name):
            first, records = list(map(converted, first)), map(converted, records)
        if part.traits.is_guarded and not (self._settings.reader or self._settings.text_column):
            check_shape(first, part.name, part.reader)
        return chain(first, records)

    def _parts(
        self, name: str, origin: str, digest: Callable[[bytes], object]
    ) -> Iterator[tuple[Part, Iterator[Record]]]:
        readers = self._settings.notes.readers
        if module := _built_in(name):
            stem = name.rpartition("/")[2].partition(":")[0]
            readers.add(name, f"read as the source {name.partition(':')[0]}")
            records = built_in_source(module).read(name, self._settings)
            yield (
                Part(name, stem, origin, True, module, traits_of(module)),
                _digested(records, digest),
            )
            return
        for document in documents(name, self._settings, digest, self._progress):
            kind = reader_for(document)
            if self._is_vocabulary(document, kind):
                continue
            readers.add(document.name, f"read with --reader {kind}")
            is_alone = len(self.names) == 1 and not document.is_member
            part = Part(document.name, document.stem, origin, is_alone, kind, traits_of(kind))
            yield part, reader(kind).read(document)

    def _is_vocabulary(self, document: Document, reader: str) -> bool:
        """Its counts or probabilities would be read aloud."""
        is_told = self._settings.reader or self._settings.text_column
        if is_told or reader in _BINARY or document.zip or not (kind := kind_of_list(document)):
            return False
        otherwise = f"if it is all said, use --reader {reader}"
        if not self._takes_lists:
            remedy = f"give it to `lexgen build` as --vocabulary; {otherwise}"
            raise refusal(document.name, None, f"it is {kind}, not text", remedy)
        document.note(f"it is {kind}, so it is read as --vocabulary; {otherwise}")
        self._add_list(document)
        return True

    def _add_list(self, document: Document) -> None:
        self.word_lists.append(WordList(document, self.buckwalter))


def origin_of(source: StrPath) -> str:
    """A source as its utterances and messages name it."""
    return "<stdin>" if (name := _name(source)) == STANDARD_INPUT else name


def _built_in(source: str) -> str | None:
    """A file of the same name comes first. A folder does not: it may well be the last build."""
    module = BUILT_IN.get(source.partition(":")[0])
    return None if os.path.isfile(source) else module  # noqa: PTH113 (Path raises for a long name)


def _name(source: str | os.PathLike[str]) -> str:
    """A path object is never a built-in source."""
    name = os.fspath(source)
    is_ambiguous = not isinstance(source, str) and name.partition(":")[0] in BUILT_IN
    return f"./{name}" if is_ambiguous else name


def _digested(records: Iterable[Record], digest: Callable[[bytes], object]) -> Iterator[Record]:
    for record in records:
        digest(f"{record.id}\t{record.text}\n".encode(errors="surrogatepass"))
        yield record
