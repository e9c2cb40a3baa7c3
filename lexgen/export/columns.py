"""Long files, written from a column for each field with no Python step for each line."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.export.files import decimal
from lexgen.lexicon.arrays import Floats, Texts, encoded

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
    """A column of numbers as text. They are formatted a long run of rows at a time."""

    def __init__(self, values: NDArray[Any], format: Callable[[NDArray[Any]], Texts]) -> None:
        self._values, self._format = values, format
        self._start, self._texts = -1, encoded([])

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, rows: slice) -> Texts:
        """The rows lie within one run."""
        if (start := rows.start - rows.start % _RUN) != self._start:
            self._start = start
            self._texts = self._format(self._values[start : start + _RUN])
        return self._texts[rows.start - start : rows.stop - start]


def formatted(values: NDArray[Any], format: Callable[[Any], str] = str) -> Texts:
    """Each distinct value is formatted once."""
    distinct, indexes = np.unique(values, return_inverse=True)
    return encoded(list(map(format, distinct.tolist())))[indexes]


def decimals(probabilities: Floats) -> Texts:
    """The `decimal` of each. Guesses give so many distinct ones that most are written in arrays."""
    values, indexes = np.unique(probabilities, return_inverse=True)
    millionths = np.rint(exact := values * 1e6).astype(np.int64)
    signs = np.full((len(values), 8), [ord("0"), ord("."), *[0] * 6], np.uint8)
    for place in range(6):
        rest = millionths % 10 ** (6 - place)
        signs[:, 2 + place] = np.where(rest, ord("0") + rest // 10 ** (5 - place), 0)
    texts: Texts = signs.view("S8").ravel().astype(object)
    # Where it is nearly half a millionth, the product may have been rounded to the wrong side.
    others = (millionths < 1) | (millionths >= 10**6) | (abs(exact - millionths) > 0.499)
    texts[others] = formatted(values[others], decimal)
    return texts.take(indexes)


def lines_of(*columns: Texts | LookedUp | Formatted, separator: bytes = b" ") -> Iterator[bytes]:
    """A line for each row, a block of them at a time."""
    row = [separator] * (2 * len(columns) - 1) + [b"\n"]
    for start in range(0, len(columns[0]), _BLOCK):
        cells = [column[start : start + _BLOCK].tolist() for column in columns]
        pieces = row * len(cells[0])
        for place, column in enumerate(cells):
            pieces[2 * place :: len(row)] = column
        yield b"".join(pieces)
