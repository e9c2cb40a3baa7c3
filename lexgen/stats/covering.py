"""The fewest sentences that hold every unit so many times: a set multicover, solved greedily."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.lexicon.arrays import Integers
from lexgen.stats.finders import Finder

# Weights are whole numbers, so that no order of adding can change a choice.
_WEIGHT = 2**20
# How much more a rare unit weighs. No one power is the best on every text.
_POWERS = (0, 0.5, 1)


class Budget(NamedTuple):
    sentences: int | None = None
    words: int | None = None


class Matrix:
    """How often each sentence holds each unit, as three columns sorted by sentence."""

    def __init__(self, finders: Sequence[Finder]) -> None:
        self.names: list[tuple[int, str]] = []  # each with the index of its finder
        parts: list[tuple[NDArray[np.int32], ...]] = [(np.zeros(0, np.int32),) * 3]
        for index, finder in enumerate(finders):
            start = 0
            for batch in finder.stream:
                places, units = finder.find(batch)
                size = max(1, len(finder.names))
                keys = batch.utterances()[places] * size + units
                cells, counts = np.unique(keys, return_counts=True)
                columns = cells // size + start, cells % size + len(self.names), counts
                parts.append(tuple(column.astype(np.int32) for column in columns))
                start += len(batch.ids)
            self.names += [(index, name) for name in finder.names]
        self.sentences, self.units, self.counts = map(np.concatenate, zip(*parts, strict=True))
        if len(finders) > 1:
            self.keep(np.argsort(self.sentences, kind="stable"))

    def keep(self, cells: NDArray[np.bool_] | Integers) -> None:
        columns = self.sentences, self.units, self.counts
        self.sentences, self.units, self.counts = (column[cells] for column in columns)

    def totals(self) -> Integers:
        return np.bincount(self.units, self.counts, len(self.names)).astype(np.int64)

    def row(self, sentence: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """Its units, and how often it holds each."""
        start, end = np.searchsorted(self.sentences, np.array([sentence, sentence + 1], np.int32))
        return self.units[start:end], self.counts[start:end]


def cover(matrix: Matrix, lengths: Integers, times: int, budget: Budget) -> list[int]:
    """The sentences, the most useful first. `lengths` are in words."""
    search = _Search(matrix, lengths, times)
    costs = lengths if budget.words else np.ones_like(lengths)
    rarity = 1 / np.maximum(np.bincount(matrix.units, minlength=len(matrix.names)), 1)
    weights = [np.ceil(_WEIGHT * rarity**power).astype(np.int64) for power in _POWERS]
    covers = [search.pruned(search.greedy(each, costs, Budget())) for each in weights]
    fitting = [
        chosen
        for chosen in covers
        if len(chosen) <= (budget.sentences or len(chosen))
        and (not budget.words or lengths[chosen].sum() <= budget.words)
    ]
    if fitting:
        best = min(fitting, key=lambda chosen: (costs[chosen].sum(), lengths[chosen].sum()))
        return search.greedy(weights[0], costs, Budget(), among=best)
    # Not all can be had, so every unit is worth the same. The cheap may be worth less in all.
    tries = [search.greedy(weights[0], each, budget) for each in (costs, np.ones_like(costs))]
    return search.pruned(max(tries, key=search.worth))


class _Search:
    def __init__(self, matrix: Matrix, lengths: Integers, times: int) -> None:
        self._matrix = matrix
        self._lengths = lengths
        self._needs = np.minimum(matrix.totals(), times)
        self._useful = np.minimum(matrix.counts, min(times, np.iinfo(np.int32).max))
        # numpy sorts 16-bit numbers in linear time.
        order = np.argsort(
            matrix.units.astype(np.min_scalar_type(len(matrix.names))), kind="stable"
        )
        self._holders, self._held = matrix.sentences[order], self._useful[order]
        sizes = np.bincount(matrix.units, minlength=len(matrix.names))
        self._starts = [0, *np.cumsum(sizes).tolist()]

    def greedy(
        self, weights: Integers, costs: Integers, budget: Budget, among: list[int] | None = None
    ) -> list[int]:
        matrix, lengths, needs = self._matrix, self._lengths, self._needs.copy()
        gains = np.bincount(matrix.sentences, weights[matrix.units] * self._useful, len(lengths))
        is_open = np.full(len(lengths), among is None)
        is_open[among or []] = True
        words = budget.words or int(lengths.sum())
        chosen: list[int] = []
        while len(chosen) < (budget.sentences or len(lengths)):
            scores = np.where(is_open & (lengths <= words), gains / np.maximum(costs, 1), 0)
            if (best := scores.max()) <= 0:
                break
            equals = np.flatnonzero(scores == best)
            sentence = int(equals[lengths[equals].argmin()])
            chosen.append(sentence)
            is_open[sentence] = False
            words -= int(lengths[sentence])
            units, counts = matrix.row(sentence)
            is_needed = needs[units] > 0
            for unit, count in zip(units[is_needed], counts[is_needed], strict=True):
                before, needs[unit] = needs[unit], max(0, needs[unit] - count)
                span = slice(self._starts[unit], self._starts[unit + 1])
                held = self._held[span]
                lost = np.minimum(held, before) - np.minimum(held, needs[unit])
                gains[self._holders[span]] -= weights[unit] * lost
        return chosen

    def pruned(self, chosen: list[int]) -> list[int]:
        """Without those that later choices have made needless; the longest go first."""
        have, dropped = self._have(chosen), set()
        for sentence in sorted(chosen, key=lambda sentence: -self._lengths[sentence]):
            units, counts = self._matrix.row(sentence)
            if (have[units] - counts >= self._needs[units]).all():
                have[units] -= counts
                dropped.add(sentence)
        return [sentence for sentence in chosen if sentence not in dropped]

    def worth(self, chosen: list[int]) -> int:
        return int(np.minimum(self._have(chosen), self._needs).sum())

    def _have(self, chosen: list[int]) -> Integers:
        have = np.zeros_like(self._needs)
        for units, counts in map(self._matrix.row, chosen):
            have[units] += counts
        return have
