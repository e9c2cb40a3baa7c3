"""Places in an array: listed, as a mask, or as the bits of an integer, which is the quickest."""

import numpy as np
from numpy.typing import NDArray

Places = NDArray[np.int64]
Mask = NDArray[np.bool_]


def bits_of(mask: Mask) -> int:
    return int.from_bytes(np.packbits(mask, bitorder="little").tobytes(), "little")


def bits_at(places: Places) -> int:
    mask = np.zeros(places.max(initial=0) + 1, bool)
    mask[places] = True
    return bits_of(mask)


def places_of(bits: int) -> Places:
    packed = np.frombuffer(bits.to_bytes(bits.bit_length() // 8 + 1, "little"), np.uint8)
    if len(filled := np.flatnonzero(packed != 0)) > len(packed) // 8:
        return np.flatnonzero(np.unpackbits(packed, bitorder="little").view(bool))
    places = np.flatnonzero(np.unpackbits(packed[filled], bitorder="little").view(bool))
    sparse: Places = filled[places >> 3] << 3 | places & 7
    return sparse


def spread(starts: Places, lengths: Places | int) -> Places:
    """The numbers from each start on, so many of each."""
    if isinstance(lengths, int):
        return np.stack([starts + n for n in range(lengths)], 1).ravel() if lengths else starts[:0]
    shifts: Places = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
    shifts += np.arange(len(shifts))
    return shifts


def places_in(owners: Places) -> Places:
    """Of each item among those of its owner. The owners are sorted."""
    return np.arange(len(owners)) - np.searchsorted(owners, owners)
