"""The words met so far, with their likeliest readings, as rows of arrays."""

from collections.abc import Sequence
from math import log

import numpy as np

from lexgen.arabic.guessers.context import ContextModel, Role
from lexgen.arabic.guessers.model.weights import hashed
from lexgen.arabic.guessers.readings import Candidate
from lexgen.arabic.morphology.script import loose

WIDTH = 12  # the readings of a word among which its phrase chooses
START, END = 0, 1
NEVER = -60.0  # the score of a place that holds no reading
_READING = np.dtype(
    [(name, np.uint32) for name in ("tag", "kind", "stem")]
    + [("left", np.uint16), ("right", np.uint16), ("score", np.float32), ("text", np.uint8)]
)
_WORD = np.dtype([("word", np.uint32), ("shape", np.uint32)])
_NO_READING = 0, 0, 0, 0, 0, NEVER, 0


class KnownWords:
    def __init__(self, context: ContextModel) -> None:
        self._context = context
        self.texts: list[list[str | None]] = []  # a reading's `text` is a place in its word's
        self.readings = np.zeros((0, WIDTH), _READING)
        self.words = np.zeros(0, _WORD)
        self.affinities = np.zeros((0, 0), np.float32)  # log factors, by `left` and `right`
        self._lefts: dict[int, int] = {}
        self._rights: dict[int, int] = {}
        self._readings: list[list[tuple[float, ...]]] = []
        self._words: list[tuple[int, int]] = []
        for name in "start", "end":
            self.add(name, [])

    def add(self, word: str, candidates: Sequence[Candidate], is_users: bool = False) -> int:
        """Its row. What a user's own text or corrections say of a word outweighs the model's."""
        total = sum([c.weight for c in candidates])
        candidates = candidates[:WIDTH]
        texts: list[str | None] = list(dict.fromkeys([c.text for c in candidates]))
        rows = [
            self._row(
                c.role,
                "" if is_users else c.stem or c.text,
                max(log(c.weight / total) * (1 + is_users), NEVER / 2),
                texts.index(c.text),
            )
            for c in candidates
        ]
        if not rows:
            name = word if len(self.texts) <= END else "number" if word[:1].isdigit() else "foreign"
            role = self._context.role(frozenset({name}))._replace(tag=name, kind=name)
            rows, word = [self._row(role, "", 0, 0)], name
        self._readings.append(rows + [_NO_READING] * (WIDTH - len(rows)))
        letters = "" if is_users else loose(word)  # so that plain spelling has the same features
        self._words.append((hashed(letters), hashed(_shape(loose(word)))))
        self.texts.append(texts or [None])
        return len(self.texts) - 1

    def update(self) -> None:
        """Put the words that were added into the arrays."""
        done = len(self.texts) - len(self._words)
        if len(self.texts) > len(self.words):
            size = max(len(self.texts), len(self.words) * 3 // 2)
            self.readings = np.resize(self.readings, (size, WIDTH))
            self.words = np.resize(self.words, size)
        if self._words:
            self.readings[done : len(self.texts)] = np.array(self._readings, _READING)
            self.words[done : len(self.texts)] = np.array(self._words, _WORD)
        self._readings, self._words = [], []
        if self.affinities.shape != (len(self._lefts), len(self._rights)):
            self._add_affinities()

    def _add_affinities(self) -> None:
        known, affinity = self.affinities, self._context.affinity
        self.affinities = np.zeros((len(self._lefts), len(self._rights)), np.float32)
        self.affinities[: known.shape[0], : known.shape[1]] = known
        rights = list(self._rights)
        for left, row in self._lefts.items():
            done = known.shape[1] if row < known.shape[0] else 0
            factors = [max(affinity(left & right), 1e-9) for right in rights[done:]]
            self.affinities[row, done:] = np.log(factors)

    def _row(self, role: Role, stem: str, score: float, text: int) -> tuple[float, ...]:
        left = self._lefts.setdefault(role.left, len(self._lefts))
        right = self._rights.setdefault(role.right, len(self._rights))
        return hashed(role.tag), hashed(role.kind), hashed(stem), left, right, score, text


def _shape(letters: str) -> str:
    """A short word, or the letters of a longer one that are likely to be affixes."""
    if len(letters) < 4:
        return letters
    start = letters[: letters.find("ال", 0, 4) + 2] if "ال" in letters[:4] else letters[0]
    return f"{start} {letters[-1] if letters[-1] in 'اهنيتم' else ''}"
