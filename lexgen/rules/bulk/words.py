"""Many words as one array, with a small number for each symbol."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.rules.bulk.bits import Mask, Places, bits_of, spread
from lexgen.rules.symbols import END, START

_FEW = 4  # symbols, for which comparing with each is quicker than looking up in a table
_SHORT = 2_000  # symbols, which are as quickly numbered one by one


class Neighbours(NamedTuple):
    """The answers about each word's neighbour on one side."""

    answers: Sequence[str]
    numbers: Places  # in `answers`

    @classmethod
    def of(cls, side: str | list[str], size: int) -> "Neighbours":
        if isinstance(side, str):
            return cls([side], np.zeros(size, np.int64))
        numbers = {answers: number for number, answers in enumerate(set(side))}
        return cls(list(numbers), np.fromiter(map(numbers.__getitem__, side), np.int64, size))

    def at(self, indexes: Places | list[int] | slice) -> "Neighbours":
        return Neighbours(self.answers, self.numbers[indexes])

    def listed(self) -> list[str]:
        return list(map(self.answers.__getitem__, self.numbers.tolist()))

    def giving(self, answer: str) -> Mask:
        return np.array([answer in answers for answers in self.answers])[self.numbers]


class WordArray:
    """Each word stands between START and END. It is rewritten in place."""

    symbols: NDArray[np.unsignedinteger[Any]]
    everywhere: int
    _starts: Places | None
    _bits: dict[frozenset[str], int]

    def __init__(self, words: Sequence[str], before: Neighbours, after: Neighbours) -> None:
        self.before, self.after = before, after
        self.alphabet = {START: 0, END: 1}  # it may keep symbols that are gone
        self._changes: list[Mask] = []  # one for each open block of `changes`
        # Whether it matters to each that a pause is before it. It errs on the side of yes.
        self.heeds_pause = np.zeros(len(words), bool)
        # A rewrite with fewer matches leaves its words as they are, and sets them aside.
        self.fewest_matches, self.is_set_aside = 0, np.zeros(len(words), bool)
        self._hold(self._encoded(f"{START}{(END + START).join(words)}{END}"))

    def __len__(self) -> int:
        return len(self.before.numbers)

    @property
    def starts(self) -> Places:
        """Of each word's START."""
        if self._starts is None:
            self._starts = np.flatnonzero(self.symbols == 0)
        return self._starts

    @property
    def ends(self) -> Places:
        return np.append(self.starts[1:] - 1, len(self.symbols) - 1)

    def words(self) -> list[str]:
        return self.text(self.symbols[1:-1]).split(END + START)

    def text(self, symbols: NDArray[Any]) -> str:
        points = np.array(list(map(ord, self.alphabet)), "<u4")
        return str(points.take(symbols).tobytes(), "utf-32-le")

    def mask(self, codes: frozenset[str]) -> Mask:
        """Where these symbols stand."""
        table = np.zeros(max(256, len(self.alphabet)), bool)
        table[[self.alphabet[code] for code in codes.intersection(self.alphabet)]] = True
        if self.symbols.itemsize > 1:
            return table.take(self.symbols)
        # Several times quicker than `take`, which first widens each index.
        return np.frombuffer(self.symbols.tobytes().translate(table.tobytes()), bool)

    def bits(self, codes: frozenset[str]) -> int:
        """The same, as an integer."""
        if codes not in self._bits:
            present = list(map(frozenset, codes.intersection(self.alphabet)))
            if len(codes) == len(present) == 1:
                self._bits[codes] = bits_of(self.symbols == self.alphabet[min(codes)])
            elif sum(code not in self._bits for code in present) <= _FEW:
                self._bits[codes] = reduce(or_, map(self.bits, present), 0)
            else:
                self._bits[codes] = bits_of(self.mask(codes))
        return self._bits[codes]

    def holders(self, places: Places) -> Places:
        """The indexes of the words that hold any of these places, which are in order."""
        if len(places) < len(self.starts) // 2:
            indexes = np.searchsorted(self.starts, places, side="right") - 1
            return indexes[np.diff(indexes, prepend=-1) > 0]
        return np.flatnonzero(np.diff(np.searchsorted(places, self.starts), append=len(places)) > 0)

    def part(self, indexes: Places) -> "WordArray":
        """A copy of some of the words, to be read and not rewritten."""
        part = copy(self)
        part.before, part.after = self.before.at(indexes), self.after.at(indexes)
        starts = self.starts[indexes]
        sizes = self.ends[indexes] + 1 - starts
        part._hold(self.symbols.take(spread(starts, sizes)))
        return part

    @contextmanager
    def changes(self) -> Iterator[Mask]:
        """Which words have been rewritten so far inside the block."""
        self._changes.append(np.zeros(len(self), bool))
        yield self._changes[-1]
        self._changes.pop()

    def change(self, places: Places, table: dict[str, str]) -> None:
        """Put one symbol for another at these places."""
        pairs = self._encoded("".join([*table, *table.values()])).reshape(2, -1)
        self.symbols = self.symbols.astype(pairs.dtype)  # anew, so that a copy keeps the old
        others = np.arange(len(self.alphabet), dtype=pairs.dtype)
        others[pairs[0]] = pairs[1]
        self.symbols[places] = others.take(self.symbols[places])
        self._note_changes(places)
        self._bits = {
            codes: bits
            for codes, bits in self._bits.items()
            if all((old in codes) == (new in codes) for old, new in table.items())
        }

    def replace(self, places: Places, lengths: Places | int, text: str) -> None:
        """Put the text for so many symbols from each place. They are in order."""
        self._splice(places, lengths, len(text), np.tile(self._encoded(text), len(places)))

    def replace_each(
        self, places: Places, lengths: Places | int, texts: Sequence[str], chosen: Places
    ) -> None:
        """Likewise, with the text that is `chosen` for each place."""
        sizes = np.fromiter(map(len, texts), np.int64, len(texts))
        sources = spread((np.cumsum(sizes) - sizes)[chosen], sizes[chosen])
        self._splice(places, lengths, sizes[chosen], self._encoded("".join(texts)).take(sources))

    def put(self, indexes: Places, words: Sequence[str]) -> None:
        """Put these words for those at the indexes, which are in order."""
        places = self.starts[indexes] + 1
        self.replace_each(places, self.ends[indexes] - places, words, np.arange(len(words)))

    def _splice(
        self, places: Places, lengths: Places | int, sizes: Places | int, new: NDArray[Any]
    ) -> None:
        if not len(places):
            return
        self._note_changes(places)
        symbols = self.symbols
        if np.any(lengths):
            symbols = symbols[_all_but(spread(places, lengths), len(symbols))]
        if len(new):
            growths = np.broadcast_to(sizes - lengths, len(places))
            written = spread(places + np.cumsum(growths) - growths, sizes)
            kept, symbols = symbols, np.empty(len(symbols) + len(new), new.dtype)
            symbols[_all_but(written, len(symbols))], symbols[written] = kept, new
        self._hold(symbols)

    def _note_changes(self, places: Places) -> None:
        for is_changed in self._changes:
            is_changed[self.holders(places)] = True

    def _hold(self, symbols: NDArray[Any]) -> None:
        self.symbols, self._starts = symbols, None
        self.everywhere = (1 << len(symbols)) - 1
        self._bits = {}

    def _encoded(self, text: str) -> NDArray[Any]:
        alphabet = self.alphabet
        if len(text) < _SHORT:
            numbers = [alphabet.setdefault(code, len(alphabet)) for code in text]
            return np.array(numbers, np.min_scalar_type(len(alphabet) - 1))
        points = np.frombuffer(text.encode("utf-32-le"), "<u4").astype(np.int64)
        present = np.flatnonzero(np.bincount(points))
        numbers = [alphabet.setdefault(chr(point), len(alphabet)) for point in present.tolist()]
        table = np.zeros(present[-1] + 1, np.min_scalar_type(len(alphabet) - 1))
        table[present] = numbers
        return table.take(points)


def _all_but(places: Places, size: int) -> Mask:
    mask = np.ones(size, bool)
    mask[places] = False
    return mask
