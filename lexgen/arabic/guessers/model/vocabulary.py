"""The words met so far, with their likeliest readings, in arrays."""

from array import array
from collections.abc import Sequence
from functools import cache
from itertools import count, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.candidates import (
    Candidate,
    CandidateTable,
    alone,
    numbered,
    table_of,
)
from lexgen.arabic.guessers.context import ContextModel, Role
from lexgen.arabic.guessers.model.weights import Floats, Places, hashed, hashes
from lexgen.arabic.morphology.script import loose
from lexgen.rules.bulk.bits import places_in

WIDTH = 12  # the most readings of a word among which its phrase chooses
MOST_TEXTS = 16
START, END = 0, 1
_FAINT = 4e-3  # a reading of a lower probability is as good as never chosen
_OF_WORDS = {"word": "I", "shape": "I", "first": "q", "size": "q", "first_share": "q"}
_OF_TEXTS = {"share": "f"}
_OF_READINGS = {"role": "I", "stem": "I", "score": "f", "text": "B"}
_OF_ROLES = {"tag": "I", "kind": "I", "left": "I", "right": "I"}
_Reals = NDArray[np.float64]


class KnownWords:
    """A word is a row, which has `size` readings from its `first`; a reading has a role."""

    def __init__(self, context: ContextModel) -> None:
        self._context = context
        self._columns: dict[str, array[Any]] = {
            name: array(code)
            for name, code in (_OF_WORDS | _OF_TEXTS | _OF_READINGS | _OF_ROLES).items()
        }
        self._texts: list[str] = []  # a line for each; a reading's `text` is a place among them
        self._number = cache(self._add_role)
        self._lefts: dict[int, int] = {}
        self._rights: dict[int, int] = {}
        self._affinities = np.zeros((0, 0), np.float32)
        self.add(["start", "end"], table_of([[], []]))

    def add(self, words: Sequence[str], table: CandidateTable, users: Sequence[bool] = ()) -> range:
        """Their rows. What a user's own text or corrections say of a word outweighs the model's.

        Each word's candidates stand likeliest first. `users` says of each if it is such a word.
        """
        is_users = np.array(users or [False] * len(words))
        words, table = self._with_one_each(list(words), table)
        shares = table.weights / table.totals(table.weights)[table.owners]
        faint = np.where(is_users, 0, _FAINT)[table.owners]
        is_kept = (places_in(table.owners) < WIDTH) & (shares >= faint)
        first_row, texts = len(self._texts), self._add_texts(table, shares, is_kept, faint)
        stems = hashes([group.stem or group.head for group in table.groups])
        kept = table.where(is_kept)
        sizes, of_users = np.bincount(kept.owners), is_users[kept.owners]
        letters = loose("\n".join(words)).split("\n")  # so that plain spelling has their features
        self._extend(
            first=len(self._columns["role"]) + np.cumsum(sizes) - sizes,
            size=sizes,
            word=np.where(is_users, hashed(""), hashes(letters)),
            shape=hashes(map(_shape, letters)),
            role=np.fromiter(map(self._number, kept.roles), np.uint32),
            stem=np.where(of_users, hashed(""), kept.of_groups(stems)),
            score=np.log(shares[is_kept]) * (1 + of_users),
            text=texts[is_kept],
        )
        return range(first_row, len(self._texts))

    def _with_one_each(
        self, words: list[str], table: CandidateTable
    ) -> tuple[list[str], CandidateTable]:
        """A word with no reading gets one that is empty, and is named by its kind."""
        empty = np.flatnonzero(np.bincount(table.owners, None, table.words) == 0)
        if not len(empty):
            return words, table
        groups: list[list[Candidate]] = [[] for _ in words]
        for n in empty.tolist():
            if self._texts:  # it is not the start or the end
                words[n] = "number" if words[n][:1].isdigit() else "foreign"
            tag = words[n]
            role = self._context.role(frozenset({tag}))._replace(tag=tag, kind=tag)
            groups[n] = [Candidate(1, "", role, False)]
        return words, table.beside(table_of(list(map(alone, groups))))

    def _add_texts(
        self, table: CandidateTable, shares: _Reals, is_kept: NDArray[np.bool_], faint: _Reals
    ) -> Places:
        """Keep those of the kept readings, and then the likeliest. Gives each reading's place."""
        seen: dict[str, int] = {}
        firsts = np.fromiter(map(seen.setdefault, table.texts, count()), np.intp)
        texts = numbered(table.owners, firsts)
        rows = np.unique(texts, return_index=True)[1]  # the first with each text
        owners, totals = table.owners[rows], np.bincount(texts, shares)
        is_chosen = np.bincount(texts, is_kept) > 0
        order = np.lexsort((rows, -totals, ~is_chosen, owners))
        order = order[(places_in(owners[order]) < MOST_TEXTS) & (totals >= faint[rows])[order]]
        order = order[np.lexsort((rows[order], -totals[order], owners[order]))]
        places, sizes = np.zeros(len(rows), np.intp), np.bincount(owners[order])
        places[order] = places_in(owners[order])
        self._extend(first_share=len(self._columns["share"]) + np.cumsum(sizes) - sizes)
        self._extend(share=totals[order])
        lines = iter(table.texts[rows[order]].tolist())
        self._texts += ["\n".join(islice(lines, size)) for size in sizes.tolist()]
        return places[texts]

    def _extend(self, **columns: NDArray[Any]) -> None:
        for name, values in columns.items():
            column = self._columns[name]
            column.frombytes(values.astype(column.typecode).tobytes())

    def size(self, row: int) -> int:
        """How many of its likeliest readings a phrase chooses among."""
        return int(self._columns["size"][row])

    def take(self, column: str, places: Places | NDArray[np.uint32]) -> NDArray[Any]:
        values = self._columns[column]
        return np.frombuffer(values, values.typecode).take(places)

    def texts(self, row: int) -> list[str]:
        """The likeliest first. A word with no reading has one that is empty."""
        return self._texts[row].split("\n")

    def probabilities(self, row: int) -> tuple[list[str], Sequence[float]]:
        """Its texts, and that of each."""
        texts, first = self._texts[row].splitlines(), self._columns["first_share"][row]
        return texts, self._columns["share"][first : first + len(texts)]

    def affinities(self) -> Floats:
        """Log factors, by a role's `left` and the next one's `right`."""
        known, affinity = self._affinities, self._context.affinity
        if known.shape != (shape := (len(self._lefts), len(self._rights))):
            self._affinities = np.zeros(shape, np.float32)
            self._affinities[: known.shape[0], : known.shape[1]] = known
            rights = list(self._rights)
            for left, row in self._lefts.items():
                done = known.shape[1] if row < known.shape[0] else 0
                factors = [affinity(left & right) or 1e-9 for right in rights[done:]]
                self._affinities[row, done:] = np.log(factors)
        return self._affinities

    def _add_role(self, role: Role) -> int:
        left = self._lefts.setdefault(role.left, len(self._lefts))
        right = self._rights.setdefault(role.right, len(self._rights))
        values = hashed(role.tag), hashed(role.kind), left, right
        for name, value in zip(_OF_ROLES, values, strict=True):
            self._columns[name].append(value)
        return len(self._columns["tag"]) - 1


def _shape(letters: str) -> str:
    """A short word, or the letters of a longer one that are likely to be affixes."""
    if len(letters) < 4:
        return letters
    start = letters[: letters.find("ال", 0, 4) + 2] if "ال" in letters[:4] else letters[0]
    return f"{start} {letters[-1] if letters[-1] in 'اهنيتم' else ''}"
