"""How likely each reading is in its phrase: a linear-chain conditional random field.

Phrases of one length are scored together. Arrays are by phrase, word and reading.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.model.vocabulary import END, NEVER, START, KnownWords
from lexgen.arabic.guessers.model.weights import OF_RULES, OF_WORD, Floats, Hashes, places

Rows = NDArray[np.int32]
_TOGETHER = 2048  # words


class PhraseFeatures(NamedTuple):
    own: list[Hashes]
    pairs: list[Hashes]  # by phrase, word, its reading and the next word's
    word_scores: Floats
    rule_scores: Floats

    def scores(self, weights: Floats) -> tuple[Floats, Floats]:
        """Of each reading, and of each pair."""
        own = np.where(self.word_scores > NEVER, weights[OF_WORD] * self.word_scores, NEVER)
        pairs = weights[OF_RULES] * self.rule_scores
        for scores, features in (own, self.own), (pairs, self.pairs):
            for feature in features:
                scores += weights.take(feature)
        return own, pairs


def batches(phrases: Sequence[Sequence[int]]) -> Iterator[tuple[list[int], Rows]]:
    """The places of some phrases of one length, and their rows between a start and an end."""
    order = sorted(range(len(phrases)), key=lambda place: len(phrases[place]))
    for length, group in groupby(order, lambda place: len(phrases[place])):
        alike, size = list(group), max(1, _TOGETHER // (length + 2))
        for first in range(0, len(alike), size):
            own = alike[first : first + size]
            yield own, np.array([(START, *phrases[place], END) for place in own], np.int32)


def features(vocabulary: KnownWords, rows: Rows, is_classical: bool) -> PhraseFeatures:
    readings, words = vocabulary.readings[rows], vocabulary.words[rows]
    tag, kind, stem = (np.ascontiguousarray(readings[name]) for name in ("tag", "kind", "stem"))
    word, shape = (_near(words[name]) for name in ("word", "shape"))
    text = np.array([is_classical], np.uint32)
    both = shape[-1] * np.uint32(31)
    own = [
        *((tag, context) for context in (text, word[0], word[-1], word[1], shape[-1], shape[1])),
        *((kind, context) for context in (word[-1], word[1], word[-2], word[2], shape[-2])),
        (kind, both + shape[1]),
        (kind, both + shape[-2]),
        (kind, both + word[-2]),
        (kind, shape[1] * np.uint32(31) + shape[2]),
        (kind, both + shape[-2] * np.uint32(977) + shape[-3]),
        (kind, both + text),
        *((stem, context) for context in (word[-1], word[1], shape[-1], shape[1])),
    ]
    pairs = [(tag, tag), (kind + text, kind), (stem, kind)]
    left, right = readings["left"][:, :-1, :, None], readings["right"][:, 1:, None, :]
    return PhraseFeatures(
        [places(n, context, its) for n, (its, context) in enumerate(own, 100)],
        [places(n, a[:, :-1, :, None], b[:, 1:, None, :]) for n, (a, b) in enumerate(pairs, 200)],
        readings["score"],
        vocabulary.affinities[left, right],
    )


def marginals(own: Floats, pairs: Floats) -> tuple[Floats, Floats, Floats]:
    """Each reading's probability; and two factors, whose product with `pairs` is each pair's.

    `pairs` are factors here, and no longer scores.
    """
    factors = np.exp(np.maximum(own - own.max(axis=2, keepdims=True), NEVER))
    ahead, behind = factors.copy(), factors.copy()
    for n in range(1, own.shape[1]):
        ahead[:, n] = _shares(ahead[:, n] * (ahead[:, n - 1, :, None] * pairs[:, n - 1]).sum(1))
        behind[:, -n - 1] = _shares(
            behind[:, -n - 1] * (behind[:, -n, None, :] * pairs[:, -n]).sum(2)
        )
    return _shares(ahead / factors * behind), ahead[:, :-1], behind[:, 1:]


def factors_of(scores: Floats) -> Floats:
    return np.exp(np.clip(scores, -20, 20))


def _shares(amounts: Floats) -> Floats:
    return amounts / amounts.sum(axis=-1, keepdims=True)  # type: ignore[no-any-return]


def _near(hashes: Hashes) -> dict[int, Hashes]:
    """Those of the word so many places on. Past a phrase's ends stand its start and its end."""
    here = np.arange(hashes.shape[1])
    return {n: hashes[:, np.clip(here + n, 0, here[-1]), None] for n in range(-3, 3)}
