"""A log-linear model for all the dialects: each weight is a shared one plus the pack's own."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from recipes.dialects.examples import TableExamples

Weights = dict[str, NDArray[np.float64]]
SHARED = "dialect"
_STEPS, _RATE = 40, 0.35
_PENALTIES = 1.5, 1.0  # on the squares of the shared weights, and of a pack's own


def fitted(tables: Sequence[TableExamples], size: int, held_out: int | None) -> Weights:
    """The shared weights and each pack's own, learned from all but one fold."""
    names = dict.fromkeys([SHARED, *(table.pack for table in tables)])
    own, squares = ({name: np.full(size, start) for name in names} for start in (0.0, 1e-6))
    worths = [table.worths * [row.fold != held_out for row in table.rows] for table in tables]
    for _ in range(_STEPS):
        slopes = {name: -_PENALTIES[name != SHARED] * own[name] for name in names}
        for table, worth in zip(tables, worths, strict=True):
            slope = _slope(table, worth, own[SHARED] + own[table.pack])
            slopes[SHARED] += slope
            slopes[table.pack] += slope
        for name in names:  # AdaGrad
            squares[name] += slopes[name] ** 2
            own[name] += _RATE * slopes[name] / np.sqrt(squares[name])
    return own


def probabilities(table: TableExamples, weights: NDArray[np.float64]) -> NDArray[np.float64]:
    firsts = np.cumsum(table.sizes) - table.sizes
    starts = np.cumsum(table.counts) - table.counts
    scores = table.priors + np.add.reduceat(weights[table.features], starts)
    shares = np.exp(scores - np.repeat(np.maximum.reduceat(scores, firsts), table.sizes))
    found: NDArray[np.float64] = shares / np.repeat(np.add.reduceat(shares, firsts), table.sizes)
    return found


def _slope(
    table: TableExamples, worths: NDArray[np.float64], weights: NDArray[np.float64]
) -> NDArray[np.float64]:
    """Of the log probability that a word gets any of its right readings."""
    shares = probabilities(table, weights)
    right = shares * table.rewards
    totals = np.add.reduceat(right, np.cumsum(table.sizes) - table.sizes)
    wanted = right / np.repeat(totals + 1e-30, table.sizes)
    errors = (wanted - shares) * np.repeat(worths * (totals > 0), table.sizes)
    return np.bincount(table.features, np.repeat(errors, table.counts), len(weights)).astype(float)
