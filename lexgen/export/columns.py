"""Long files, written from a column for each field with no Python step for each line."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.lexicon.arrays import Texts, encoded

_BLOCK = 1000  # lines


def formatted(values: NDArray[Any], format: Callable[[Any], str]) -> Texts:
    """Each distinct value is formatted once."""
    distinct, indexes = np.unique(values, return_inverse=True)
    return encoded(list(map(format, distinct.tolist())))[indexes]


def lines_of(*columns: Texts, separator: bytes = b" ") -> Iterator[bytes]:
    """A line for each row, a block of them at a time."""
    row = [separator] * (2 * len(columns) - 1) + [b"\n"]
    for start in range(0, len(columns[0]), _BLOCK):
        cells = [column[start : start + _BLOCK].tolist() for column in columns]
        pieces = row * len(cells[0])
        for place, column in enumerate(cells):
            pieces[2 * place :: len(row)] = column
        yield b"".join(pieces)
