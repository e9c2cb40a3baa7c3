"""Tables and records for a whole batch at once, with no Python step for each item."""

from collections.abc import Callable, Iterable
from itertools import compress, count, repeat
from operator import is_
from typing import TypeVar, cast

Key = TypeVar("Key")
Value = TypeVar("Value")
Record = TypeVar("Record", bound=tuple[object, ...])


def records(kind: type[Record], *columns: Iterable[object]) -> list[Record]:
    """Named tuples from a column for each field, as far as the shortest goes."""
    return list(map(tuple.__new__, repeat(kind), zip(*columns, strict=False)))


def look_up(
    table: dict[Key, Value], keys: Callable[[], Iterable[Key]], learn: Callable[[list[Key]], None]
) -> list[Value]:
    """The value of each key. `learn` must add to the table the distinct keys that it is given.

    The keys are asked for twice rather than kept, since most are found and can be forgotten.
    """
    values = list(map(table.get, keys()))
    is_missing = list(map(is_, values, repeat(None)))
    if True in is_missing:
        missing = list(compress(keys(), is_missing))
        learn(list(dict.fromkeys(missing)))
        for index, key in zip(compress(count(), is_missing), missing, strict=True):
            values[index] = table[key]
    return cast(list[Value], values)
