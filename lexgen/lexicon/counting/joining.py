"""A stage between words, over running text that is an array of numbers."""

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering, PairTable, among, distinct
from lexgen.rules.running import BREAKS, RunningStage


class JoiningStage:
    """What `RunningStage.run` does with lists, which spare a short text the import of numpy."""

    def __init__(self, stage: RunningStage, words: Numbering[str]) -> None:
        self._stage = stage
        self._words = words
        self._breaks = words.numbers(sorted(BREAKS))
        self._edges: Numbering[str] = Numbering()
        self._sides = np.zeros((2, 0), dtype=np.int64)  # each word's edges, or -1
        self._results = PairTable(self._rewrite)

    def run(self, stream: Integers) -> Integers:
        """The stream ends in a break, which also stands for the pause before its first word."""
        if more := len(self._words) - self._sides.shape[1]:
            self._sides = np.pad(self._sides, ((0, 0), (0, more)), constant_values=-1)
        as_before, as_after = self._sides
        new = distinct(stream)
        new = new[as_before[new] < 0]
        sides = self._stage.sides(self._words.named(new))
        as_before[new], as_after[new] = map(self._edges.numbers, sides)
        edges = np.roll(as_before[stream], 1) << 16 | np.roll(as_after[stream], -1)
        return self._results.look_up(stream, edges)

    def _rewrite(self, words: Integers, edges: Integers) -> Integers:
        results, is_word = words.copy(), ~among(words, self._breaks)
        words, edges = words[is_word], edges[is_word]
        before, after = self._edges.named(edges >> 16), self._edges.named(edges & 0xFFFF)
        said = self._stage.rewritten(before, self._words.named(words), after)
        results[is_word] = self._words.numbers(said)
        return results
