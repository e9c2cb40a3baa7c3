"""What the alignments show, for people to read."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, paired, run_starts, unpaired
from lexgen.lexicon.model import GUESS, EntryTable
from lexgen.lexicon.refining.habits import shares_of
from lexgen.lexicon.refining.kinds import Kinds, dense

_LEAST_CHANCES = 20
_LEAST_LEAD = 2  # tokens; one alone may be the aligner's slip


@dataclass(frozen=True, kw_only=True)
class Habit:
    place: str  # start or end
    phones: str  # before the first consonant that a word's variants share, or after the last
    tokens: int  # of the words that may be said so, or otherwise
    expected: float  # the share of them that the old probabilities foretold
    heard: float


@dataclass(frozen=True, kw_only=True)
class Contradiction:
    word: str
    guess: str  # phones
    heard: str
    count: int  # tokens that had the vowels of `heard`
    tokens: int


def habits_of(table: EntryTable, counts: Floats, kinds: Kinds) -> list[Habit]:
    """Those that the old dictionary missed by most tokens come first."""
    words = table.columns.words
    tokens = np.bincount(words, counts)
    foretold = shares_of(table.columns.probabilities, words) * tokens[words]
    found = []
    for place, (names, numbers, varies) in ("start", kinds.start), ("end", kinds.end):
        owners, own = unpaired(np.unique(paired(words, numbers)[varies]))
        chances = np.bincount(own, tokens[owners], len(names))
        expected, heard = (np.bincount(numbers, n * varies) for n in (foretold, counts))
        found += [
            Habit(
                place=place,
                phones=names[n],
                tokens=int(chances[n]),
                expected=round(float(expected[n] / chances[n]), 3),
                heard=round(float(heard[n] / chances[n]), 3),
            )
            for n in np.flatnonzero(chances >= _LEAST_CHANCES)
        ]
    return sorted(found, key=lambda habit: -abs(habit.heard - habit.expected) * habit.tokens)


def contradictions_of(table: EntryTable, counts: Floats, kinds: Kinds) -> list[Contradiction]:
    """Guesses whose word was heard more often with another inside. The commonest come first."""
    return sorted(_contradictions(table, counts, kinds.inside.numbers), key=lambda c: -c.count)


def _contradictions(table: EntryTable, counts: Floats, inside: Integers) -> Iterator[Contradiction]:
    words, spelt, sources, *_ = table.columns
    readings, firsts = dense(paired(words, inside)), run_starts(words)
    heard, tokens = np.bincount(readings, counts)[readings], np.bincount(words, counts)
    rows = np.lexsort([-counts, -heard, words])[np.unique(firsts)]  # each word's most heard
    is_wrong = (heard[rows] >= heard[firsts[rows]] + _LEAST_LEAD) & (sources[firsts[rows]] == GUESS)
    for row in rows[is_wrong].tolist():
        yield Contradiction(
            word=table.headwords[words[row]],
            guess=spelt[firsts[row]].decode(),
            heard=spelt[row].decode(),
            count=int(heard[row]),
            tokens=int(tokens[words[row]]),
        )
