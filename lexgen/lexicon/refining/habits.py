"""How likely each variant is: first by its kind, and then by its word's own counts."""

from collections.abc import Sequence

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers
from lexgen.lexicon.refining.kinds import dense

_ROUNDS = 60
_MOST_TOKENS = 10  # of one word, or a few particles would decide for all words
_PULL = 4.0  # of each weight towards the dictionary as it was, in tokens
_KIND_TOKENS = 8  # what its kinds are worth beside a word's own tokens


def shares_of(weights: Floats, words: Integers) -> Floats:
    """Each word's sum to one."""
    return weights / np.bincount(words, weights)[words]


def by_kinds(
    priors: Floats, counts: Floats, words: Integers, groupings: Sequence[Integers]
) -> Floats:
    """A log-linear model: the prior to a power, times a factor for the class in each grouping."""
    tokens, variants = np.bincount(words, counts)[words], np.bincount(words)[words]
    rows = np.flatnonzero((tokens > 0) & (variants > 1))
    logs, weights = np.log(priors), [np.zeros(classes.max() + 1) for classes in groupings]
    owners, totals = dense(words[rows]), np.minimum(tokens[rows], _MOST_TOKENS)
    heard, scores, power = counts[rows] * totals / tokens[rows], logs[rows].copy(), 1.0
    for _ in range(_ROUNDS if len(rows) else 0):
        for classes, own in zip((c[rows] for c in groupings), weights, strict=True):
            shares = shares_of(np.exp(scores), owners)
            slope = np.bincount(classes, heard - totals * shares, len(own)) - _PULL * own
            # Twice the diagonal bounds the curvature, so a whole grouping can step at once.
            curve = 2 * np.bincount(classes, totals * shares * (1 - shares), len(own)) + _PULL
            step = np.clip(slope / curve, -1, 1)
            own += step
            scores += step[classes]
        shares = shares_of(np.exp(scores), owners)
        apart = logs[rows] - np.bincount(owners, shares * logs[rows])[owners]
        change = (heard @ apart - _PULL * (power - 1)) / ((totals * shares) @ apart**2 + _PULL)
        # The aligner leant towards the priors, so it is no witness that they should be sharper.
        more = float(np.clip(change, -min(power, 0.25), min(1 - power, 0.25)))
        power, scores = power + more, scores + more * logs[rows]
    factors = sum(own[classes] for classes, own in zip(groupings, weights, strict=True))
    return shares_of(np.exp(power * logs + factors), words)


def by_counts(shares: Floats, counts: Floats, words: Integers) -> Floats:
    return shares_of(counts + _KIND_TOKENS * shares, words)
