"""Words as numbers in arrays, so that the work for each token or entry is numpy's."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from itertools import chain, islice, repeat
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from lexgen.rules.bulk.bits import spread

Item = TypeVar("Item", bound=Hashable)
Value = TypeVar("Value")
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Texts = NDArray[np.object_]  # of bytes, in UTF-8
Number = TypeVar("Number", int, Integers)
_Learn = Callable[[Integers, Integers], Integers]

_SLOT_BITS = 18
_SCATTER = np.uint64(0x9E3779B97F4A7C15)  # 2 ** 64 over the golden ratio


class Numbering(dict[Item, int]):
    """Numbers items in the order in which they are first met."""

    def __init__(self, first: Iterable[Item] = ()) -> None:
        self._met: list[Item] = []
        self.numbers(first)

    def __missing__(self, item: Item) -> int:
        return self.setdefault(item, len(self))

    @property
    def met(self) -> list[Item]:
        if more := len(self) - len(self._met):
            self._met += reversed(list(islice(reversed(self), more)))
        return self._met

    def numbers(self, items: Iterable[Item]) -> Integers:
        return np.fromiter(map(self.setdefault, items, map(len, repeat(self))), np.int64)

    def named(self, numbers: Integers) -> list[Item]:
        return picked(self.met, numbers)


def picked(values: Sequence[Value], indexes: Integers) -> list[Value]:
    if 3 * len(indexes) < len(values):
        return list(map(values.__getitem__, indexes.tolist()))
    found: list[Value] = np.fromiter(values, object, len(values)).take(indexes).tolist()
    return found


def paired(firsts: Number, seconds: Number) -> Number:
    """One number for two, in the order of the first."""
    return firsts << 32 | seconds


def unpaired(pairs: Integers) -> tuple[Integers, Integers]:
    return pairs >> 32, pairs & 0xFFFFFFFF


def encoded(lines: Sequence[str]) -> Texts:
    return np.array("\n".join([*lines, ""]).encode().split(b"\n")[:-1], dtype=object)


def code_points(text: str) -> Integers:
    return np.frombuffer(text.encode("utf-32-le"), "<u4").astype(np.int64)


def translated(text: str, table: Mapping[str, str]) -> str:
    """With one character for another, many times faster than `str.translate`."""
    points = np.frombuffer(text.encode("utf-32-le"), "<u4")
    others = np.arange(max([int(points.max(initial=0)), *map(ord, table)]) + 1, dtype="<u4")
    others[list(map(ord, table))] = list(map(ord, table.values()))
    return str(others.take(points).tobytes(), "utf-32-le")


def ranks(names: Sequence[str] | Sequence[bytes]) -> Integers:
    """The place that each would have if they were sorted."""
    places = np.empty(len(names), np.int64)
    places[sorted(range(len(names)), key=names.__getitem__)] = np.arange(len(names))
    return places


def distinct(numbers: Integers) -> Integers:
    """In order. `np.unique` takes ten times as long, and first imports masked arrays."""
    if numbers.max(initial=0) < 4 * len(numbers):
        return np.flatnonzero(np.bincount(numbers))
    ordered = np.sort(numbers)
    return np.compress(np.diff(ordered, prepend=-1) != 0, ordered)


def among(numbers: Integers, wanted: Integers | Sequence[int]) -> Flags:
    return np.isin(numbers, np.asarray(wanted, np.int64), kind="table")


def run_starts(values: Integers) -> Integers:
    """For each, the place at which its run of equals starts."""
    return np.maximum.accumulate(np.where(np.diff(values, prepend=-1), np.arange(len(values)), 0))


def rows_of(owners: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """Each row of each wanted owner: its index in `wanted`, and the row. `owners` are sorted."""
    sizes = np.bincount(owners, minlength=wanted.max(initial=0) + 1)
    rows = spread((np.cumsum(sizes) - sizes)[wanted], sizes[wanted])
    return np.repeat(np.arange(len(wanted)), sizes[wanted]), rows


class Rows:
    """Rows of items, of any lengths, with a number for each item."""

    def __init__(self) -> None:
        self.lengths = self.flat = self._starts = np.zeros(0, np.int64)

    def extend(self, rows: Collection[Collection[Item]], numbering: Numbering[Item]) -> None:
        lengths = np.fromiter(map(len, rows), np.int64, len(rows))
        self.append(lengths, numbering.numbers(chain.from_iterable(rows)))

    def append(self, lengths: Integers, flat: Integers) -> None:
        """Rows whose items are numbered already, end to end."""
        self.lengths, self.flat = np.append(self.lengths, lengths), np.append(self.flat, flat)
        self._starts = np.cumsum(self.lengths) - self.lengths

    def joined(self, rows: Integers) -> Integers:
        """These rows end to end."""
        return self.flat[spread(self._starts[rows], self.lengths[rows])]

    def owners(self, rows: Integers) -> Integers:
        """For each number that `joined` gives, the index of its row in `rows`."""
        return np.repeat(np.arange(len(rows)), self.lengths[rows])


class PairTable:
    """A number for each pair of numbers, which is learnt when the pair is first met."""

    def __init__(self) -> None:
        # Sorted, with a last key that is above all others.
        self._keys = np.array([np.iinfo(np.int64).max])
        self._values = np.array([-1], dtype=np.int64)
        # Searching needs a sort, which most pairs are spared by being the last in their slot.
        self._slot_keys = np.full(1 << _SLOT_BITS, -1, np.int64)
        self._slot_values = np.zeros(1 << _SLOT_BITS, np.int64)

    def look_up(self, firsts: Integers, seconds: Integers, learn: _Learn) -> Integers:
        """`learn` is not kept, since a cycle would keep its owner's memory from being freed."""
        keys = paired(firsts, seconds)
        slots = _slots(keys)
        values: Integers = self._slot_values.take(slots)
        missed = np.flatnonzero(self._slot_keys.take(slots) != keys)
        keys, slots = keys.take(missed), slots.take(missed)
        sought = distinct(keys)
        found, places = self._search(sought, learn), _slots(sought)
        self._slot_keys[places] = sought
        is_kept = self._slot_keys.take(places) == sought
        self._slot_values[places[is_kept]] = found[is_kept]
        values[missed] = self._slot_values.take(slots)
        ousted = np.flatnonzero(self._slot_keys.take(slots) != keys)
        values[missed[ousted]] = found[np.searchsorted(sought, keys[ousted])]
        return values

    def _search(self, keys: Integers, learn: _Learn) -> Integers:
        places = np.searchsorted(self._keys, keys)
        values: Integers = self._values[places]
        is_new = self._keys[places] != keys
        if is_new.any():
            new = keys[is_new]
            values[is_new] = learn(*unpaired(new))
            self._keys = np.insert(self._keys, places[is_new], new)
            self._values = np.insert(self._values, places[is_new], values[is_new])
        return values


def _slots(keys: Integers) -> Integers:
    return (keys.view(np.uint64) * _SCATTER >> np.uint64(64 - _SLOT_BITS)).view(np.int64)
