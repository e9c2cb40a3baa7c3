"""A corpus: the utterances of its sources, one after another."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import groupby
from operator import itemgetter

from lexgen.corpus.ids import IdFault, Ids
from lexgen.corpus.recordings import Recordings, Timings
from lexgen.corpus.sentences import sentences
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.sources import Part, Sources
from lexgen.corpus.utterance import UNTIMED, Record, Utterance
from lexgen.corpus.verses import joined_verses
from lexgen.errors import LexgenError, refusal
from lexgen.files.limits import MAX_LINE, MAX_RUN, too_long
from lexgen.files.paths import StrPath, each_path
from lexgen.text.language import NO_GRAMMAR, Language
from lexgen.text.sample import SAMPLED, SAMPLED_CHARACTERS

NOTHING = "there is nothing to read; give at least one source"
_BOOK = 10_000  # characters, past which a cell of several lines is no single utterance


class Corpus:
    """Read once."""

    def __init__(
        self,
        sources: Sources,
        settings: ReaderSettings,
        id_fault: IdFault | None,
        splits: Mapping[str, str] | None = None,
    ) -> None:
        """`splits` names the split of each source."""
        self.inputs, self.word_lists, self.splits = sources.inputs, sources.word_lists, splits or {}
        self.has_verses = False  # known once a sample has been taken
        self._settings = settings
        self._longest_whole = 0 if settings.sentences else _BOOK
        self._ids = Ids(id_fault)
        self._recordings = Recordings()
        self.recordings = self._recordings.known  # those of the utterances that have been read
        self.names, self.tell_listed = sources.names, sources.tell_listed
        self._sources, self._rest = sources, iter(sources)
        self._ahead: deque[tuple[Part, Record]] = deque()
        self._sample: list[str] = []

    def __iter__(self) -> Iterator[Utterance]:
        return self.utterances(NO_GRAMMAR)

    def utterances(self, language: Language) -> Iterator[Utterance]:
        for part, pairs in groupby(self._records(), itemgetter(0)):
            records: Iterable[Record] = map(itemgetter(1), pairs)
            if part.traits.gives_verses and language.joins_verses:
                records = joined_verses(records)
            yield from self._utterances(part, records)

    def sample(self) -> list[str]:
        """Enough of the first utterances to show the kind of text. They are still to be read."""
        while len(self._sample) < SAMPLED and (pair := next(self._rest, None)):
            self._ahead.append(pair)
            part, record = pair
            self.has_verses |= part.traits.gives_verses
            texts = self._pieces(record.text, part.name, record.line)[: SAMPLED - len(self._sample)]
            self._sample += [text[:SAMPLED_CHARACTERS] for text in texts]
        return self._sample or [text for own in self.word_lists[:1] for text in own.sample()]

    def keep_latin(self) -> None:
        """Take no source for Buckwalter unless the user says that it is."""
        self._sources.buckwalter.is_possible = False

    def note(self, choice: str) -> None:
        self._settings.notes.choices.append(choice)

    @property
    def notes(self) -> tuple[str, ...]:
        """What was decided for the user, or left out."""
        return self._settings.notes.lines()

    @property
    def readers(self) -> tuple[str, ...]:
        """The reader of each source, and the columns that it used."""
        return self._settings.notes.readers.lines()

    @property
    def settings(self) -> dict[str, object]:
        """Every option of reading, for a manifest."""
        left_out = ("notes", "buckwalter") if self._settings.buckwalter is None else ("notes",)
        return {name: value for name, value in vars(self._settings).items() if name not in left_out}

    def _records(self) -> Iterator[tuple[Part, Record]]:
        while self._ahead:
            yield self._ahead.popleft()
        yield from self._rest

    def _utterances(self, part: Part, records: Iterable[Record]) -> Iterator[Utterance]:
        ids, name, origin, prefix = self._ids, part.name, part.origin, ""
        is_plain = False  # whether an id has been made from the prefix
        place = 0  # the number in the last id that was made; several records may share a line
        starts = {"": ""}  # of the ids that are made, by speaker
        new_ids, longest = self._settings.new_ids, self._longest_whole
        timings = Timings(self._recordings, part)
        for record in records:
            text, line, own, listed, recording, start, _, speaker, _, _, _ = record
            timing = timings.of(record) if recording or speaker else UNTIMED
            speaker = "" if start is None or new_ids else timing[3]
            if new_ids or not own:
                own, place = "", line if line > place else place + 1
            if is_plain and not own and len(text) <= longest:  # most lines
                if speaker not in starts:
                    starts[speaker] = ids.with_speaker(speaker, prefix)
                fields = (f"{starts[speaker] or prefix}-{place:06d}", text, name, line, origin)
                yield tuple.__new__(Utterance, fields + timing)
                continue
            if not prefix and (not own or (listed and not part.is_alone)):
                prefix = ids.prefix(part.stem)
            if listed and own and not part.is_alone:  # every list has a number 1
                own = f"{prefix}-{own}"
            if not own:
                ids.use(prefix)
                is_plain = True
            id = own or f"{ids.with_speaker(speaker, prefix) if speaker else prefix}-{place:06d}"
            pieces = self._pieces(text, name, line)
            for number, piece in enumerate(pieces, 1):
                piece_id = id if len(pieces) == 1 else f"{id}-{number:03d}"
                if own:
                    ids.keep(piece_id, name, line, self.splits.get(origin, ""))
                # Nothing says where in the recording each piece is heard.
                heard = timing if len(pieces) == 1 else UNTIMED
                yield Utterance(piece_id, piece, name, line, origin, *heard)

    def _pieces(self, text: str, name: str, line: int) -> list[str]:
        """The text of each of a record's utterances."""
        if len(text) <= self._longest_whole:
            return [text]
        pieces = list(filter(str.strip, text.split("\n")))
        for piece in pieces:
            if len(piece) > MAX_LINE:
                raise too_long(name, line)
            if len(piece) > MAX_RUN and max(map(len, piece.split())) > MAX_RUN:
                cause = f"a token is longer than {MAX_RUN:,} characters"
                raise refusal(name, line, cause, "remove it, or put spaces between its words")
        if self._settings.sentences:
            return [sentence for piece in pieces for sentence in sentences(piece)]
        return pieces


def open_corpus(
    sources: StrPath | Iterable[StrPath],
    settings: ReaderSettings,
    progress: Callable[[int], object] | None = None,
    id_fault: IdFault | None = None,
) -> Corpus:
    """`progress` is told how many more bytes have been read."""
    if not (names := each_path(sources)):
        raise LexgenError(NOTHING)
    return Corpus(Sources(names, settings, progress), settings, id_fault)
