"""Vowels for bare and partly vowelled words. All words are in NFC.

Each word's readings are found once, and each choice among them once for each context.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from lexgen.arabic.guessers.context import Role
from lexgen.arabic.guessers.learning import WordCounts
from lexgen.arabic.guessers.readings import Candidate, Readings
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.morphology.misspellings import Slips, slips_of
from lexgen.text.language import Diacritization, Habits

_FAINT = 1e-3  # a reading this much less likely than the best is not offered
_MOST_CONTEXTS = 1 << 19  # that are remembered: pairs of words grow with the corpus


class _Options(NamedTuple):
    candidates: list[Candidate]
    rights: int  # the rows that any of them fits: all that matters of the word before


class MorphologyGuesser:
    """It chooses among the morphology's readings by their neighbours."""

    def __init__(
        self,
        readings: Readings,
        phrases: SetPhrases,
        counts: WordCounts | None = None,
        given: Callable[[str], list[Candidate]] | None = None,
    ) -> None:
        """`given` has the candidates of the words that the morphology need not be asked about."""
        self._readings, self._phrases, self._counts, self._given = readings, phrases, counts, given
        self._role, self._affinity = readings.context.role, readings.context.affinity
        self._slips = slips_of(())
        self._options = cache(self._find_options)
        self._choice = lru_cache(_MOST_CONTEXTS)(self._choose)
        self._outlook = lru_cache(_MOST_CONTEXTS)(self._look_ahead)
        self._pointing, self._governing = (
            readings.context.needing("points"),
            readings.context.of_case,
        )
        self._start, self._end = self._role(frozenset({"start"})), self._role(frozenset({"end"}))

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        return [self._guess(phrase) for phrase in phrases]

    def adopt(self, habits: Habits) -> None:
        self._slips = slips_of(habits)

    def candidates(self, word: str) -> list[Candidate]:
        return self._options(word).candidates

    def readings(self, word: str) -> list[Diacritization]:
        weights: dict[str, float] = {}
        for candidate in self._options(word).candidates:
            weights[candidate.text] = weights.get(candidate.text, 0) + candidate.weight
        floor = _FAINT * max(weights.values(), default=0)
        kept = sorted(((t, w) for t, w in weights.items() if w >= floor), key=lambda x: -x[1])
        total = sum(weight for _, weight in kept)
        return [Diacritization(text, weight / total) for text, weight in kept]

    def _guess(self, phrase: Sequence[str]) -> list[str | None]:
        found: list[str | None] = []
        left, before = self._start.left, ""
        typed, phrase = phrase, self._phrases.vowelled(phrase)
        if given := self._given:
            phrase = [w if given(w) else known for w, known in zip(typed, phrase, strict=True)]
        for word, after in zip(phrase, (*phrase[1:], ""), strict=False):
            text, left = self._choice(
                left & (self._options(word).rights | self._governing), before, word, after
            )
            found.append(text)
            before = word if self._counts else ""
        return found

    def _choose(self, left: int, before: str, word: str, after: str) -> tuple[str | None, int]:
        """The best reading, and the `left` of its role."""
        options = self._options(word).candidates
        if not options:
            return None, self._stranger(word).left
        pairs = self._counts.beside(before, word, after) if self._counts else {}
        affinity, outlook, rights = self._affinity, self._outlook, self._options(after).rights
        scores = []
        totals: dict[str, float] = {}
        for weight, text, (as_left, as_right), _, _, _ in options:
            score = weight * affinity(left & as_right) * outlook(as_left & rights, after)
            if pairs:
                score *= pairs.get(text, 1)
            scores.append(score)
            totals[text] = totals.get(text, 0) + score
        ranks = [(totals[c.text], score) for c, score in zip(options, scores, strict=True)]
        best = options[ranks.index(max(ranks))]
        # A demonstrative shows no case, so what governs it governs its noun.
        passed = (
            left & self._governing
            if best.role.left & self._pointing and after.startswith("ال")
            else 0
        )
        return best.text, best.role.left | passed

    def _look_ahead(self, left: int, word: str) -> float:
        if not (options := self._options(word).candidates):
            return self._affinity(left)
        return sum([c.weight * self._affinity(left & c.role.right) for c in options])

    def _find_options(self, word: str) -> _Options:
        """No word stands for the end of a phrase."""
        found = self._candidates(word) if word else []
        roles = {c.role for c in found} or {self._stranger(word) if word else self._end}
        return _Options(found, reduce(or_, [right for _, right in roles]))

    def _candidates(self, word: str) -> list[Candidate]:
        if given := self._given and self._given(word):
            return given
        slips = Slips() if word in self._phrases.words else self._slips
        found = self._readings.candidates(word, slips)
        return self._counts.reweigh(word, found) if self._counts else found

    def _stranger(self, word: str) -> Role:
        is_number = word[:1].isdigit()
        return self._role(frozenset({"number" if is_number else "foreign"}))
