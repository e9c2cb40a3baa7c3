"""What a run of letters cannot be, told from its hash alone: a Bloom filter of the stems.

Most runs that a search tries are no stem at all. The filter may pass such a run, but never stops
a stem, so it changes only the time that a search takes.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

# A verb or a noun that a template gives with a listed root, and the stem of a listed noun.
VERB, NOUN, LISTED = 1, 2, 4
_BITS = 22


class StemFilter(NamedTuple):
    """Letters can be only those kinds whose bits are in `kinds[hash(letters) & mask]`."""

    kinds: bytes = bytes([VERB | NOUN | LISTED])
    mask: int = 0


def filter_of(stems: Mapping[int, Iterable[str]]) -> StemFilter:
    """Of the letters of every stem, by its kind."""
    import numpy as np

    kinds, mask = np.zeros(1 << _BITS, np.uint8), (1 << _BITS) - 1
    for kind, letters in stems.items():
        kinds[np.fromiter(map(hash, letters), np.int64) & mask] |= kind
    return StemFilter(kinds.tobytes(), mask)
