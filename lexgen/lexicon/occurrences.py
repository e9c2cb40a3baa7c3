"""The first places of some tokens in the text, with the tokens around them."""

from collections.abc import Iterator

import numpy as np

from lexgen.lexicon.arrays import Integers
from lexgen.lexicon.counting.spool import END, Spool
from lexgen.rules.bulk.bits import places_in


def occurrences(
    spool: Spool, owners: Integers, wanted: Integers, around: int, crosses_pauses: bool
) -> Iterator[tuple[list[int], int]]:
    """Runs of the spool's numbers, each with the index of the one that is wanted.

    Each number has an owner, or -1, and `wanted` says how many places each owner gets.
    """
    left = np.append(wanted, 0)
    for numbers in spool.numbers() if wanted.any() else ():
        places = np.flatnonzero((left[owners] > 0)[numbers])
        places = places[np.argsort(owners[numbers[places]], kind="stable")]
        own = owners[numbers[places]]
        is_taken = places_in(own) < left[own]
        left -= np.bincount(own[is_taken], minlength=len(left))
        places = np.sort(places[is_taken])
        breaks = np.flatnonzero(numbers == END if crosses_pauses else numbers <= END)
        after = np.searchsorted(breaks, places)
        starts = np.maximum(np.append(0, breaks + 1)[after], places - around).tolist()
        stops = np.minimum(breaks[after], places + around + 1).tolist()
        for place, start, stop in zip(places.tolist(), starts, stops, strict=True):
            yield numbers[start:stop].tolist(), place - start
