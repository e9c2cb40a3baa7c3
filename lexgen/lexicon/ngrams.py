"""An n-gram model with interpolated, modified Kneser-Ney smoothing.

The estimates are those of "Scalable Modified Kneser-Ney Language Model Estimation".
"""

from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, paired, unpaired

_USUAL_DISCOUNTS = np.array([0, 0.5, 1, 1.5])  # where the text is too small to show its own


class Ngrams(NamedTuple):
    """Those of one order, sorted."""

    contexts: Integers  # rows of the order below
    words: Integers
    probabilities: Floats
    backoffs: Floats  # 1 for one that nothing follows


class _Counted(NamedTuple):
    contexts: Integers
    words: Integers
    shorter: Integers  # the row of each without its first word
    counts: Integers


def kneser_ney(text: Integers, size: int, order: int) -> list[Ngrams]:
    """Words are numbers under `size`. Each sentence runs from `size` to `size + 1`.

    An order for which every sentence is too short is left out.
    """
    model: list[Ngrams] = []
    lower = np.array([1 / (size + 1)])  # every word, and the end
    for contexts, words, shorter, counts in _counted(text, size, order):
        taken = _discounts(counts)[np.minimum(counts, 3)]
        totals = np.bincount(contexts, counts, len(lower))
        spare = np.bincount(contexts, taken, len(lower))
        backoffs = np.divide(spare, totals, out=np.ones(len(lower)), where=totals > 0)
        lower = (counts - taken) / totals[contexts] + backoffs[contexts] * lower[shorter]
        if model:
            model[-1].backoffs[:] = backoffs
        model.append(Ngrams(contexts, words, lower, np.ones(len(words))))
    model[0].probabilities[size] = 0
    return model


def _counted(text: Integers, size: int, order: int) -> list[_Counted]:
    """Below the top order, a count is that of the distinct words which go before."""
    none = np.zeros(size + 2, np.int64)
    found = [_Counted(none, np.arange(size + 2), none, np.bincount(text, minlength=size + 2))]
    found[0].counts[size] = 0
    rows = text  # of the n-gram that ends at each place, or -1
    while len(found) < order:
        places = np.flatnonzero((np.roll(rows, 1) >= 0) & (text != size))
        if not len(places):
            break
        keys, firsts, indexes, counts = np.unique(
            paired(rows[places - 1], text[places]), True, True, True
        )
        shorter = rows[places[firsts]]
        before = np.bincount(shorter, minlength=len(found[-1].counts))
        found[-1].counts[before > 0] = before[before > 0]  # the others start a sentence
        found.append(_Counted(*unpaired(keys), shorter, counts))
        rows = np.full(len(text), -1)
        rows[places] = indexes
    return found


def _discounts(counts: Integers) -> Floats:
    """For a count of 0, 1, 2, and 3 or more."""
    kinds = np.bincount(np.minimum(counts, 5), minlength=6)
    if not kinds[1:4].all():
        return _USUAL_DISCOUNTS
    times = np.arange(1, 4)
    found = times - (times + 1) * kinds[1] / (kinds[1] + 2 * kinds[2]) * kinds[2:5] / kinds[1:4]
    return np.append(0, found) if (found > 0).all() else _USUAL_DISCOUNTS
