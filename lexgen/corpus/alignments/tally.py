"""Alignments, counted."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from lexgen.corpus.alignments.aligned import Aligned

Said = tuple[str, str]  # a word, and its phones parted by spaces
START, END = ("<s>", ""), ("</s>", "")


@dataclass
class Tally:
    said: Counter[Said] = field(default_factory=Counter)
    # Neighbours, with or without a pause between them.
    pairs: Counter[tuple[Said, Said]] = field(default_factory=Counter)
    pauses_before: Counter[Said] = field(default_factory=Counter)
    pauses_after: Counter[Said] = field(default_factory=Counter)

    def add(self, utterance: Aligned) -> None:
        if not utterance.words:
            return
        self.said.update(utterance.words)
        pairs = list(pairwise([START, *utterance.words, END]))
        self.pairs.update(pairs)
        for (first, second), is_pause in zip(pairs, utterance.pauses, strict=True):
            self.pauses_after[first] += is_pause
            self.pauses_before[second] += is_pause
