"""What a build has found: the input of every output format."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from lexgen.lexicon.arrays import Integers
from lexgen.lexicon.listener import Heard
from lexgen.lexicon.spool import Spool
from lexgen.phonology.phones import Phone
from lexgen.text import tags

UNKNOWN_WORD = tags.UNKNOWN_WORD
UNKNOWN_PHONE = tags.SPOKEN_NOISE


class Silence(NamedTuple):
    """How a pronunciation goes with pauses, in the terms of Kaldi's silence model."""

    after: float  # the probability of a pause after it
    silence_before: float  # how much likelier than expected a pause before it is
    speech_before: float


class SilenceModel(NamedTuple):
    overall: float
    boundary: Silence  # `after` an utterance's start, and `..._before` its end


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


@dataclass(frozen=True, slots=True)
class Rejection:
    token: str
    count: int
    reason: str
    file: str
    line: int


@dataclass(frozen=True)
class Lexicon:
    entries: Sequence[Entry]  # sorted by word, the likeliest pronunciation first
    fillers: Sequence[Entry]  # the unknown word, then transcribers' tags; each has one phone
    phones: dict[str, Phone]  # those of the entries by name, in the order of the pack's table
    phone_counts: dict[str, int]
    rejected: Sequence[Rejection]
    silence: SilenceModel
    cut_tokens: int  # said in a way that the limit on variants left out
    spool: Spool
    heard: Sequence[Heard]  # what each number in the spool stands for
    said: Integers  # the index of each one's entry among entries and then fillers; -1 for a break

    def names(self, name: Callable[[Entry], str]) -> list[str]:
        """Of the entries and then the fillers."""
        return list(map(name, chain(self.entries, self.fillers)))

    def transcripts(self, names: Sequence[str]) -> Iterator[tuple[str, str]]:
        """Each utterance's id and its words, given the `names` of the entries."""
        return self.spool.lines(names, self.said)
