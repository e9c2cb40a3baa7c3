"""From a stem's letters back to the roots and templates that could have made it.

Templates that are alike in all but their vowels stand or fall together, as a group. A set of
groups is a number with a bit for each, so that one `&` tests a letter against them all.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from itertools import chain, groupby
from operator import and_, getitem, itemgetter
from typing import NamedTuple

from lexgen.arabic.morphology.notation import to_arabic
from lexgen.arabic.morphology.patterns import Patterns, Template, shape_of, typical
from lexgen.arabic.morphology.script import RADICALS
from lexgen.text.letters import bare

_DIGITS = "1234"
_RADICALS = tuple(RADICALS)
StemKind = tuple[str, str]
"""A paradigm and a weak end."""
Radicals = tuple[str, ...]
_Roots = dict[Radicals, str]  # the listed ones, by their radicals
_Picks = Callable[[tuple[str, ...]], tuple[str, ...]]
_Repeats = tuple[_Picks, _Picks] | None


@dataclass(eq=False)
class TemplateGroup:
    paradigm: str
    weak_end: str
    key: str
    shape: str
    first: str
    templates: list[Template]


@dataclass(eq=False)
class Match:
    """Templates that find the same root in some letters, and take it to have one shape."""

    root: _Picks  # out of the letters with RADICALS after them
    group: TemplateGroup  # the first of theirs
    templates: list[Template]

    @cached_property
    def texts(self) -> str:
        """A line for each template's."""
        return "\n".join([template.text for template in self.templates])


class _Reader(NamedTuple):
    picks: _Picks  # the root's letters, out of a stem's with RADICALS after them
    repeats: _Repeats  # two lists of places that must hold the same letters


class Matcher:
    """The templates of one length, for nouns or for verbs."""

    def __init__(self, groups: list[TemplateGroup], length: int, roots: _Roots) -> None:
        self._groups, self._roots = groups, roots
        self._by_reader: dict[_Reader, int] = defaultdict(int)
        self._by_shape: dict[tuple[str, str], int] = defaultdict(int)
        self._by_kind: dict[StemKind, int] = defaultdict(int)
        by_key: dict[str, int] = defaultdict(int)
        for number, group in enumerate(groups):
            bit = 1 << number
            self._by_reader[_reader(group.key, group.shape)] |= bit
            self._by_shape[group.first, group.shape] |= bit
            self._by_kind[group.paradigm, group.weak_end] |= bit
            by_key[group.key] |= bit
        self._by_letter = [_by_letter(by_key, place) for place in range(length if by_key else 0)]
        self._firsts = {first for first, _ in self._by_shape}
        self._readers = cache(self._find_readers)
        self._of_root = cache(self._find_of_root)
        self._matches = cache(self._find_matches)
        self.kinds = cache(self._find_kinds)

    def groups(self, letters: str, any_root: bool) -> int:
        """Those that give these letters with a listed root, or else with any."""
        source = with_radicals(letters)
        possible = reduce(and_, map(getitem, self._by_letter, source), -1)
        found, roots = 0, self._roots
        for picks, repeats, groups in self._readers(possible):
            if (root := roots.get(radicals := picks(source))) is None:
                if not any_root:
                    continue
                root = "".join(radicals)
            if not repeats or repeats[0](source) == repeats[1](source):
                found |= groups & self._of_root(typical(root))
        return found

    def matches(self, groups: int, kind: StemKind) -> list[Match]:
        """Those of one kind."""
        return self._matches(groups & self._by_kind.get(kind, 0))

    def keys(self, root: str) -> set[str]:
        """Those of the groups that take a root of this shape."""
        return {group.key for group in self._members(self._of_root(root))}

    def _find_kinds(self, groups: int) -> tuple[StemKind, ...]:
        return tuple(sorted([kind for kind, own in self._by_kind.items() if groups & own]))

    def _find_readers(self, groups: int) -> list[tuple[_Picks, _Repeats, int]]:
        return [(*reader, groups & own) for reader, own in self._by_reader.items() if groups & own]

    def _find_of_root(self, root: str) -> int:
        found = 0
        for first in self._firsts:
            shape = shape_of(root, first)
            found |= self._by_shape.get((first, shape), 0)
            if shape[1] in "WJ":  # some hollow roots keep their middle radical: اِسْتَحْوَذَ
                found |= self._by_shape.get((first, shape[0] + "23"), 0)
        return found

    def _find_matches(self, groups: int) -> list[Match]:
        found = []
        for picks, run in groupby(self._members(groups), lambda g: _reader(g.key, g.shape).picks):
            alike = list(run)
            found.append(Match(picks, alike[0], [t for group in alike for t in group.templates]))
        return found

    def _members(self, groups: int) -> Iterator[TemplateGroup]:
        while groups:
            lowest = groups & -groups
            yield self._groups[lowest.bit_length() - 1]
            groups ^= lowest


class Matchers(dict[int, Matcher]):
    """That of each length, for nouns or else verbs. Their templates are made when asked for."""

    def __init__(self, patterns: Patterns, roots: _Roots, of_nouns: bool) -> None:
        super().__init__()
        self._patterns, self._roots, self._of_nouns = patterns, roots, of_nouns

    def __missing__(self, length: int) -> Matcher:
        self[length] = Matcher(self._groups.get(length, []), length, self._roots)
        return self[length]

    @cached_property
    def _groups(self) -> dict[int, list[TemplateGroup]]:
        return _groups(self._patterns, self._of_nouns)

    def stems(self) -> Iterator[str]:
        """The letters of every stem of a listed root."""

        @cache
        def keys(root: str) -> str:
            return " ".join([key for length in self._groups for key in self[length].keys(root)])

        def filled(root: str) -> list[str]:
            text = keys(typical(root))
            for digit, radical in zip(_DIGITS, root, strict=False):
                text = text.replace(digit, radical)
            return text.split()

        return chain.from_iterable(map(filled, self._roots.values()))


def with_radicals(letters: str) -> tuple[str, ...]:
    return tuple(letters) + _RADICALS


def _groups(patterns: Patterns, of_nouns: bool) -> dict[int, list[TemplateGroup]]:
    """By their length. Their order, by layout and then by key, settles ties among readings."""
    keys: dict[tuple[str, str, str], dict[tuple[str, str], list[Template]]] = {}
    for pattern in (p for p in patterns.all if (p.paradigm == "noun") == of_nouns):
        for shape, stems in patterns.templates(pattern).items():
            for stem in stems:
                alike = keys.setdefault((pattern.paradigm, stem.weak_end, stem.key), {})
                alike.setdefault((shape, pattern.first), []).append(stem)
    layouts: dict[tuple[str, str, str], list[TemplateGroup]] = {}
    for (paradigm, weak_end, key), alike in keys.items():
        layout = "".join(["1" if sign in _DIGITS else "-" for sign in key])
        layouts.setdefault((paradigm, weak_end, layout), []).extend(
            [TemplateGroup(paradigm, weak_end, key, *pair, stems) for pair, stems in alike.items()]
        )
    found: dict[int, list[TemplateGroup]] = {}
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
    ones, others = [one for one, _ in repeats], [other for _, other in repeats]
    # With a first place in common, since `itemgetter` gives a tuple only for two or more.
    return _Reader(_picks(*places), (_picks(0, *ones), _picks(0, *others)) if repeats else None)
