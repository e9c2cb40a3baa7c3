"""A stage between words, over running text that is an array of numbers."""

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering, PairTable, among, distinct
from lexgen.rules.bulk.words import Neighbours
from lexgen.rules.running import AS_AFTER, AS_BEFORE
from lexgen.rules.stage import Stage, arrays


class JoiningStage:
    """What `RunningStage.run` does with lists, which spare a short text the import of numpy."""

    def __init__(self, stage: Stage, words: Numbering[str]) -> None:
        self._stage = stage
        self._words = words
        self._breaks = words.numbers(AS_BEFORE)
        self._edges: Numbering[str] = Numbering()
        self._sides = np.full((2, len(words)), -1)  # each word's edges, or -1
        for side, answers in zip(self._sides, (AS_BEFORE, AS_AFTER), strict=True):
            side[words.numbers(answers)] = self._edges.numbers(answers.values())
        self._results = PairTable()

    def run(self, stream: Integers) -> Integers:
        """The stream ends in a break, which also stands for the pause before its first word."""
        if more := len(self._words) - self._sides.shape[1]:
            self._sides = np.pad(self._sides, ((0, 0), (0, more)), constant_values=-1)
        as_before, as_after = self._sides
        self._ask(distinct(stream[as_before[stream] < 0]))
        edges = np.roll(as_before[stream], 1) << 16 | np.roll(as_after[stream], -1)
        return self._results.look_up(stream, edges, self._rewrite)

    def _ask(self, words: Integers) -> None:
        nothing = Neighbours.of("", len(words))
        for block in arrays(self._words.named(words), nothing, nothing):
            own, words = np.split(words, [len(block)])
            for side, found in zip(self._sides, self._stage.answers_of_array(block), strict=True):
                side[own] = self._edges.numbers(found.answers)[found.numbers]

    def _rewrite(self, words: Integers, edges: Integers) -> Integers:
        results, rest = words.copy(), np.flatnonzero(~among(words, self._breaks))
        before = Neighbours(self._edges.met, edges[rest] >> 16)
        after = Neighbours(self._edges.met, edges[rest] & 0xFFFF)
        for block in arrays(self._words.named(words[rest]), before, after):
            own, rest = np.split(rest, [len(block)])
            with block.changes() as is_changed:
                self._stage.apply_to_array(block)
            if len(changed := np.flatnonzero(is_changed)):
                results[own[changed]] = self._words.numbers(block.part(changed).words())
        return results
