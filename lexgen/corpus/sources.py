"""A corpus: the utterances of its sources, one after another."""

import hashlib
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from lexgen.corpus.finding import STANDARD_INPUT, check_readable, documents
from lexgen.corpus.ids import IdFault, Ids
from lexgen.corpus.markup import without_markup
from lexgen.corpus.reader import BuiltInSource, built_in_source, gives_verses, reader_for
from lexgen.corpus.registry import BUILT_IN
from lexgen.corpus.sentences import sentences
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record, Utterance
from lexgen.errors import LexgenError, refusal
from lexgen.files.limits import MAX_LINE, MAX_RUN, too_long
from lexgen.files.paths import StrPath, each_path

_BOOK = 10_000  # characters, past which a cell of several lines is no single utterance
_SAMPLED, _SAMPLED_CHARACTERS = 200, 2000


class Input(NamedTuple):
    name: str
    sha256: str


class Corpus:
    """Read once. `progress` is told how many more bytes have been read."""

    def __init__(
        self,
        sources: Sequence[str | os.PathLike[str]],
        progress: Callable[[int], object] | None = None,
        settings: ReaderSettings | None = None,
        id_fault: IdFault | None = None,
    ) -> None:
        self._sources = list(map(_name, sources))
        self.has_verses = False  # known once the first utterance has been read
        self._progress = progress
        self._settings = settings or ReaderSettings()
        self._ids = Ids(id_fault)
        self._ahead: deque[Utterance] = deque()
        self._rest = self._read()
        self.inputs: list[Input] = []
        # A misspelt last name should not wait for hours of reading.
        for source in self._sources:
            if not _built_in(source):
                check_readable(source)

    def __iter__(self) -> Iterator[Utterance]:
        while self._ahead:
            yield self._ahead.popleft()
        yield from self._rest

    def sample(self) -> list[str]:
        """Enough of the first utterances to show the kind of text. They are still to be read."""
        self._ahead += islice(self._rest, _SAMPLED - len(self._ahead))
        return [utterance.text[:_SAMPLED_CHARACTERS] for utterance in self._ahead]

    def note(self, choice: str) -> None:
        self._settings.notes.choices.append(choice)

    @property
    def notes(self) -> tuple[str, ...]:
        """What was decided for the user, or left out."""
        return self._settings.notes.lines()

    @property
    def settings(self) -> dict[str, object]:
        """Every option of reading, for a manifest."""
        return {name: value for name, value in vars(self._settings).items() if name != "notes"}

    def _read(self) -> Iterator[Utterance]:
        for source in self._sources:
            origin = "<stdin>" if source == STANDARD_INPUT else source
            digest = hashlib.sha256()
            if module := _built_in(source):
                self.has_verses |= gives_verses(module)
                records = _digested(module.read(source, self._settings), digest.update)
                stem = source.rpartition("/")[2].partition(":")[0]
                utterances = self._utterances(records, source, stem, origin, is_alone=True)
            else:
                utterances = self._files(source, origin, digest.update)
            if (first := next(utterances, None)) is None:
                raise refusal(
                    origin, None, "it is empty, or has no text", "give one utterance a line"
                )
            yield first
            yield from utterances
            self.inputs.append(Input(origin, digest.hexdigest()))

    def _files(
        self, source: str, origin: str, digest: Callable[[bytes], object]
    ) -> Iterator[Utterance]:
        for document in documents(source, self._settings, digest, self._progress):
            reader = reader_for(document)
            self.has_verses |= gives_verses(reader)
            records = reader.read(document)
            is_alone = len(self._sources) == 1 and not document.is_member
            name, stem = document.name, document.place.stem
            yield from self._utterances(records, name, stem, origin, is_alone)

    def _utterances(
        self, records: Iterable[Record], name: str, stem: str, origin: str, is_alone: bool
    ) -> Iterator[Utterance]:
        ids, settings, prefix = self._ids, self._settings, ""
        longest_whole = 0 if settings.sentences else _BOOK
        is_plain = False  # whether an id has been made from the prefix
        for record in records:
            (text, line, own, listed), timing = record[:4], record[4:]
            if "<" in text or "&" in text:
                text = without_markup(text)
            if not text or text.isspace():
                if own:
                    settings.notes.add(name, "left out utterances that have no text", 1)
                continue
            if is_plain and not own and len(text) <= longest_whole:  # most lines of most corpora
                yield tuple.__new__(
                    Utterance, (f"{prefix}-{line:06d}", text, name, line, origin, *timing)
                )
                continue
            own = "" if settings.new_ids else own
            if not prefix and (not own or (listed and not is_alone)):
                prefix = ids.prefix(stem)
            if listed and own and not is_alone:  # every list has a number 1
                own = f"{prefix}-{own}"
            if not own:
                ids.use(prefix)
                is_plain = True
            id = own or f"{prefix}-{line:06d}"
            parts = [text] if len(text) <= longest_whole else self._parts(text, name, line)
            for number, part in enumerate(parts, 1):
                part_id = id if len(parts) == 1 else f"{id}-{number:03d}"
                if own:
                    ids.keep(part_id, name, line)
                yield Utterance(part_id, part, name, line, origin, *timing)

    def _parts(self, text: str, name: str, line: int) -> list[str]:
        parts = list(filter(str.strip, text.split("\n")))
        for part in parts:
            if len(part) > MAX_LINE:
                raise too_long(name, line)
            if len(part) > MAX_RUN and max(map(len, part.split())) > MAX_RUN:
                cause = f"a token is longer than {MAX_RUN:,} characters"
                raise refusal(name, line, cause, "remove it, or put spaces between its words")
        if self._settings.sentences:
            return [sentence for part in parts for sentence in sentences(part)]
        return parts


def open_corpus(
    sources: StrPath | Iterable[StrPath],
    settings: ReaderSettings,
    progress: Callable[[int], object] | None = None,
    id_fault: IdFault | None = None,
) -> Corpus:
    if not (names := each_path(sources)):
        raise LexgenError("there is nothing to read; give at least one source")
    return Corpus(names, progress, settings, id_fault)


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
