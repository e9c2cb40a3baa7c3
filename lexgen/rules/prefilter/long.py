"""Sparing a rewrite the lines of a long batch in which it cannot match.

`re` skips quickly to the first symbol of an expression, and is slow at each place where it stops.
So the lines are found by a search that starts from the pivot: the rarest item in or near the
target.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache
from itertools import islice, takewhile

from lexgen.rules.expressions import expression
from lexgen.rules.patterns import (
    Copy,
    Pattern,
    Sequence,
    first_symbols,
    has_one_length,
    in_turn,
    walk,
)
from lexgen.rules.substitution import Sides, Substitution
from lexgen.rules.symbols import END, START

_SAMPLE = 2_000  # symbols, from which to tell how common each is
_SET_COST = 0.15  # of testing a symbol against a set, where a stop costs one
_LINE_COST = 150  # of taking a line out and putting it back, in symbols searched


class LineFilter:
    def __init__(self, target: tuple[Pattern, ...], context: Sides, exact: Substitution) -> None:
        left, right = context
        self._items = list(takewhile(_has_no_copy, in_turn([left, *target, right])))
        # From a later pivot, the search could not look back as far as the target.
        near = takewhile(has_one_length, in_turn([right] if exact.has_one_length else []))
        firsts = map(first_symbols, self._items[: len([*in_turn([left, *target]), *near])])
        self._pivots = [(index, symbols) for index, symbols in enumerate(firsts) if symbols]
        self._exact = exact
        self._search = cache(self._compile)

    def apply(self, text: str) -> str:
        if self._exact.is_quick:
            return self._exact.apply(text)
        pivot, symbols = self._pivot(text[:: len(text) // _SAMPLE])
        if len(symbols) != 1 and self._exact.is_one_pass:
            return self._exact.apply(text)
        most = len(text) // _LINE_COST if self._exact.is_one_pass else None
        places = [match.start() for match in islice(self._search(pivot).finditer(text), most)]
        if len(places) == most:
            return self._exact.apply(text)
        return _in_lines(places, self._exact.apply, text) if places else text

    def _pivot(self, sample: str) -> tuple[int, set[str]]:
        """Its index, and the symbols with which it starts."""

        def cost(symbols: set[str]) -> float:
            return sum(map(sample.count, symbols)) + _SET_COST * len(sample) * (len(symbols) > 1)

        return min(self._pivots, key=lambda pivot: cost(pivot[1]), default=(0, set()))

    def _compile(self, pivot: int) -> re.Pattern[str]:
        own, rest = self._items[pivot : pivot + 1], self._items[pivot + 1 :]
        behind = list(takewhile(has_one_length, self._items[pivot::-1]))[::-1]
        look = f"(?<={_written(behind)})" if len(behind) > 1 else ""
        return re.compile(_written(own) + look + _written(rest))


def _has_no_copy(item: Pattern) -> bool:
    return Copy not in map(type, walk(item))


def _written(items: Iterable[Pattern]) -> str:
    return expression(Sequence(tuple(items)), edge=f"[{START}{END}]")


def _in_lines(places: list[int], rewrite: Callable[[str], str], text: str) -> str:
    """Rewrite only the lines that hold these places."""
    starts = dict.fromkeys([text.rfind("\n", 0, place) + 1 for place in places])
    text += "\n"
    cuts = [cut for start in starts for cut in (start, text.index("\n", start))]
    parts = [text[start:end] for start, end in zip([0, *cuts], [*cuts, -1], strict=True)]
    parts[1::2] = rewrite("\n".join(parts[1::2])).split("\n")
    return "".join(parts)
