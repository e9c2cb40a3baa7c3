"""The kind of each variant, read from its phones, so that any pack's or user's entries have one.

The consonants that all of a word's variants share part each into a start, an inside and an end.
"""

from collections.abc import Container, Iterable, Sequence
from difflib import SequenceMatcher
from functools import reduce
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Flags, Integers, Numbering, paired, run_starts
from lexgen.lexicon.model import EntryTable
from lexgen.text.marks import without_marks


class Stretch(NamedTuple):
    names: list[str]
    numbers: Integers  # of each entry's name
    varies: Flags  # whether the entry's word has variants that differ in it


class Kinds(NamedTuple):
    start: Stretch
    inside: Stretch
    end: Stretch
    patterns: Integers  # the vowels and geminates of the inside
    last_letters: Integers  # of the headword

    def groupings(self) -> list[Integers]:
        """Each gives every entry the number of a class that speakers may favour or avoid."""
        start, end = self.start, self.end.numbers
        # A word whose start varies has the article or another wasl, and fewer endings.
        ends_by_word = dense(paired(end, self.last_letters * 2 + start.varies))
        return [start.numbers, end, self.patterns, ends_by_word]


def dense(keys: Integers) -> Integers:
    return np.unique(keys, return_inverse=True)[1]


def kinds_of(table: EntryTable, vowels: Container[str]) -> Kinds:
    words = table.columns.words
    names: list[Numbering[str]] = [Numbering() for _ in range(4)]
    numbers = np.zeros((len(words), len(names)), np.int64)
    for _, group in groupby(enumerate(words.tolist()), itemgetter(1)):
        rows = [row for row, _ in group]
        variants = [table.columns.spelt[row].decode().split() for row in rows]
        shared = reduce(_common, dict.fromkeys(_consonants(own, vowels) for own in variants))
        for row, phones in zip(rows, variants, strict=True):
            end = _span(phones, shared)
            start = end - _span(reversed(phones[:end]), shared[::-1])
            inside = phones[start:end]
            parts = phones[:start], inside, phones[end:], _pattern(inside, vowels)
            numbers[row] = [own[" ".join(part)] for own, part in zip(names, parts, strict=True)]
    differs = numbers != numbers[run_starts(words)]
    start_, inside_, end_ = (
        Stretch(names[n].met, numbers[:, n], np.bincount(words, differs[:, n])[words] > 0)
        for n in range(3)
    )
    letters = Numbering[str]().numbers(without_marks(word)[-1:] for word in table.headwords)
    return Kinds(start_, inside_, end_, numbers[:, 3], letters[words])


def _consonants(phones: Iterable[str], vowels: Container[str]) -> tuple[str, ...]:
    """A geminate counts once."""
    return tuple(phone for phone, _ in groupby(phones) if phone not in vowels)


def _common(one: tuple[str, ...], other: tuple[str, ...]) -> tuple[str, ...]:
    blocks = SequenceMatcher(None, one, other, autojunk=False).get_matching_blocks()
    return tuple(phone for start, _, size in blocks for phone in one[start : start + size])


def _span(phones: Iterable[str], shared: Sequence[str]) -> int:
    """How many phones it takes to meet them all, in their order."""
    length = met = 0
    for phone, run in groupby(phones):
        if met == len(shared):
            break
        length += len(list(run))
        met += phone == shared[met]
    return length


def _pattern(phones: Sequence[str], vowels: Container[str]) -> list[str]:
    return [phone if phone in vowels else "-" for phone in phones]
