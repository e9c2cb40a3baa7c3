"""How well two readings go together, by the rows of data/context.tsv."""

from collections.abc import Callable, Sequence
from functools import cache, reduce
from math import prod
from operator import or_
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Suffix
from lexgen.arabic.morphology.analyzer import Form
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.script import bare
from lexgen.arabic.morphology.tables import Features, items, table


class Role(NamedTuple):
    """The rows that a reading fits as their left word and as their right, one bit for each."""

    left: int
    right: int


class _Side:
    """One column of the table: the rows that need each tag, and those that deny it."""

    def __init__(self, column: str) -> None:
        self._every = (1 << len(table("context"))) - 1
        self.needing: dict[str, int] = {}
        self.denying: dict[str, int] = {}
        for number, row in enumerate(table("context")):
            for tag in items(row[column]):
                rows, name = (self.denying, tag[1:]) if tag[0] == "!" else (self.needing, tag)
                rows[name] = rows.get(name, 0) | 1 << number

    def rows(self, tags: frozenset[str]) -> int:
        unmet = [rows for tag, rows in self.needing.items() if tag not in tags]
        unmet += [self.denying[tag] for tag in tags if tag in self.denying]
        return self._every & ~reduce(or_, unmet, 0)


@cache
def _sides() -> tuple[_Side, _Side]:
    return _Side("left"), _Side("right")


@cache
def _mentioned() -> frozenset[str]:
    return frozenset(tag for side in _sides() for tag in (*side.needing, *side.denying))


@cache
def role(tags: frozenset[str]) -> Role:
    return Role(*(side.rows(tags) for side in _sides()))


@cache
def affinity(rows: int) -> float:
    """How well two readings go together, given the first one's `left` & the second's `right`."""
    return prod([factor for row, factor in _factors() if rows & row])


@cache
def _factors() -> list[tuple[int, float]]:
    return [(1 << number, float(row["factor"])) for number, row in enumerate(table("context"))]


def roles_of(forms: Sequence[Form]) -> list[Role]:
    """The forms differ only in their suffixes."""
    prefix, stem = forms[0].prefix, forms[0].stem
    own = _mentioned().intersection([f"root={stem.root}"])
    if isinstance(stem, FunctionWord):
        own |= stem.tags | _mentioned().intersection([f"word={bare(stem.text)}"])
    with_suffix = _with_suffix(stem.features, prefix.tags | own)
    return [with_suffix(form.suffix) for form in forms]


@cache
def _with_suffix(features: Features, own: frozenset[str]) -> Callable[[Suffix | None], Role]:
    @cache
    def with_suffix(suffix: Suffix | None) -> Role:
        if suffix is None:
            return tagged(features, own)
        return tagged(features + suffix.features, own | {"pronoun"} if suffix.has_pronoun else own)

    return with_suffix


@cache
def tagged(features: Features, own: frozenset[str]) -> Role:
    values = dict(reversed(features))  # a broken plural's number overrides its ending's
    tags = {f"{name}={value}" for name, value in values.items()} | own
    if "preposition" not in tags:
        tags.add("free")
        if "conjunction" not in tags:
            tags.add("plain")
    if values.get("pos") in ("NOUN", "ADJ", "PROPN", "NUM"):
        is_open = "Definite=Cons" in tags and "pronoun" not in tags
        tags |= {"nominal", "construct" if is_open else "closed"}
        if not tags.isdisjoint(("Definite=Def", "pronoun", "pos=PROPN")):
            tags.add("definite")
    return role(_mentioned() & tags)
