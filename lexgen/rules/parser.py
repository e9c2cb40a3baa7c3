"""The text of a pattern, parsed against a pack's groups and phones."""

import re
from collections.abc import Callable, Mapping
from typing import TypeVar

from lexgen.errors import suggestion
from lexgen.rules.limits import MAX_DEPTH, MAX_SYMBOLS
from lexgen.rules.patterns import (
    AnyBut,
    Copy,
    Edge,
    Features,
    Literal,
    OneOf,
    Pattern,
    Repeat,
    Sequence,
    choice,
    single_symbols,
)
from lexgen.rules.symbols import Symbols, is_reserved
from lexgen.rules.syntax import Group, RuleFault

# A sign that touches what it follows repeats it; one that stands apart is a wildcard.
_TOKEN = re.compile(
    r"((?P<repeat>(?<=[^\s(|#?*])[?*]|(?<=[\])])\+)"
    r"|\[[^\[\]]*\]|##|\$\d{1,2}|[^\s\[\]()|#?*$]+|\S)"
)
_CODE_POINT = re.compile(r"U\+((?:10|[0-9A-F])?[0-9A-F]{4})")

_Source = TypeVar("_Source")
_Token = tuple[str, str]  # its text, and the same again if it is a sign that repeats


class Overgrown(RuleFault):
    """The pack is too large to parse any further."""


class PatternParser:
    def __init__(
        self, symbols: Symbols, groups: Mapping[str, Group], lists: Mapping[str, list[str]]
    ) -> None:
        self.symbols = symbols
        self._groups = groups
        self._lists = lists
        # A group is parsed once and shared, so its depth and size are counted at each use.
        self._parsed: dict[str, tuple[Pattern, int, int]] = {}
        self._faulty: dict[str, RuleFault] = {}
        self._open: list[str] = []
        self._depth = self._deepest = 0
        self.size = 0  # the symbols of all that has been parsed

    def parse(self, text: str) -> tuple[Pattern, ...]:
        """The items of a pattern, in order."""
        if not text:
            return ()
        tokens = _TOKEN.findall(text)[::-1]
        options = self._options(tokens)
        if tokens:
            raise RuleFault('a ")" closes nothing', 'remove it, or add its "("')
        return options[0] if len(options) == 1 else (choice(map(_joined, options)),)

    def group(self, name: str) -> Pattern:
        if name in self._faulty:
            raise self._faulty[name].with_traceback(None)
        if name in self._parsed:
            pattern, depth, size = self._parsed[name]
            self._reach(self._depth + depth)
            self.grow(size)
            return pattern
        earlier, deepest, self._deepest = self.size, self._deepest, self._depth
        try:
            pattern = self._nested(self._define, name)
        except RuleFault as fault:
            self._faulty[name] = fault
            raise
        self._parsed[name] = pattern, self._deepest - self._depth, self.size - earlier
        self._deepest = max(deepest, self._deepest)
        return pattern

    def grow(self, symbols: int) -> None:
        self.size += symbols
        if self.size > MAX_SYMBOLS:
            raise Overgrown(
                f"with its groups written out, the pack has more than {MAX_SYMBOLS:,} symbols",
                "use large groups less often, and not twice inside one another",
            )

    def _reach(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise RuleFault(f"brackets and groups nest more than {MAX_DEPTH} deep", "flatten them")
        self._deepest = max(self._deepest, depth)

    def _nested(self, parse: Callable[[_Source], Pattern], source: _Source) -> Pattern:
        self._reach(self._depth + 1)
        self._depth += 1
        try:
            return parse(source)
        finally:
            self._depth -= 1

    def _define(self, name: str) -> Pattern:
        if name in self._lists:
            return OneOf(tuple(map(self._codes, self._lists[name])))
        if name not in self._groups:
            remedy = suggestion(name, {*self._groups, *self._lists}, f'add "[{name}] = ..."')
            raise RuleFault(f'the group "{name}" is not defined', remedy)
        if name in self._open:
            raise RuleFault(f'the group "{name}" holds itself', "list its members instead")
        self._open.append(name)
        try:
            return _joined(self.parse(self._groups[name].pattern))
        finally:
            self._open.pop()

    def _options(self, tokens: list[_Token]) -> list[tuple[Pattern, ...]]:
        options: list[list[Pattern]] = [[]]
        while tokens and tokens[-1][0] != ")":
            token, repeats = tokens.pop()
            self.grow(1)
            if token == "|":
                options.append([])
            elif repeats:
                options[-1][-1] = _repeated(options[-1][-1], token)
            elif token == "(":
                options[-1].append(self._nested(self._bracketed, tokens))
            else:
                options[-1].append(self._item(token))
        if len(options) > 1 and not all(options):
            raise RuleFault('a "|" has nothing on one side', "write 0 for nothing")
        return [tuple(option) for option in options]

    def _bracketed(self, tokens: list[_Token]) -> Pattern:
        options = self._options(tokens)
        if not tokens:
            raise RuleFault('a "(" is never closed', 'add its ")"')
        tokens.pop()
        return choice(map(_joined, options))

    def _item(self, token: str) -> Pattern:
        if token in ("#", "##"):
            return Edge(pause=token == "##")
        if token == "?":
            return AnyBut("")
        if token == "*":
            return Repeat(AnyBut(""), "*")
        if token == "0":
            return Literal("")
        if token in ("[", "]", "$", "_", "/", "->"):
            raise RuleFault(
                f'"{token}" is out of place', "close each [group]; write a sign as U+XXXX"
            )
        if token[0] == "$":
            return Copy(int(token[1:]))
        if token[0] == "[":
            return self._class(token[1:-1].strip())
        return Literal(self._codes(token))

    def _class(self, name: str) -> Pattern:
        if name.startswith(("+", "-")):
            return self._features(name.split())
        if not name.startswith("^"):
            return self.group(name)
        codes = single_symbols(self._nested(self._class, name[1:]))
        if codes is None:
            raise RuleFault(f"[{name}] needs a group of single symbols", 'use an "unless" line')
        return AnyBut(codes)

    def _features(self, signed: list[str]) -> Pattern:
        known = self.symbols.features
        for feature in signed:
            if feature[0] not in "+-" or feature[1:] not in known:
                remedy = suggestion(feature[1:], known, "sign each feature of phones.tsv, + or -")
                raise RuleFault(f'no phone has the feature "{feature}"', remedy)
        plus = tuple(feature[1:] for feature in signed if feature[0] == "+")
        minus = tuple(feature[1:] for feature in signed if feature[0] == "-")
        codes = "".join(self.symbols.having(plus, minus))
        self.grow(len(codes))
        return Features(plus, minus, codes)

    def _codes(self, token: str) -> str:
        self.grow(len(token))
        if token in self.symbols.codes:
            return self.symbols.codes[token]
        codes = self.symbols.ordered(_CODE_POINT.sub(_character, token))
        if not codes.isprintable() and any(map(is_reserved, codes)):
            raise RuleFault(f"{token!a} holds a control or private-use character", "remove it")
        return codes


def _character(code_point: re.Match[str]) -> str:
    return chr(int(code_point[1], 16))


def _joined(items: tuple[Pattern, ...]) -> Pattern:
    return items[0] if len(items) == 1 else Sequence(items)


def _repeated(item: Pattern, sign: str) -> Pattern:
    # A run of longer strings could be matched in exponentially many ways.
    if sign != "?" and not isinstance(item, AnyBut) and single_symbols(item) is None:
        raise RuleFault(f'"{sign}" repeats single symbols only', 'use "?" once for each repetition')
    return Repeat(item, sign)
