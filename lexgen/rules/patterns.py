"""Patterns: the trees that targets, contexts and groups are made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, product
from math import inf, prod
from typing import NamedTuple


class Literal(NamedTuple):
    codes: str


class Sequence(NamedTuple):
    items: tuple[Pattern, ...]


class Choice(NamedTuple):
    options: tuple[Pattern, ...]


class OneOf(NamedTuple):
    """A plain group. Of the members that match at one place, the longest is tried first."""

    strings: tuple[str, ...]


class AnyBut(NamedTuple):
    """One symbol that is none of `codes`."""

    codes: str


class Repeat(NamedTuple):
    """`?` is none or one, `*` any run, `+` a run of one or more."""

    item: Pattern
    sign: str


class Edge(NamedTuple):
    """A word's edge (`#`), or one at which the speaker pauses (`##`)."""

    pause: bool


class Copy(NamedTuple):
    """What the target's item of this number matched, counted from one."""

    number: int


class Features(NamedTuple):
    """The phones with these features; in an output, a change of these features."""

    plus: tuple[str, ...]
    minus: tuple[str, ...]
    codes: str


class Answers(NamedTuple):
    """Any run of answers about a neighbouring word. Only the engine writes it."""


Pattern = Literal | Sequence | Choice | OneOf | AnyBut | Repeat | Edge | Copy | Features | Answers


def choice(options: Iterable[Pattern]) -> Pattern:
    either = Choice(tuple(options))
    strings = members(either)
    return either if strings is None else OneOf(tuple(strings))


def walk(pattern: Pattern) -> Iterator[Pattern]:
    yield pattern
    match pattern:
        case Sequence(parts) | Choice(parts):
            for part in parts:
                yield from walk(part)
        case Repeat(item, _):
            yield from walk(item)


def members(pattern: Pattern) -> list[str] | None:
    """The strings of a plain group, in order; None if the pattern is more than a group."""
    match pattern:
        case Literal(codes):
            return [codes]
        case OneOf(strings):
            return list(strings)
        case Features(_, _, codes):
            return list(codes)
        case Sequence(items):
            parts = [members(item) or [] for item in items]
            return ["".join(p[0] for p in parts)] if all(len(p) == 1 for p in parts) else None
        case Choice(options):
            found: list[str] = []
            for option in options:
                if (more := members(option)) is None:
                    return None
                found += more
            return found
    return None


def single_symbols(pattern: Pattern) -> str | None:
    """The symbols of a group whose members are one symbol each, else None."""
    found = members(pattern)
    return "".join(found) if found and all(len(member) == 1 for member in found) else None


def in_turn(items: Iterable[Pattern]) -> Iterator[Pattern]:
    """The same items, but with each sequence taken apart."""
    for item in items:
        if isinstance(item, Sequence):
            yield from in_turn(item.items)
        else:
            yield item


def first_symbols(pattern: Pattern) -> set[str] | None:
    """Those with which a plain group's members start; None unless a match must have one."""
    found = members(pattern)
    return {member[0] for member in found} if found and all(found) else None


def mirrored(pattern: Pattern) -> Pattern:
    """What matches the same strings written backwards."""
    match pattern:
        case Literal(codes):
            return Literal(codes[::-1])
        case OneOf(strings):
            return OneOf(tuple(string[::-1] for string in strings))
        case Sequence(items):
            return Sequence(tuple(map(mirrored, reversed(items))))
        case Choice(options):
            return Choice(tuple(map(mirrored, options)))
        case Repeat(item, sign):
            return Repeat(mirrored(item), sign)
    return pattern


def lengths(pattern: Pattern) -> tuple[int, float]:
    """The fewest and the most symbols that a match has. An edge counts as one."""
    match pattern:
        case Literal(codes):
            return len(codes), len(codes)
        case OneOf(strings) if strings:
            return min(map(len, strings)), max(map(len, strings))
        case Sequence(items):
            ranges = list(map(lengths, items))
            return sum(least for least, _ in ranges), sum(most for _, most in ranges)
        case Choice(options):
            ranges = list(map(lengths, options))
            return min(least for least, _ in ranges), max(most for _, most in ranges)
        case Repeat(item, sign):
            least, most = lengths(item)
            return least if sign == "+" else 0, most if sign == "?" else inf
        case Copy() | Answers():
            return 0, inf
    return 1, 1


def has_one_length(pattern: Pattern) -> bool:
    least, most = lengths(pattern)
    return least == most


def by_length(pattern: Pattern, most: int) -> list[Pattern] | None:
    """Patterns of one length each that together match the same; None if there are over `most`."""
    if has_one_length(pattern):
        return [pattern]
    options: list[Pattern]
    match pattern:
        case OneOf(strings):
            options = list(map(Literal, strings))
        case Repeat(item, "?"):
            return by_length(Choice((Literal(""), item)), most)
        case Choice(parts) | Sequence(parts):
            cuts = [by_length(part, most) or [] for part in parts]
            is_choice = isinstance(pattern, Choice)
            if not all(cuts) or (not is_choice and prod(map(len, cuts)) > most):
                return None
            options = list(chain(*cuts) if is_choice else map(Sequence, product(*cuts)))
        case _:
            return None
    groups: dict[int, list[Pattern]] = {}
    for option in options:
        groups.setdefault(lengths(option)[0], []).append(option)
    return list(map(choice, groups.values())) if len(groups) <= most else None
