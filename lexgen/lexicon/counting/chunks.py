"""Lines as numbers: one for each chunk, which is a run of characters between spaces."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from lexgen.lexicon.arrays import Integers, Numbering

_LINE_END, _PAD = b"\xfe", b"\xff"  # no text in UTF-8 holds either
_WIDTH = 40  # bytes; hardly a word has more
_SLOT_BITS = 19
_BLOCK = 8192  # chunks; what one block brings is known in the next
_FACTORS = np.cumprod(np.full(_WIDTH // 8, 0x9E3779B97F4A7C15, np.uint64))
_PADDINGS = np.triu(np.full((_WIDTH + 1, _WIDTH), ord(_PAD), np.uint8)).view(np.uint64)


class Chunks:
    """A chunk that is still the last to have come to its slot is found without a Python step."""

    def __init__(self) -> None:
        self.numbering = Numbering([_LINE_END])  # in UTF-8
        self._slots = np.zeros(1 << _SLOT_BITS, np.int32)
        self._rows = _padded(_LINE_END, np.array([0]), np.array([1]))  # of each chunk

    def numbers(self, lines: Iterable[str]) -> NDArray[np.int32]:
        """With a 0 after each line. Only the spaces of ASCII part chunks."""
        encoded = [line.encode(errors="surrogatepass") for line in lines]
        data = b" " + (b" " + _LINE_END + b" ").join([*encoded, b""])
        codes = np.frombuffer(data, np.uint8)
        low = codes.take(spaces := np.flatnonzero(codes <= ord(" ")))
        if not (is_space := (low == ord(" ")) | (low - np.uint8(ord("\t")) < 5)).all():
            spaces = spaces[is_space]
        gaps = np.flatnonzero(np.diff(spaces) > 1)
        starts, ends = spaces.take(gaps) + 1, spaces.take(gaps + 1)
        numbers = np.empty(len(starts), np.int32)
        for first in range(0, len(starts), _BLOCK):
            own = slice(first, first + _BLOCK)
            origin, end = starts[first], ends[own][-1]
            numbers[own] = self._of_block(
                data[origin:end], starts[own] - origin, ends[own] - origin
            )
        return numbers

    def _of_block(self, data: bytes, starts: Integers, ends: Integers) -> NDArray[np.int32]:
        rows = _padded(data, starts, lengths := ends - starts)
        slots = ((rows ^ rows >> 32) @ _FACTORS >> 64 - _SLOT_BITS).view(np.int64)
        numbers = self._slots.take(slots)
        is_other = np.bitwise_or.reduce(list((self._rows.take(numbers, axis=0) ^ rows).T))
        missed = np.flatnonzero((is_other != 0) | (lengths >= _WIDTH))
        spans = map(slice, starts[missed].tolist(), ends[missed].tolist())
        numbers[missed] = found = self.numbering.numbers(map(data.__getitem__, spans))
        if len(self.numbering) > len(self._rows):
            self._rows = np.pad(
                self._rows, ((0, len(self.numbering) * 3 // 2 - len(self._rows)), (0, 0))
            )
        self._rows[found], self._slots[slots[missed]] = rows[missed], found
        return numbers


def _padded(data: bytes, starts: Integers, lengths: Integers) -> NDArray[np.uint64]:
    """A row for each of these strings of the data, cut or padded to one width."""
    windows = np.ndarray(len(data), f"V{_WIDTH}", data + _PAD * _WIDTH, strides=(1,))
    rows: NDArray[np.uint64] = windows[starts].view(np.uint64).reshape(len(starts), -1)
    rows |= _PADDINGS.take(lengths, axis=0, mode="clip")
    return rows
