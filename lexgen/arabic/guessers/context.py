"""How well two readings go together, by the rows of the pack's context.tsv."""

import re
from functools import cache, reduce
from math import prod
from operator import or_
from sys import intern
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Prefix, Suffix
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.stems import Stem
from lexgen.arabic.morphology.tables import Cells, Features, items
from lexgen.text.letters import bare

_OF_KIND = re.compile("pos=|Case=|Mood=|Aspect=|construct|definite|preposition|conjunction")
_OF_TAG = re.compile("(?!root=|word=|Form=|Kind=(?!verbal-noun)|free|plain|nominal|closed)")
_is_of_kind, _is_of_tag = cache(_OF_KIND.match), cache(_OF_TAG.match)


class Role(NamedTuple):
    """The rows that a reading fits as their left word and as their right, one bit for each."""

    left: int
    right: int
    tag: str = ""  # its grammar, whatever rows the table has
    kind: str = ""  # the part of that which its neighbours decide


class _Side:
    """One column of the table: the rows that need each tag, and those that deny it."""

    def __init__(self, table: list[Cells], column: str) -> None:
        self._every = (1 << len(table)) - 1
        self.needing: dict[str, int] = {}
        self.denying: dict[str, int] = {}
        for number, row in enumerate(table):
            for tag in items(row[column]):
                rows, name = (self.denying, tag[1:]) if tag[0] == "!" else (self.needing, tag)
                rows[name] = rows.get(name, 0) | 1 << number

    def rows(self, tags: frozenset[str]) -> int:
        unmet = [rows for tag, rows in self.needing.items() if tag not in tags]
        unmet += [self.denying[tag] for tag in tags if tag in self.denying]
        return self._every & ~reduce(or_, unmet, 0)


class ContextModel:
    def __init__(self, table: list[Cells]) -> None:
        self._sides = _Side(table, "left"), _Side(table, "right")
        self._mentioned = frozenset(
            t for side in self._sides for t in (*side.needing, *side.denying)
        )
        self._roots = {tag[5:] for tag in self._mentioned if tag.startswith("root=")}
        self._factors = [(1 << number, float(row["factor"])) for number, row in enumerate(table)]
        self.role, self.tagged = cache(self._role), cache(self._tagged)
        self.affinity = cache(self._affinity)
        self._with_suffixes = cache(self._find_with_suffixes)

    def roles_of(
        self, prefix: Prefix, stem: Stem | FunctionWord, suffixes: tuple[Suffix | None, ...]
    ) -> tuple[Role, ...]:
        """That with each suffix."""
        own = prefix.tags
        if stem.root in self._roots:
            own |= {f"root={stem.root}"}
        if isinstance(stem, FunctionWord):
            own |= stem.tags | self._mentioned.intersection([f"word={bare(stem.text)}"])
        return self._with_suffixes(stem.features, own, suffixes)

    def _role(self, tags: frozenset[str]) -> Role:
        return Role(self._sides[0].rows(tags), self._sides[1].rows(tags))

    def _affinity(self, rows: int) -> float:
        """How well two readings go together: `rows` is the first's `left` & the next's `right`."""
        return prod([factor for row, factor in self._factors if rows & row])

    def _find_with_suffixes(
        self, features: Features, own: frozenset[str], suffixes: tuple[Suffix | None, ...]
    ) -> tuple[Role, ...]:
        bound = own | {"pronoun"}
        return tuple(
            self.tagged(features + suffix.features, bound if suffix.has_pronoun else own)
            if suffix
            else self.tagged(features, own)
            for suffix in suffixes
        )

    def _tagged(self, features: Features, own: frozenset[str]) -> Role:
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
        (left, right, _, _), names = self.role(self._mentioned & tags), sorted(tags)
        tag, kind = " ".join(filter(_is_of_tag, names)), " ".join(filter(_is_of_kind, names))
        return Role(left, right, intern(tag), intern(kind))
