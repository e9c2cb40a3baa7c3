"""Both models' weights, by AdaGrad on the likelihood of the readings that agree with a text."""

import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.model import word
from lexgen.arabic.guessers.model.phrase import PhraseFeatures
from lexgen.arabic.guessers.model.vocabulary import KnownWords
from lexgen.arabic.guessers.model.weights import (
    FACTORS,
    OF_LISTS,
    OF_RULES,
    OF_WORD,
    SIZE,
    Floats,
    Hashes,
    Places,
    Weights,
)

Mask = NDArray[np.bool_]
NEVER = -60.0  # the score of a place that holds no reading
_FACTOR_RATE = 0.03


class WordExamples(NamedTuple):
    attributes: Hashes  # by attribute, distinct word and reading
    log_weights: Floats
    words: NDArray[np.int32]  # the rest are by example
    is_classical: Hashes
    right: Mask
    counts: Floats


class PhraseBatch(NamedTuple):
    words: Places  # as `PhraseFeatures` takes them
    lengths: Places
    right: Mask  # by token and reading; every reading, where the text does not say
    is_classical: bool
    weight: float


class AdaGrad:
    def __init__(self, weights: Weights, rate: float, start: float, decay: float) -> None:
        """`start` keeps a rare feature's steps short, and `decay` draws its weight to zero."""
        self._weights, self._factors = weights.steps.view(np.float32), weights.factors
        self._rate, self._decay, self._factor_squares = rate, decay, [start] * FACTORS
        self._squares = np.full(SIZE, start, np.float32)
        self._sums = np.zeros(SIZE, np.float32)

    def step(self, features: Sequence[tuple[Hashes, Floats]], factors: dict[int, float]) -> None:
        """Each feature's place and its gradient, and the gradient of each factor."""
        places = np.concatenate([own.ravel() for own, _ in features])
        slopes = np.concatenate([own.ravel() for _, own in features])
        np.add.at(self._sums, places, slopes.astype(np.float32))
        slopes = self._sums[places] - self._decay * self._weights[places]
        self._sums[places] = 0
        self._squares[places] += slopes**2  # once for each place, however often it stands
        self._weights[places] += self._rate * slopes / np.sqrt(self._squares[places])
        for place, slope in factors.items():
            self._factor_squares[place] += slope**2
            self._factors[place] += _FACTOR_RATE * slope / np.sqrt(self._factor_squares[place])


def fit_words(weights: Weights, examples: WordExamples, epochs: int, optimiser: AdaGrad) -> None:
    dice = np.random.default_rng(0)
    for _ in range(epochs):
        for own in np.array_split(
            dice.permutation(len(examples.words)), len(examples.words) // 500 or 1
        ):
            rows = examples.words[own]
            attributes = list(examples.attributes[:, rows])
            found = list(word.features(attributes, examples.is_classical[own, None]))
            lists = examples.log_weights[rows]
            scores = weights.total(found) + weights.factors[OF_LISTS] * lists
            scores = np.where(lists > NEVER, scores, NEVER)
            right = np.where(examples.right[own], scores, 2 * NEVER)
            slopes = (_softmax(right) - _softmax(scores)) * examples.counts[own, None]
            kept = np.abs(slopes) > 1e-4
            features = [(places[kept], slopes[kept]) for places in found]
            optimiser.step(features, {OF_LISTS: float((slopes * lists)[kept].sum())})


def fit_phrases(
    weights: Weights,
    vocabulary: KnownWords,
    batches: list[PhraseBatch],
    epochs: int,
    optimiser: AdaGrad,
) -> None:
    dice = random.Random(0)
    for _ in range(epochs):
        dice.shuffle(batches)
        for batch in batches:
            found = PhraseFeatures(vocabulary, batch.words, batch.lengths, batch.is_classical)
            lattice, (own, pairs) = found.lattice, found.scores(weights)
            is_right = batch.right[np.repeat(lattice.tokens, lattice.sizes), lattice.places]
            right, right_pairs = lattice.marginals(np.where(is_right, own, 2 * NEVER), pairs, True)
            any_, any_pairs = lattice.marginals(own, pairs, True)
            slopes, pair_slopes = (
                (right - any_) * batch.weight,
                (right_pairs - any_pairs) * batch.weight,
            )
            kept, kept_pairs = np.abs(slopes) > 1e-3, np.abs(pair_slopes) > 1e-3
            features = [(places[kept], slopes[kept]) for places in found.of_nodes()]
            features += [
                (places[kept_pairs], pair_slopes[kept_pairs]) for places in found.of_edges()
            ]
            of_word = float((slopes * found.word_scores)[kept].sum())
            of_rules = float((pair_slopes * found.rule_scores).sum())
            optimiser.step(features, {OF_WORD: of_word, OF_RULES: of_rules})


def _softmax(scores: Floats) -> Floats:
    amounts: Floats = np.exp(scores - scores.max(axis=1, keepdims=True))
    return amounts / amounts.sum(axis=1, keepdims=True)  # type: ignore[no-any-return]
