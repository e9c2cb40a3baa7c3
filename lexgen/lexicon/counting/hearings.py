"""What other processes hear, in the numbers of this one."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering
from lexgen.lexicon.counting.listener import BREAKS, Heard, Listener
from lexgen.lexicon.counting.spool import Numbers


class Hearing(NamedTuple):
    """What a worker makes of a batch. It names only what it has not named before."""

    witness: bytes
    first: int  # its number for the first of `new`
    new: list[Heard]
    numbers: Numbers


Workers = Callable[[Iterable[list[str]]], Iterator[Hearing]]
"""Hears batches of lines in other processes, and answers in their order."""


class Witness:
    """A worker's side."""

    def __init__(self, listener: Listener) -> None:
        self._listener = listener
        self._name = os.urandom(16)

    def report(self, lines: Sequence[str]) -> Hearing:
        heard = self._listener.heard
        first = len(heard) if len(heard) > len(BREAKS) else 0
        numbers = self._listener.hear(lines)
        return Hearing(self._name, first, heard[first:], numbers)


class Record:
    """All that the workers have heard, each thing once."""

    def __init__(self, own: Listener) -> None:
        self.heard = list(BREAKS)
        self._own = Witness(own)
        self._keys = Numbering(map(_key, BREAKS))
        self._numbers: dict[bytes, Integers] = {}  # ours for each of a witness's, or -1

    def numbers(self, hearing: Hearing, lines: Sequence[str]) -> Numbers:
        """Numbers that count in `self.heard`."""
        known = self._numbers.get(hearing.witness, np.zeros(0, np.int64))
        end = hearing.first + len(hearing.new)
        known = np.pad(known, (0, max(0, end - len(known))), constant_values=-1)
        known[hearing.first : end] = new = self._keys.numbers(map(_key, hearing.new))
        self._numbers[hearing.witness] = known
        for heard, number in zip(hearing.new, new.tolist(), strict=True):
            if number == len(self.heard):
                self.heard.append(heard)
        numbers = known.take(hearing.numbers)
        if numbers.min() < 0:  # a cluster's worker took its batches out of turn, or one was lost
            return self.numbers(self._own.report(lines), lines)
        return numbers.astype(np.uint32)


def _key(heard: Heard) -> tuple[object, ...]:
    return heard.token.key, heard.said
