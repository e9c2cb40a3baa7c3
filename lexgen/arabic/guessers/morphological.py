"""Vowels for bare and partly vowelled words. All words are in NFC.

The morphology proposes each word's readings once, and the trained model ranks them.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import chain, islice
from math import log

import numpy as np

from lexgen.arabic.guessers.learning import WordCounts
from lexgen.arabic.guessers.model.phrase import Rows, batches, factors_of, features, marginals
from lexgen.arabic.guessers.model.vocabulary import WIDTH, KnownWords
from lexgen.arabic.guessers.model.weights import Floats
from lexgen.arabic.guessers.model.word import ranked
from lexgen.arabic.guessers.readings import Candidate, Readings
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.morphology.misspellings import Slips, slips_of
from lexgen.text.language import Diacritization, Habits

_FAINT = 1e-3  # a reading this much less likely than the best is not offered
_LONGEST = 200  # words of a phrase that are read together


class MorphologyGuesser:
    """It chooses among the morphology's readings by their neighbours."""

    def __init__(
        self,
        readings: Readings,
        phrases: SetPhrases,
        weights: Floats,
        counts: WordCounts | None = None,
        given: Callable[[str], list[Candidate]] | None = None,
    ) -> None:
        """`given` has the candidates of the words that the morphology need not be asked about."""
        self._readings, self._phrases, self._counts, self._given = readings, phrases, counts, given
        self._weights, self._vocabulary = weights, KnownWords(readings.context)
        self._slips, self._is_classical = Slips(), False
        self._users: set[str] = set()  # the words that the user's own files bear on
        self.candidates, self._row = cache(self._find_candidates), cache(self._add)

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        whole = list(map(self._with_set_phrases, phrases))
        cut = [own[n : n + _LONGEST] for own in whole for n in range(0, len(own), _LONGEST)]
        rows = [list(map(self._row, phrase)) for phrase in cut]
        self._vocabulary.update()
        texts, found = self._vocabulary.texts, [[] for _ in cut]  # type: ignore[var-annotated]
        for places, batch in batches(rows):
            chosen = self._choose(batch, [cut[place] for place in places])
            for place, own in zip(places, chosen, strict=True):
                found[place] = [texts[row][n] for row, n in zip(rows[place], own, strict=True)]
        readings = chain.from_iterable(found)
        return [list(islice(readings, len(phrase))) for phrase in whole]

    def adopt(self, habits: Habits) -> None:
        self._is_classical = ("classical", "usual") in habits
        self._slips = slips_of(habits)

    def readings(self, word: str) -> list[Diacritization]:
        weights: dict[str, float] = {}
        for candidate in self.candidates(word):
            weights[candidate.text] = weights.get(candidate.text, 0) + candidate.weight
        floor = _FAINT * max(weights.values(), default=0)
        kept = sorted(((t, w) for t, w in weights.items() if w >= floor), key=lambda x: -x[1])
        total = sum(weight for _, weight in kept)
        return [Diacritization(text, weight / total) for text, weight in kept]

    def _with_set_phrases(self, typed: Sequence[str]) -> list[str]:
        phrase = self._phrases.vowelled(typed)
        if given := self._given:
            return [w if given(w) else known for w, known in zip(typed, phrase, strict=True)]
        return phrase

    def _choose(self, rows: Rows, phrases: list[list[str]]) -> list[list[int]]:
        """The place of each word's likeliest text, which several of its readings may have."""
        own, pairs = features(self._vocabulary, rows, self._is_classical).scores(self._weights)
        if self._counts:
            for scores, phrase in zip(own, phrases, strict=True):
                self._add_pairs_seen(scores[1:-1], phrase, self._counts)
        shares = marginals(own, factors_of(pairs))[0][:, 1:-1]
        texts = self._vocabulary.readings["text"][rows[:, 1:-1]]
        starts = np.arange(0, texts.size, WIDTH).reshape(*texts.shape[:2], 1)
        totals = np.bincount((starts + texts).ravel(), shares.ravel(), texts.size)
        return totals.reshape(texts.shape).argmax(axis=2).tolist()  # type: ignore[no-any-return]

    def _add_pairs_seen(self, scores: Floats, phrase: list[str], counts: WordCounts) -> None:
        for own, *words in zip(scores, ["", *phrase], phrase, [*phrase[1:], ""], strict=False):
            if factors := counts.beside(*words):
                for place, candidate in enumerate(self.candidates(words[1])[:WIDTH]):
                    own[place] += log(factors.get(candidate.text, 1))

    def _add(self, word: str) -> int:
        candidates = self.candidates(word)
        return self._vocabulary.add(word, candidates, word in self._users)

    def _find_candidates(self, word: str) -> list[Candidate]:
        """The likeliest first."""
        if given := self._given and self._given(word):
            self._users.add(word)
            return sorted(given, key=lambda candidate: -candidate.weight)
        slips = Slips() if word in self._phrases.words else self._slips
        found = ranked(self._readings.candidates(word, slips), self._weights, self._is_classical)
        if self._counts and (again := self._counts.reweigh(word, found)) is not found:
            self._users.add(word)
            return again
        return found[:WIDTH] + [c for c in found[WIDTH:] if c.weight > _FAINT * found[0].weight / 2]
