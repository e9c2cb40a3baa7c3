"""How likely each reading is in its phrase: a linear-chain conditional random field."""

from collections.abc import Iterator

import numpy as np

from lexgen.arabic.guessers.model.lattice import PhraseLattice
from lexgen.arabic.guessers.model.vocabulary import END, MOST_TEXTS, START, KnownWords
from lexgen.arabic.guessers.model.weights import (
    OF_RULES,
    OF_WORD,
    Floats,
    Hashes,
    Places,
    Weights,
    mixed,
    places,
)
from lexgen.rules.bulk.bits import spread


def batches(lengths: Places, words: int) -> Iterator[Places]:
    """The places of phrases that have about so many words together, the longest first."""
    order = np.argsort(-lengths, kind="stable")
    cuts = np.flatnonzero(np.diff(np.cumsum(lengths[order] + 2) // words)) + 1
    return (own for own in np.split(order, cuts) if len(own))


class PhraseFeatures:
    """Of phrases that are scored together. Each gets a token for its start and one for its end."""

    def __init__(
        self, vocabulary: KnownWords, words: Places, lengths: Places, is_classical: bool
    ) -> None:
        """The phrases stand end to end, the longest first. Words are rows of the vocabulary."""
        self._vocabulary, self._kind_of_text = vocabulary, np.uint32(is_classical)
        ends = np.cumsum(lengths := lengths + 2)
        self.inner = spread(ends - lengths + 1, lengths - 2)  # the tokens that are words
        self.rows = np.full(ends[-1], START)
        self.rows[self.inner], self.rows[ends - 1] = words, END
        self.lattice = lattice = PhraseLattice(lengths, vocabulary.take("size", self.rows))
        firsts = vocabulary.take("first", self.rows[lattice.tokens])
        self._readings = np.repeat(firsts, lattice.sizes) + lattice.places
        roles = vocabulary.take("role", self._readings)
        self._tag, self._kind, left, right = (
            vocabulary.take(name, roles) for name in ("tag", "kind", "left", "right")
        )
        self._stem = vocabulary.take("stem", self._readings)
        self.texts = vocabulary.take("text", self._readings)
        self.word_scores: Floats = vocabulary.take("score", self._readings)
        table = vocabulary.affinities()
        cells = (left * table.shape[1]).take(lattice.sources) + lattice.of_targets(right)
        self.rule_scores: Floats = table.take(cells)

    def of_nodes(self) -> Iterator[Hashes]:
        lattice, text = self.lattice, self._kind_of_text
        words, shapes = (self._vocabulary.take(name, self.rows) for name in ("word", "shape"))
        near = {offset: lattice.near(offset) for offset in range(-3, 3)}
        word, shape = ({n: own[near[n]] for n in near} for own in (words, shapes))
        tag, kind, stem, both = self._tag, self._kind, self._stem, shape[-1] * np.uint32(31)
        pairs = [
            (tag, np.full_like(both, text)),
            *((tag, context) for context in (word[0], word[-1], word[1], shape[-1], shape[1])),
            *((kind, context) for context in (word[-1], word[1], word[-2], word[2], shape[-2])),
            (kind, both + shape[1]),
            (kind, both + shape[-2]),
            (kind, both + word[-2]),
            (kind, shape[1] * np.uint32(31) + shape[2]),
            (kind, both + shape[-2] * np.uint32(977) + shape[-3]),
            (kind, both + text),
            *((stem, context) for context in (word[-1], word[1], shape[-1], shape[1])),
        ]
        owners = np.repeat(np.arange(len(both)), lattice.sizes)
        for number, (own, context) in enumerate(pairs, 100):
            yield places(mixed(number, context).take(owners), own)

    def of_edges(self) -> Iterator[Hashes]:
        lattice = self.lattice
        tag, kind = lattice.of_targets(self._tag), lattice.of_targets(self._kind)
        pairs = (self._tag, tag), (self._kind + self._kind_of_text, kind), (self._stem, kind)
        for number, (first, second) in enumerate(pairs, 200):
            yield places(mixed(number, first).take(lattice.sources), second)

    def scores(self, weights: Weights) -> tuple[Floats, Floats]:
        """Of each node, and of each edge."""
        return (
            weights.total(self.of_nodes()) + weights.factors[OF_WORD] * self.word_scores,
            weights.total(self.of_edges()) + weights.factors[OF_RULES] * self.rule_scores,
        )

    def by_text(self, shares: Floats) -> Floats:
        """For each word, the share of each text, which several nodes may have."""
        lattice = self.lattice
        cells = np.repeat(lattice.tokens * MOST_TEXTS, lattice.sizes) + self.texts
        totals = np.bincount(cells, shares, len(self.rows) * MOST_TEXTS)
        return totals.reshape(-1, MOST_TEXTS).take(self.inner, axis=0)  # type: ignore[return-value]
