"""What other processes encode, in the numbers of this one."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering
from lexgen.lexicon.counting.corpus_encoder import BREAKS, CorpusEncoder, SpokenToken
from lexgen.lexicon.counting.spool import Numbers


class BatchResult(NamedTuple):
    """What a worker makes of a batch. It names only what it has not named before."""

    worker: bytes
    first: int  # its number for the first of `new`
    new: list[SpokenToken]
    numbers: Numbers


Pool = Callable[[Iterable[list[str]]], Iterator[BatchResult]]
"""Encodes batches of lines in other processes, and answers in their order."""


class Worker:
    """A worker's side."""

    def __init__(self, encoder: CorpusEncoder) -> None:
        self._encoder = encoder
        self._name = os.urandom(16)

    def encode(self, lines: Sequence[str]) -> BatchResult:
        spoken = self._encoder.spoken_tokens
        first = len(spoken) if len(spoken) > len(BREAKS) else 0
        (numbers,) = self._encoder.encode([lines])
        return BatchResult(self._name, first, spoken[first:], numbers)


class Merger:
    """All that the workers have met, each token once."""

    def __init__(self, own: CorpusEncoder) -> None:
        self.spoken_tokens = list(BREAKS)
        self._own = Worker(own)
        self._keys = Numbering(map(_key, BREAKS))
        self._numbers: dict[bytes, Integers] = {}  # ours for each of a worker's, or -1

    def numbers(self, result: BatchResult, lines: Sequence[str]) -> Numbers:
        """Numbers that count in `self.spoken_tokens`."""
        known = self._numbers.get(result.worker, np.zeros(0, np.int64))
        end = result.first + len(result.new)
        known = np.pad(known, (0, max(0, end - len(known))), constant_values=-1)
        known[result.first : end] = new = self._keys.numbers(map(_key, result.new))
        self._numbers[result.worker] = known
        for spoken, number in zip(result.new, new.tolist(), strict=True):
            if number == len(self.spoken_tokens):
                self.spoken_tokens.append(spoken)
        numbers = known.take(result.numbers)
        if numbers.min() < 0:  # a cluster's worker took its batches out of turn, or one was lost
            return self.numbers(self._own.encode(lines), lines)
        return numbers.astype(np.uint32)


def _key(spoken: SpokenToken) -> tuple[object, ...]:
    return spoken.token.key, spoken.said
