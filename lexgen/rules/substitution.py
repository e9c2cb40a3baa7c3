"""Finding a rewrite's matches with `re`, and putting its output in their place."""

import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from itertools import takewhile
from typing import NamedTuple

from lexgen.rules.expressions import expression
from lexgen.rules.outputs import Piece
from lexgen.rules.patterns import (
    Pattern,
    Sequence,
    by_length,
    has_one_length,
    mirrored,
    single_symbols,
)
from lexgen.rules.symbols import END, START

_MOST_LENGTHS = 8  # of a left context that is written out once for each


class Sides(NamedTuple):
    """A context as it stands in a batch."""

    left: Sequence
    right: Sequence


class Substitution:
    def __init__(
        self, target: tuple[Pattern, ...], output: str | list[Piece], contexts: list[Sides]
    ) -> None:
        """The first context is needed, and each of the others is a veto."""
        self._target, self._output = target, output
        self._lefts = [left for left, _ in contexts]
        self._right, *self._veto_rights = (expression(right, END) for _, right in contexts)
        self._items = [expression(item, None) for item in target]
        self.result = cache(self._written)
        self._ahead = cache(self._compile_ahead)
        is_free = len(contexts) == len(target) == 1 and not (self._lefts[0].items or self._right)
        self._symbols = single_symbols(target[0]) if is_free else None

    def apply(self, text: str) -> str:
        if self._symbols:
            return self._symbol_by_symbol(text)
        return self._in_one_pass(text) if self._behinds else self._match_by_match(text)

    def _symbol_by_symbol(self, text: str) -> str:
        """Plain replacing is far quicker than searching, and safe if no output is an input too."""
        table = {code: self.result(code) for code in self._symbols or () if code in text}
        if not table.keys().isdisjoint("".join(table.values())):
            return text.translate(str.maketrans(table))
        for code, output in table.items():
            text = text.replace(code, output)
        return text

    def _in_one_pass(self, text: str) -> str:
        if isinstance(self._output, str):
            return self._whole.sub(self._output.replace("\\", r"\\"), text)
        parts = self._whole.split(text)
        step = self._whole.groups + 1
        merged = [""] * (2 * (len(parts) // step) + 1)
        merged[::2], merged[1::2] = parts[::step], map(self.result, parts[1::step])
        return "".join(merged)

    @cached_property
    def _whole(self) -> re.Pattern[str]:
        """It starts with the target, so that the search can skip to the target's first symbol."""
        own, *others = self._behinds or [""]
        head, tail = self._captured[: self._fixed], self._captured[self._fixed :]
        ahead = f"(?={self._right})" if self._right else ""
        target = "".join([*head, own, *tail] if tail else head)
        if not isinstance(self._output, str):
            target = f"({target})"
        vetoes = (f"(?!{a}{b})" for a, b in zip(others, self._veto_rights, strict=True))
        return re.compile("".join([target, ahead, "" if tail else own, *vetoes]))

    @cached_property
    def _fixed(self) -> int:
        """How many of the target's first items have one length."""
        return len(list(takewhile(has_one_length, self._target)))

    @cached_property
    def _behinds(self) -> list[str] | None:
        """Each left context, seen from past the fixed items; None if `re` cannot look so."""
        if self._fixed < len(self._target) and any(left.items for left in self._lefts[1:]):
            return None
        if not self._fixed and self._lefts[0].items:
            return None
        passed = "".join(self._items[: self._fixed])
        behinds = []
        for left in self._lefts:
            if not (options := by_length(left, _MOST_LENGTHS)):
                return None
            looks = "|".join(f"(?<={expression(option, START)}{passed})" for option in options)
            behinds.append(f"(?:{looks})" if left.items else "")
        return behinds

    def _match_by_match(self, text: str) -> str:
        parts: list[str] = []
        done = 0
        for match in self._matches(text + "\n"):
            parts += text[done : match.start()], self.result(match[0])
            done = match.end()
        return "".join(parts) + text[done:]

    def _matches(self, text: str) -> Iterator[re.Match[str]]:
        """`re` looks behind by a fixed length only, so left contexts read the text backwards."""
        backwards, place = text[::-1], 0
        while place < len(text) and (found := self._ahead(()).search(text, place)):
            start = found.start()
            place = start + 1
            if not self._backwards[0](backwards, len(text) - start):
                continue
            vetoes = zip(self._backwards[1:], self._veto_rights, strict=True)
            barred = tuple(right for left, right in vetoes if left(backwards, len(text) - start))
            # An empty match may be followed by another at the same place.
            for match in self._ahead(barred).finditer(text, start, text.index("\n", start)):
                if match.start() > start:
                    break
                place = max(place, match.end())
                yield match

    @cached_property
    def _backwards(self) -> list[Callable[[str, int], object]]:
        return [re.compile(expression(mirrored(left), START)).match for left in self._lefts]

    def _compile_ahead(self, barred: tuple[str, ...]) -> re.Pattern[str]:
        vetoes = "".join(f"(?!{right})" for right in barred)
        return re.compile(f"{''.join(self._captured)}(?={self._right}){vetoes}")

    @cached_property
    def _captured(self) -> list[str]:
        """The target's items. Only those that a copy names are captured, since that is slow."""
        users = "".join([*self._items, self._right, *self._veto_rights])
        return [
            f"(?P<item{number}>{item})" if f"(?P=item{number})" in users else item
            for number, item in enumerate(self._items, 1)
        ]

    def _written(self, matched: str) -> str:
        if isinstance(self._output, str):
            return self._output
        if len(self._items) == 1:
            return "".join([piece([matched]) for piece in self._output])
        items = "".join(f"(?P<item{number}>{item})" for number, item in enumerate(self._items, 1))
        parts = re.fullmatch(items, matched)
        assert parts
        return "".join([piece(parts.groups()) for piece in self._output])
