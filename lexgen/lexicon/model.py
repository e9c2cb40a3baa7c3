"""What a build has found: the input of every output format."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Flags, Floats, Integers, Texts, encoded, picked
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.counting.spool import Spool
from lexgen.phonology.phones import Phone
from lexgen.reasons import ReasonCode
from lexgen.rules.batch import records
from lexgen.text import tags

UNKNOWN_WORD = tags.UNKNOWN_WORD
UNKNOWN_PHONE = tags.SPOKEN_NOISE

# Where two spellings share an entry, the later of their sources names it.
SOURCES = ("guess", "rule", "exception", "dictionary", "filler")
GUESS, _, _, DICTIONARY, FILLER = range(len(SOURCES))


class Silence(NamedTuple):
    """How a pronunciation goes with pauses, in the terms of Kaldi's silence model."""

    after: float  # the probability of a pause after it
    silence_before: float  # how much likelier than expected a pause before it is
    speech_before: float


class SilenceModel(NamedTuple):
    overall: float
    boundary: Silence  # `after` an utterance's start, and `..._before` its end
    kinds: list[Silence]  # each that some entry has


class Entry(NamedTuple):
    """One pronunciation of one headword."""

    word: str
    spelt: str  # the phones, parted by spaces
    source: str
    uses: int
    probability: float  # the word's likeliest pronunciation has 1
    silence: Silence

    @property
    def phones(self) -> list[str]:
        return self.spelt.split(" ")


class Columns(NamedTuple):
    """The fields of many entries. The long files are written from these, which is far quicker."""

    words: Integers  # indexes of `Lexicon.headwords`
    spelt: Texts
    sources: Integers  # of `SOURCES`
    uses: Integers
    probabilities: Floats
    silences: Integers  # of `SilenceModel.kinds`

    def where(self, rows: Integers | Flags | slice) -> "Columns":
        picks: list[Any] = [column[rows] for column in self]
        return Columns(*picks)


class EntryTable(NamedTuple):
    """Entries without the corpus that they came from."""

    headwords: list[str]  # sorted
    columns: Columns  # by word, the likeliest pronunciation first
    silences: list[Silence]  # the kinds that the columns count in


@dataclass(frozen=True, slots=True)
class Rejection:
    token: str
    count: int
    reason: str
    file: str
    line: int
    code: ReasonCode = ReasonCode.OTHER


@dataclass(frozen=True)
class Lexicon:
    headwords: list[str]  # sorted, with the tags among them
    columns: Columns  # by word, the likeliest pronunciation first
    phones: dict[str, Phone]  # those of the words by name, in the order of the pack's table
    phone_counts: dict[str, int]
    rejected: Sequence[Rejection]
    silence: SilenceModel
    cut_tokens: int  # said in a way that the limit on variants left out
    unlisted_forms: dict[str, int]  # tokens, by the user's word that lacks the way they are said
    spool: Spool
    spoken_tokens: Sequence[SpokenToken]  # what each number in the spool stands for
    token_uses: Integers  # of each
    said: Integers  # the row of each one's entry; -1 for a break
    # Where the uses are not just those of the training text: the counts that the probabilities
    # come from, without rejected tokens, and the phones that a model has learnt.
    counted: Integers | None = None
    model_phones: frozenset[str] | None = None

    @cached_property
    def counts(self) -> Integers:
        """Those that each entry's probability comes from."""
        if self.counted is not None:
            return self.counted
        counts = self.columns.uses.copy()
        row = np.searchsorted(self.columns.words, bisect_left(self.headwords, UNKNOWN_WORD))
        counts[row] -= sum(rejection.count for rejection in self.rejected)
        return counts

    @cached_property
    def trained(self) -> frozenset[str]:
        """The phones that training meets, those of fillers included."""
        if self.model_phones is not None:
            return self.model_phones
        fillers = [filler.spelt for filler in self.fillers if filler.uses]
        return frozenset([*fillers, *(name for name, count in self.phone_counts.items() if count)])

    @cached_property
    def spoken(self) -> Columns:
        """All but the fillers."""
        return self.columns.where(self.columns.sources != FILLER)

    @cached_property
    def spoken_runs(self) -> list[slice]:
        """The rows between the fillers, which need not be copied."""
        fillers = np.flatnonzero(self.columns.sources == FILLER).tolist()
        ends = pairwise([-1, *fillers, len(self.columns.sources)])
        return [slice(before + 1, after) for before, after in ends if after > before + 1]

    @cached_property
    def used(self) -> Columns:
        """The entries that the text says, without the fillers."""
        return self.columns.where((self.columns.uses > 0) & (self.columns.sources != FILLER))

    @cached_property
    def starts(self) -> Integers:
        """The first row of each word, and then the end."""
        words = self.columns.words
        return np.searchsorted(words, np.arange(len(self.headwords) + 1, dtype=words.dtype))

    @cached_property
    def fillers(self) -> list[Entry]:
        """The unknown word, then transcribers' tags. Each has one phone."""
        fillers = self.entries(self.columns.where(self.columns.sources == FILLER))
        return sorted(fillers, key=lambda filler: filler.word != UNKNOWN_WORD)

    @cached_property
    def encoded_headwords(self) -> Texts:
        return encoded(self.headwords)

    def entries(self, columns: Columns | None = None) -> list[Entry]:
        """Those of some rows, or else all, fillers included."""
        words, spelt, sources, uses, probabilities, silences = columns or self.columns
        return records(
            Entry,
            picked(self.headwords, words),
            map(bytes.decode, spelt),
            picked(SOURCES, sources),
            uses.tolist(),
            probabilities.tolist(),
            picked(self.silence.kinds, silences),
        )

    def transcripts(self, names: Sequence[str]) -> Iterator[tuple[str, str]]:
        """Each utterance's id and its words, given a name for each entry."""
        return self.spool.lines(encoded(names)[self.said])
