"""The words met so far, with their likeliest readings, in arrays."""

from array import array
from collections.abc import Sequence
from math import log
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.context import ContextModel, Role
from lexgen.arabic.guessers.model.weights import Floats, Places, hashed, hashes
from lexgen.arabic.guessers.readings import Candidate
from lexgen.arabic.morphology.script import loose

WIDTH = 12  # the most readings of a word among which its phrase chooses
MOST_TEXTS = 16
START, END = 0, 1
_FAINT = 4e-3  # a reading of a lower probability is as good as never chosen
_OF_WORDS = {"word": "I", "shape": "I", "first": "q", "size": "q"}
_OF_READINGS = {"role": "I", "stem": "I", "score": "f", "text": "B"}
_OF_ROLES = {"tag": "I", "kind": "I", "left": "I", "right": "I"}


class KnownWords:
    """A word is a row, which has `size` readings from its `first`; a reading has a role."""

    def __init__(self, context: ContextModel) -> None:
        self._context = context
        self._columns: dict[str, array[Any]] = {
            name: array(code) for name, code in (_OF_WORDS | _OF_READINGS | _OF_ROLES).items()
        }
        self._texts: list[str] = []  # a line for each; a reading's `text` is a place among them
        self._shares, self._first_shares = array("f"), array("q")
        self._roles: dict[Role, int] = {}
        self._lefts: dict[int, int] = {}
        self._rights: dict[int, int] = {}
        self._affinities = np.zeros((0, 0), np.float32)
        for name in "start", "end":
            self.add(name, [])

    def add(self, word: str, candidates: Sequence[Candidate], is_users: bool = False) -> int:
        """Its row. What a user's own text or corrections say of a word outweighs the model's."""
        shares: dict[str, float] = {}
        total = sum([c.weight for c in candidates])
        for c in candidates:
            shares[c.text] = shares.get(c.text, 0) + c.weight / total
        least = 0 if is_users else _FAINT
        kept = self.kept(candidates, least)
        chosen = {c.text for c in kept}
        texts = sorted(shares, key=shares.__getitem__, reverse=True)
        others = [text for text in texts if text not in chosen and shares[text] >= least]
        chosen.update(others[: MOST_TEXTS - len(chosen)])
        texts = list(filter(chosen.__contains__, texts))
        self._first_shares.append(len(self._shares))
        self._shares.extend(map(shares.__getitem__, texts))
        columns, roles = self._columns, self._roles
        columns["first"].append(len(columns["role"]))
        columns["size"].append(len(kept) or 1)
        if not kept:
            is_edge = len(self._texts) <= END
            word = word if is_edge else "number" if word[:1].isdigit() else "foreign"
            role = self._context.role(frozenset({word}))._replace(tag=word, kind=word)
            kept, total, texts = [Candidate(1, "", role, False)], 1, [""]
        columns["role"].extend([roles.get(c.role) or self._number(c.role) for c in kept])
        columns["stem"].frombytes(
            hashes(["" if is_users else c.stem or c.text for c in kept]).tobytes()
        )
        columns["score"].extend([log(c.weight / total) * (1 + is_users) for c in kept])
        columns["text"].extend([texts.index(c.text) for c in kept])
        letters = loose(word)  # so that plain spelling has the same features
        columns["word"].append(hashed("" if is_users else letters))
        columns["shape"].append(hashed(_shape(letters)))
        self._texts.append("\n".join(texts))
        return len(self._texts) - 1

    @staticmethod
    def kept(candidates: Sequence[Candidate], faint: float = _FAINT) -> list[Candidate]:
        """Those among which a phrase chooses. The likeliest come first."""
        least = faint * sum([c.weight for c in candidates])
        return [c for c in candidates[:WIDTH] if c.weight >= least]

    def take(self, column: str, places: Places | NDArray[np.uint32]) -> NDArray[Any]:
        values = self._columns[column]
        return np.frombuffer(values, values.typecode).take(places)

    def texts(self, row: int) -> list[str]:
        """The likeliest first. A word with no reading has one that is empty."""
        return self._texts[row].split("\n")

    def probabilities(self, row: int) -> list[tuple[str, float]]:
        texts, first = self._texts[row].splitlines(), self._first_shares[row]
        return list(zip(texts, self._shares[first : first + len(texts)], strict=True))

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

    def _number(self, role: Role) -> int:
        if role not in self._roles:
            self._roles[role] = len(self._roles)
            left = self._lefts.setdefault(role.left, len(self._lefts))
            right = self._rights.setdefault(role.right, len(self._rights))
            for name, value in zip(
                _OF_ROLES, (hashed(role.tag), hashed(role.kind), left, right), strict=True
            ):
                self._columns[name].append(value)
        return self._roles[role]


def _shape(letters: str) -> str:
    """A short word, or the letters of a longer one that are likely to be affixes."""
    if len(letters) < 4:
        return letters
    start = letters[: letters.find("ال", 0, 4) + 2] if "ال" in letters[:4] else letters[0]
    return f"{start} {letters[-1] if letters[-1] in 'اهنيتم' else ''}"
