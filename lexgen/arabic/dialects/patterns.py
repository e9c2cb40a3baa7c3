"""A dialect's stem patterns, looked up by a stem's letters."""

import re
from collections.abc import Iterator
from functools import cache
from math import log
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.dialects.affixes import CLOSED, DOUBLED, IN_A, IN_I, SOUND, VERBS, Slot
from lexgen.arabic.dialects.notation import LATIN, RADICALS, VOWELS, spellings
from lexgen.arabic.dialects.tables import Tables, choices

_TO_LATIN = str.maketrans(LATIN)
_DIGIT = re.compile(f"[{RADICALS}]")
_NO_RADICAL = re.compile("[اىة]")


class StemPattern(NamedTuple):
    name: str  # its host and its cell
    whole: str  # as the table has it
    said: str  # without the vowel or the ة that its endings give it
    kind: str  # a noun's, or a verb's form
    standard: str  # the pattern of the standard verb from which it comes
    score: float
    is_feminine: bool


Matches = list[tuple[str, list[StemPattern]]]
"""Radicals in Latin letters, and the patterns that have them in the same places."""


def stems_of(host: str, cell: str) -> Iterator[tuple[Slot, str, bool]]:
    """The slots that a stem fills, how it is said in each, and whether it ends in ة."""
    said, *others = choices(cell)
    if host not in VERBS:
        if is_feminine := said.endswith("ap") and host == "noun":
            said = said[:-2]
        yield (host, IN_A if said[-1] in VOWELS else SOUND), said, is_feminine
    elif said[-1] in "AI":
        yield (host, IN_A if said[-1] == "A" else IN_I), said[:-1], False
    elif said[-1] == said[-2:-1]:
        yield (host, DOUBLED), said, False
    else:
        yield (host, SOUND), said, False
        yield (host, CLOSED), others[0] if others else said, False


def stem_spellings(slot: Slot, said: str) -> dict[str, float]:
    """An imperfect's first vowel stands behind its person's letter."""
    return spellings(said, slot[0] != "imperfect", slot[0] not in VERBS and slot[1] == IN_A)


class StemPatterns:
    def __init__(self, tables: Tables) -> None:
        self.all: list[tuple[Slot, StemPattern]] = []
        for row in tables.get("nouns", ()):
            self._add("noun", row["pattern"], row["kind"], row)
        for row in tables.get("verbs", ()):
            for host in VERBS:
                if row[host]:
                    self._add(host, row[host], row["form"], row)
        self._shapes: dict[tuple[Slot, int], dict[tuple[int, ...], dict[str, list[StemPattern]]]]
        self._shapes = {}
        for slot, pattern in self.all:
            for letters in stem_spellings(slot, pattern.said):
                places = tuple(found.start() for found in _DIGIT.finditer(letters))
                shapes = self._shapes.setdefault((slot, len(letters)), {}).setdefault(places, {})
                shapes.setdefault(_DIGIT.sub("", letters), []).append(pattern)

    def matching(self, key: str, slot: Slot) -> Matches:
        found = []
        for places, shapes in self._shapes.get((slot, len(key)), {}).items():
            radicals, others = _pickers(places, len(key))
            if patterns := shapes.get("".join(others(key))):
                root = "".join(radicals(key))
                root = f"ء{root[1:]}" if key[0] == "ا" and not places[0] else root
                if not _NO_RADICAL.search(root):
                    found.append((root.translate(_TO_LATIN), patterns))
        return found

    def _add(self, host: str, cell: str, kind: str, row: dict[str, str]) -> None:
        score, name = log(float(row["weight"])), f"{host} {cell}"
        self.all += [
            (slot, StemPattern(name, cell, said, kind, row["standard"], score, is_feminine))
            for slot, said, is_feminine in stems_of(host, cell)
        ]


@cache
def _pickers(places: tuple[int, ...], size: int) -> "tuple[itemgetter[slice], itemgetter[slice]]":
    """Of the letters in these places, and of the others."""
    others = [place for place in range(size) if place not in places]
    return tuple(  # type: ignore[return-value]
        itemgetter(slice(0), slice(0), *own) for own in (places, others)
    )


def filler(root: str) -> dict[int, str]:
    """For `str.translate`, which puts the radicals into a pattern."""
    return dict(zip(map(ord, RADICALS), root, strict=False))
