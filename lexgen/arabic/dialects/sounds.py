"""The other sounds that speakers give to ق, ث and their like, by the rows of sounds.tsv."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from math import exp, log
from typing import NamedTuple

from lexgen.arabic.dialects.notation import LETTER, SAID_AS, SILENT
from lexgen.arabic.dialects.stems import DialectStem
from lexgen.arabic.dialects.weights import Features, FeatureWeights
from lexgen.arabic.morphology.tables import Cells

STANDARD = "standard"  # the row for a word that is read as standard Arabic
# The tables show which sounds a word allows, and not how many speakers use each.
_LOWEST = log(0.25)
_TAGGED = log(50)  # for a word that has a row's name as a tag


class Sounding(NamedTuple):
    score: float
    letters: tuple[tuple[str, str], ...]  # each that has another's sound, and that other
    features: Features


class OtherSounds:
    def __init__(self, rows: Iterable[Cells], weights: FeatureWeights) -> None:
        self._weights = weights
        self._rows = [(row["name"], log(float(row["weight"])), _pairs(row["said"])) for row in rows]
        self._standard = next((own for name, _, own in self._rows if name == STANDARD), {})
        self._varying = frozenset(letter for _, _, own in self._rows for letter in own)
        self._ways = lru_cache(1 << 14)(self._find_ways)

    def ways(self, letters: str, stem: DialectStem, tags: frozenset[str]) -> list[Sounding]:
        """The likeliest first."""
        if self._varying.isdisjoint(letters):
            return _USUAL
        varying = "".join(sorted(self._varying.intersection(letters)))
        about = stem.source, stem.commonness, stem.pattern or stem.kind, stem.root, tags
        return self._ways(varying, *about)

    def standard(self, reading: str) -> str:
        return said_so(reading, tuple(self._standard.items()))

    def _find_ways(
        self, varying: str, source: str, commonness: int, kind: str, root: str, tags: frozenset[str]
    ) -> list[Sounding]:
        found, total = [Sounding(0.0, (), ())], 1.0
        for name, prior, pairs in self._rows:
            if own := tuple(pair for pair in pairs.items() if pair[0] in varying):
                features = (
                    *[f"sound {name} {letter}" for letter, _ in own],
                    f"sound {name} {source} {commonness}",
                    f"sound {name} {kind}",
                    *[f"sound {name} {letter} of {root}" for letter, _ in own if root],
                )
                total += exp(score := prior + _TAGGED * (name in tags))
                found.append(
                    Sounding(score + max(self._weights.total(features), _LOWEST), own, features)
                )
        return sorted([way._replace(score=way.score - log(total)) for way in found], reverse=True)


_USUAL = [Sounding(0.0, (), ())]


def said_so(reading: str, letters: Iterable[tuple[str, str]]) -> str:
    for letter, other in letters:
        if letter in reading:
            reading = _plain(letter).sub(f"{letter}{SAID_AS}{other}", reading)
    return reading


@cache
def _plain(letter: str) -> re.Pattern[str]:
    """Where it has no sound of its own yet."""
    return re.compile(f"(?<!{SAID_AS}){letter}(?![{SAID_AS}{SILENT}])")


def _pairs(cell: str) -> dict[str, str]:
    return {LETTER[pair[0]]: LETTER[pair[2]] for pair in cell.split()}
