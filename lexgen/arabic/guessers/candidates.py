"""A word's possible readings: one by one, in groups, and in columns for many words."""

from collections.abc import Sequence
from itertools import chain, islice
from operator import add
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.context import Role

_Places = NDArray[np.intp]
_Objects = NDArray[np.object_]


class Candidate(NamedTuple):
    weight: float  # uses in a million words
    text: str
    role: Role
    listed: bool
    proclitics: tuple[str, ...] = ()
    is_name: bool = False
    stem: str = ""  # without clitics or ending
    pattern: str = ""


class CandidateGroup(NamedTuple):
    """Those that differ only in their endings.

    Each is `head` and one of `ends`, and weighs `base` times its share.
    """

    base: float
    head: str
    shares: Sequence[float]
    ends: Sequence[str]
    roles: Sequence[Role]
    listed: bool
    proclitics: tuple[str, ...]
    is_name: bool
    stem: str
    pattern: str

    def candidates(self) -> list[Candidate]:
        return [
            Candidate(self.base * share, self.head + end, role, *self[5:])
            for share, end, role in zip(self.shares, self.ends, self.roles, strict=True)
        ]


def alone(candidates: Sequence[Candidate]) -> list[CandidateGroup]:
    """Each in a group of its own."""
    return [CandidateGroup(c.weight, c.text, (1,), ("",), (c.role,), *c[3:]) for c in candidates]


class CandidateTable(NamedTuple):
    """A row for each candidate. A word's stand together."""

    words: int
    groups: Sequence[CandidateGroup]
    owners: _Places  # the word of each row
    sources: _Places  # and its group
    weights: NDArray[np.float64]
    texts: _Objects
    roles: _Objects

    def of_groups(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each row, its group's value."""
        return values.take(self.sources)

    def where(self, rows: NDArray[Any]) -> "CandidateTable":
        columns = self.owners, self.sources, self.weights, self.texts, self.roles
        return CandidateTable(self.words, self.groups, *[column[rows] for column in columns])

    def beside(self, other: "CandidateTable") -> "CandidateTable":
        """With more candidates of the same words."""
        other = other._replace(sources=other.sources + len(self.groups))
        columns: list[Any] = list(map(np.concatenate, zip(self[2:], other[2:], strict=True)))
        both = CandidateTable(self.words, [*self.groups, *other.groups], *columns)
        return both.where(np.argsort(both.owners, kind="stable"))

    def heaviest_first(self) -> "CandidateTable":
        return self.where(np.lexsort((-self.weights, self.owners)))

    def totals(self, values: NDArray[Any]) -> NDArray[Any]:
        """Of each word."""
        return np.bincount(self.owners, values, self.words)

    def lists(self) -> list[list[Candidate]]:
        columns = self.weights.tolist(), self.texts, self.roles, self.sources.tolist()
        rows = (
            Candidate(weight, text, role, *self.groups[source][5:])
            for weight, text, role, source in zip(*columns, strict=True)
        )
        return [list(islice(rows, size)) for size in np.bincount(self.owners, None, self.words)]


def table_of(words: Sequence[Sequence[CandidateGroup]]) -> CandidateTable:
    """In the order of the groups, and of their endings."""
    groups = list(chain.from_iterable(words))
    bases, heads, shares, ends, roles = islice(zip(*groups, strict=True), 5) if groups else [()] * 5
    sources = np.repeat(np.arange(len(groups)), list(map(len, shares)))
    owners = np.repeat(np.arange(len(words)), list(map(len, words))).take(sources)
    weights = np.array(bases, float).take(sources) * np.fromiter(chain(*shares), float)
    texts = map(add, np.fromiter(heads, object).take(sources), chain(*ends))
    objects = np.fromiter(texts, object), np.fromiter(chain(*roles), object)
    return CandidateTable(len(words), groups, owners, sources, weights, *objects)


def numbered(owners: _Places, values: NDArray[Any]) -> _Places:
    """A number from 0 for each distinct pair. The values are under 2**32."""
    return np.unique(owners.astype(np.int64) << 32 | values, return_inverse=True)[1]
