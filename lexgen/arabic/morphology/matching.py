"""From a stem's letters back to the roots and templates that could have made it.

Templates that are alike in all but their vowels stand or fall together, as a group. A set of
groups is a number with a bit for each, so that one `&` tests a letter against them all.
"""

from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from functools import cache, partial
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.morphology.notation import to_arabic
from lexgen.arabic.morphology.patterns import PARADIGMS, Patterns, Template, shape_of
from lexgen.arabic.morphology.script import RADICALS
from lexgen.text.letters import bare

_DIGITS = "1234"
_Picks = Callable[[str], tuple[str, ...]]
_Repeats = tuple[tuple[int, int], ...]


class _Group(NamedTuple):
    paradigm: str
    weak_end: str
    key: str
    shape: str
    first: str
    templates: list[Template]


class _Reader(NamedTuple):
    picks: _Picks  # the root's letters, out of a stem's with RADICALS after them
    repeats: _Repeats  # places that must hold the same letter


class Matcher:
    """The templates of one length."""

    def __init__(self, groups: list[_Group], length: int) -> None:
        self._groups = groups
        self._by_reader: dict[_Reader, int] = defaultdict(int)
        self._by_shape: dict[tuple[str, str], int] = defaultdict(int)
        self._by_end: dict[tuple[str, str], int] = defaultdict(int)
        by_key: dict[str, int] = defaultdict(int)
        for number, (paradigm, weak_end, key, shape, first, _) in enumerate(self._groups):
            bit = 1 << number
            self._by_reader[_reader(key, shape)] |= bit
            self._by_shape[first, shape] |= bit
            self._by_end[paradigm, weak_end] |= bit
            by_key[key] |= bit
        self._by_letter = [_by_letter(by_key, place) for place in range(length if by_key else 0)]
        self._firsts = {first for first, _ in self._by_shape}
        self._readers = cache(self._find_readers)
        self._of_shape = cache(self._find_of_shape)
        self._members = cache(self._find_members)
        self.weak_ends = cache(self._find_weak_ends)

    def groups(self, letters: str, roots: Container[str] | None) -> int:
        """Those that give these letters with one of the roots, or else with any root."""
        possible = -1
        for by_letter, letter in zip(self._by_letter, letters, strict=False):
            possible &= by_letter.get(letter, 0)
        found, source = 0, letters + RADICALS
        for picks, repeats, groups in self._readers(possible):
            root = "".join(picks(source))
            if roots is not None and root not in roots:
                continue
            if not repeats or all(letters[one] == letters[other] for one, other in repeats):
                found |= groups & self._of_shape(root)
        return found

    def matches(
        self, groups: int, letters: str, paradigm: str, weak_end: str
    ) -> Iterator[tuple[str, bool, list[Template]]]:
        """Roots with their templates, and whether the root behaves as its shape usually does."""
        for picks, group in self._members(groups & self._by_end.get((paradigm, weak_end), 0)):
            root = "".join(picks(letters + RADICALS))
            yield root, shape_of(root, group.first) == group.shape, group.templates

    def _find_weak_ends(self, groups: int) -> dict[str, tuple[str, ...]]:
        """By paradigm."""
        ends = sorted(pair for pair, own in self._by_end.items() if groups & own)
        return {name: tuple([end for own, end in ends if own == name]) for name in PARADIGMS}

    def _find_readers(self, groups: int) -> list[tuple[_Picks, _Repeats, int]]:
        return [(*reader, groups & own) for reader, own in self._by_reader.items() if groups & own]

    def _find_of_shape(self, root: str) -> int:
        found = 0
        for first in self._firsts:
            shape = shape_of(root, first)
            found |= self._by_shape.get((first, shape), 0)
            if shape[1] in "WJ":  # some hollow roots keep their middle radical: اِسْتَحْوَذَ
                found |= self._by_shape.get((first, shape[0] + "23"), 0)
        return found

    def _find_members(self, groups: int) -> list[tuple[_Picks, _Group]]:
        members = []
        while groups:
            lowest = groups & -groups
            group = self._groups[lowest.bit_length() - 1]
            members.append((_reader(group.key, group.shape).picks, group))
            groups ^= lowest
        return members


def matchers(patterns: Patterns) -> Callable[[int], Matcher]:
    """Gives the matcher of each length. The templates are made when the first is asked for."""
    groups = cache(partial(_groups, patterns))
    return cache(lambda length: Matcher(groups().get(length, []), length))


def _groups(patterns: Patterns) -> dict[int, list[_Group]]:
    """By their length. Their order, by layout and then by key, settles ties among readings."""
    keys: dict[tuple[str, str, str], dict[tuple[str, str], list[Template]]] = {}
    for pattern in patterns.all:
        for shape, stems in patterns.templates(pattern).items():
            for stem in stems:
                alike = keys.setdefault((pattern.paradigm, stem.weak_end, stem.key), {})
                alike.setdefault((shape, pattern.first), []).append(stem)
    layouts: dict[tuple[str, str, str], list[_Group]] = {}
    for (paradigm, weak_end, key), alike in keys.items():
        layout = "".join(["1" if sign in _DIGITS else "-" for sign in key])
        layouts.setdefault((paradigm, weak_end, layout), []).extend(
            [_Group(paradigm, weak_end, key, *pair, stems) for pair, stems in alike.items()]
        )
    found: dict[int, list[_Group]] = {}
    for (_, _, layout), groups in layouts.items():
        found.setdefault(len(layout), []).extend(groups)
    return found


def _by_letter(by_key: dict[str, int], place: int) -> dict[str, int]:
    """The groups that can have each letter in this place."""
    by_sign: dict[str, int] = defaultdict(int)
    for key, groups in by_key.items():
        by_sign[key[place]] |= groups
    radical = sum(by_sign.pop(digit, 0) for digit in _DIGITS)
    for letter in RADICALS:
        by_sign[letter] |= radical
    return by_sign


@cache
def _place_among_radicals(sign: str) -> int:
    """From their end, so that it is the same whatever letters stand before them."""
    letter = bare(to_arabic({"W": "w", "J": "y"}.get(sign, sign)))
    return RADICALS.index(letter) - len(RADICALS)


@cache
def _picks(*places: int) -> _Picks:
    """One object for each choice of places, so that readers that are alike are equal."""
    return itemgetter(*places)


@cache
def _reader(key: str, shape: str) -> _Reader:
    places = [key.index(x) if x in _DIGITS else _place_among_radicals(x) for x in shape]
    repeats = [(key.index(x), n) for n, x in enumerate(key) if x in _DIGITS and key.index(x) < n]
    return _Reader(_picks(*places), tuple(repeats))
