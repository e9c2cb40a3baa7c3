"""Long files, written from a column for each field with no Python step for each line."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.lexicon.arrays import Texts, encoded

_BLOCK = 1000  # lines
_RUN = 100 * _BLOCK


class LookedUp:
    """A column of `texts[indexes]` that is made a block at a time, as it may have millions."""

    def __init__(self, texts: Texts, indexes: NDArray[Any]) -> None:
        self._texts, self._indexes = texts, indexes

    def __len__(self) -> int:
        return len(self._indexes)

    def __getitem__(self, rows: slice) -> Texts:
        return self._texts.take(self._indexes[rows])


class Formatted:
    """A column of numbers as text. Each distinct one is formatted once in a long run of rows."""

    def __init__(self, values: NDArray[Any], format: Callable[[Any], str]) -> None:
        self._values, self._format = values, format
        self._start, self._texts = -1, encoded([])

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, rows: slice) -> Texts:
        """The rows lie within one run."""
        if (start := rows.start - rows.start % _RUN) != self._start:
            self._start = start
            self._texts = formatted(self._values[start : start + _RUN], self._format)
        return self._texts[rows.start - start : rows.stop - start]


def formatted(values: NDArray[Any], format: Callable[[Any], str]) -> Texts:
    """Each distinct value is formatted once."""
    distinct, indexes = np.unique(values, return_inverse=True)
    return encoded(list(map(format, distinct.tolist())))[indexes]


def lines_of(*columns: Texts | LookedUp | Formatted, separator: bytes = b" ") -> Iterator[bytes]:
    """A line for each row, a block of them at a time."""
    row = [separator] * (2 * len(columns) - 1) + [b"\n"]
    for start in range(0, len(columns[0]), _BLOCK):
        cells = [column[start : start + _BLOCK].tolist() for column in columns]
        pieces = row * len(cells[0])
        for place, column in enumerate(cells):
            pieces[2 * place :: len(row)] = column
        yield b"".join(pieces)
