"""Vowels for bare and partly vowelled words. All words are in NFC.

Each word's readings are found once, and each choice among them once for each context.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from lexgen.arabic.guessers.context import Role, affinity, role
from lexgen.arabic.guessers.corrections import Corrections
from lexgen.arabic.guessers.learning import WordCounts
from lexgen.arabic.guessers.readings import Candidate, candidates
from lexgen.arabic.guessers.set_phrases import with_set_phrases
from lexgen.arabic.morphology.analyzer import Reach, shared_analyzer

_FAINT = 1e-3  # a reading this much less likely than the best is not offered
_MOST_CONTEXTS = 1 << 19  # that are remembered: pairs of words grow with the corpus


class Diacritization(NamedTuple):
    text: str
    probability: float


class _Options(NamedTuple):
    candidates: list[Candidate]
    rights: int  # the rows that any of them fits: all that matters of the word before


class Guesser:
    """`corrections` gives a user's own readings of bare words, the usual one first."""

    def __init__(
        self,
        *,
        counts: WordCounts | None = None,
        corrections: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        self._counts = counts
        self._corrections = Corrections(corrections) if corrections else None
        self._options = cache(self._find_options)
        self._choice = lru_cache(_MOST_CONTEXTS)(self._choose)
        self._outlook = lru_cache(_MOST_CONTEXTS)(self._look_ahead)
        self._start, self._end = role(frozenset({"start"})), role(frozenset({"end"}))

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        """The best reading of each word among its neighbours, or None if none is plausible.

        A reading keeps the word's marks and restores its letters. Numbers and other tokens may
        stand among the words.
        """
        return [self._guess(phrase) for phrase in phrases]

    def readings(self, word: str) -> list[Diacritization]:
        """The likely readings of a word, with each ending that it can take, likeliest first."""
        weights: dict[str, float] = {}
        for candidate in self._options(word).candidates:
            weights[candidate.text] = weights.get(candidate.text, 0) + candidate.weight
        floor = _FAINT * max(weights.values(), default=0)
        kept = sorted(((t, w) for t, w in weights.items() if w >= floor), key=lambda x: -x[1])
        total = sum(weight for _, weight in kept)
        return [Diacritization(text, weight / total) for text, weight in kept]

    def is_corrected(self, word: str) -> bool:
        """The user's corrections decide this word, so that its reading is no guess."""
        return bool(self._corrections and self._corrections.of(word))

    def _guess(self, phrase: Sequence[str]) -> list[str | None]:
        found: list[str | None] = []
        left, before = self._start.left, ""
        phrase = [
            word if self.is_corrected(word) else known
            for word, known in zip(phrase, with_set_phrases(phrase), strict=True)
        ]
        for word, after in zip(phrase, (*phrase[1:], ""), strict=False):
            text, left = self._choice(left & self._options(word).rights, before, word, after)
            found.append(text)
            before = word if self._counts else ""
        return found

    def _choose(self, left: int, before: str, word: str, after: str) -> tuple[str | None, int]:
        """The best reading, and the `left` of its role."""
        options = self._options(word).candidates
        if not options:
            return None, _stranger(word).left
        pairs = self._counts.beside(before, word, after) if self._counts else {}
        outlook, rights = self._outlook, self._options(after).rights
        scores = []
        totals: dict[str, float] = {}
        for weight, text, (as_left, as_right), _, _ in options:
            score = weight * affinity(left & as_right) * outlook(as_left & rights, after)
            if pairs:
                score *= pairs.get(text, 1)
            scores.append(score)
            totals[text] = totals.get(text, 0) + score
        ranks = [(totals[c.text], score) for c, score in zip(options, scores, strict=True)]
        best = options[ranks.index(max(ranks))]
        return best.text, best.role.left

    def _look_ahead(self, left: int, word: str) -> float:
        if not (options := self._options(word).candidates):
            return affinity(left)
        return sum([c.weight * affinity(left & c.role.right) for c in options])

    def _find_options(self, word: str) -> _Options:
        """No word stands for the end of a phrase."""
        found = self._candidates(word) if word else []
        roles = {c.role for c in found} or {_stranger(word) if word else self._end}
        return _Options(found, reduce(or_, [right for _, right in roles]))

    def _candidates(self, word: str) -> list[Candidate]:
        if self._corrections and (corrected := self._corrections.of(word)):
            return corrected
        found = candidates(word)
        return self._counts.reweigh(word, found) if self._counts else found


def _stranger(word: str) -> Role:
    is_number = word[:1].isdigit()
    return role(frozenset({"number" if is_number else "foreign"}))


@lru_cache(1 << 16)
def plausibility(spelling: str) -> float:
    """How often a vowelled spelling is met in a million words, by estimate; 0 with no analysis."""
    groups = shared_analyzer().analyses(spelling, Reach(most=1, beam=0.5, literal=True))
    return groups[0].weight if groups else 0
