"""Vowels for bare and partly vowelled words. All words are in NFC.

The morphology proposes each word's readings once, and the trained model ranks them.
"""

import re
from array import array
from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from math import log

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.candidates import Candidate, CandidateTable, alone, table_of
from lexgen.arabic.guessers.learning import WordCounts
from lexgen.arabic.guessers.model.phrase import PhraseFeatures, batches
from lexgen.arabic.guessers.model.vocabulary import END, MOST_TEXTS, KnownWords
from lexgen.arabic.guessers.model.weights import Floats, Weights
from lexgen.arabic.guessers.model.word import ranked
from lexgen.arabic.guessers.readings import Readings
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.morphology.misspellings import Slips, slips_of
from lexgen.rules.batch import records
from lexgen.text.language import Diacritization, Habits, InPhrase

_PREFIXES = re.compile("^[وف]?(?:[بك]?ال|لل|[بل]?[يتنأ]?)(?=...)")
_LONGEST = 200  # words of a phrase that are read together
_FLATTENING = 0.85  # a power; without it the model is too sure of text that it has not seen
_RANKED_TOGETHER, _SCORED_TOGETHER = 200, 4096  # words; more would not fit a processor's cache


class MorphologyGuesser:
    """It chooses among the morphology's readings by their neighbours."""

    def __init__(
        self,
        readings: Readings,
        phrases: SetPhrases,
        weights: Weights,
        counts: WordCounts | None = None,
        given: Callable[[str], list[Candidate]] | None = None,
    ) -> None:
        """`given` has the candidates of the words that the morphology need not be asked about."""
        self._readings, self._phrases, self._counts, self._given = readings, phrases, counts, given
        self._weights, self._vocabulary = weights, KnownWords(readings.context)
        self._slips, self._is_classical = Slips(), False
        self._rows: dict[str, int] = {}
        self._totals = array("d", [0, 0] * (END + 1))  # two for each row
        self._text = cache(self._find_text)  # so that all its places share one string
        self.candidates = lru_cache(1 << 10)(self._find_candidates)
        self.frequency = lru_cache(1 << 15)(self._find_frequency)

    def adopt(self, habits: Habits) -> None:
        self._is_classical = ("classical", "usual") in habits
        self._slips = slips_of(habits)

    def learn(self, words: Iterable[str]) -> None:
        """Find their readings, which is quicker for many words together."""
        # Words of one stem come together, so that what is found of it need not be kept long.
        new = iter(sorted(set(words).difference(self._rows), key=_by_stem))
        while some := list(islice(new, _RANKED_TOGETHER)):
            table, are_users = self._ranked(some)
            self._rows.update(zip(some, self._vocabulary.add(some, table, are_users), strict=True))
            self._totals.frombytes(_totals(table).tobytes())

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        whole = list(map(self._with_set_phrases, phrases))
        self.learn(chain.from_iterable(whole))
        cut = whole
        if not all(0 < len(phrase) <= _LONGEST for phrase in whole):
            cut = [own[n : n + _LONGEST] for own in whole for n in range(0, len(own), _LONGEST)]
        found: list[list[str | None]] = [[]] * len(cut)
        for places in batches(cut, _SCORED_TOGETHER):
            chosen, start = self._choose([cut[place] for place in places]), 1
            for place in places:
                found[place] = chosen[start : (end := start + len(cut[place]))]
                start = end + 2
        if cut is whole:
            return found
        readings = chain.from_iterable(found)
        return [list(islice(readings, len(phrase))) for phrase in whole]

    def readings(self, word: str) -> list[Diacritization]:
        if word not in self._rows:
            self.learn([word])
        return _calibrated(*self._vocabulary.probabilities(self._rows[word]))

    def readings_in(self, places: Sequence[InPhrase]) -> list[list[Diacritization]]:
        phrases = [self._with_set_phrases(phrase) for phrase, _ in places]
        self.learn(chain.from_iterable(phrases))
        found: list[list[Diacritization]] = [[]] * len(places)
        for batch in batches(phrases, _SCORED_TOGETHER):
            start, shares = 1, self._shares([phrases[n] for n in batch])[1]
            for n in batch:
                phrase, index = phrases[n], places[n][1]
                texts, _ = self._vocabulary.probabilities(self._rows[phrase[index]])
                found[n] = _calibrated(texts, shares[start + index, : len(texts)].tolist())
                start += len(phrase) + 2
        return found

    def weight(self, word: str, listed: bool = False) -> float:
        """Uses in a million words of all its readings, or of those that are listed."""
        if (row := self._rows.get(word)) is not None:
            return self._totals[2 * row + listed]
        return sum([c.weight for c in self.candidates(word) if c.listed or not listed])

    def _find_frequency(self, word: str) -> float:
        """Roughly its listed weight, and quickly."""
        if self._counts or (self._given and self._given(word)):
            return self.weight(word, True)
        return self._readings.frequency(word, self._slips)

    def _find_candidates(self, word: str) -> list[Candidate]:
        return self._ranked([word])[0].lists()[0]

    def _ranked(self, words: Sequence[str]) -> tuple[CandidateTable, list[bool]]:
        """Each one's, the likeliest first, and whether the user's own files bear on them."""
        given = [self._given(word) if self._given else [] for word in words]
        proposed = [
            [] if own else self._readings.groups(word, self._slips_in(word))
            for word, own in zip(words, given, strict=True)
        ]
        table = ranked(table_of(proposed), self._weights, self._is_classical)
        if not (self._counts or any(given)):
            return table, []
        done, are_users = [], []
        for word, own, found in zip(words, given, table.lists(), strict=True):
            again = own or (self._counts.reweigh(word, found) if self._counts else found)
            done.append(alone(again))
            are_users.append(again is not found)
        return table_of(done).heaviest_first(), are_users

    def _slips_in(self, word: str) -> Slips:
        return Slips() if word in self._phrases.words else self._slips

    def _with_set_phrases(self, typed: Sequence[str]) -> Sequence[str]:
        phrase = self._phrases.vowelled(typed)
        if (given := self._given) and phrase is not typed:
            return [w if given(w) else known for w, known in zip(typed, phrase, strict=True)]
        return phrase

    def _choose(self, phrases: list[Sequence[str]]) -> list[str | None]:
        """The likeliest text of each word, with a place for each phrase's start and end."""
        found, shares = self._shares(phrases)
        chosen = shares.argmax(axis=1)
        keys, places = np.unique(found.rows * MOST_TEXTS + chosen, return_inverse=True)
        distinct = list(map(self._text, keys.tolist()))
        return list(map(distinct.__getitem__, places.tolist()))

    def _find_text(self, key: int) -> str | None:
        return self._vocabulary.texts(key // MOST_TEXTS)[key % MOST_TEXTS] or None

    def _shares(self, phrases: list[Sequence[str]]) -> tuple[PhraseFeatures, Floats]:
        """The probability of each text of each word."""
        rows = [list(map(self._rows.__getitem__, phrase)) for phrase in phrases]
        found = PhraseFeatures(self._vocabulary, rows, self._is_classical)
        own, pairs = found.scores(self._weights)
        if self._counts:
            own += self._of_pairs_seen(found, phrases, self._counts)
        return found, found.by_text(found.lattice.marginals(own, pairs)[0])

    def _of_pairs_seen(
        self, found: PhraseFeatures, phrases: list[Sequence[str]], counts: WordCounts
    ) -> Floats:
        words = [word for phrase in phrases for word in ("", *phrase, "")]
        scores = np.zeros((len(words), MOST_TEXTS), np.float32)
        for place, word in enumerate(words):
            if word and (factors := counts.beside(*words[place - 1 : place + 2])):
                texts = self._vocabulary.texts(self._rows[word])
                scores[place, : len(texts)] = [log(factors.get(text, 1)) for text in texts]
        tokens = np.repeat(found.lattice.tokens, found.lattice.sizes)
        own: Floats = scores.take(tokens * MOST_TEXTS + found.texts)
        return own


def _by_stem(word: str) -> tuple[str, str]:
    return _PREFIXES.sub("", word), word


def _calibrated(texts: Sequence[str], shares: Sequence[float]) -> list[Diacritization]:
    flatter = [share**_FLATTENING for share in shares]
    total = sum(flatter) or 1
    return records(Diacritization, texts, [share / total for share in flatter])


def _totals(table: CandidateTable) -> NDArray[np.float64]:
    """For each word, the weight of all its readings and of the listed ones."""
    listed = table.of_groups(np.array([group.listed for group in table.groups]))
    both = table.totals(table.weights), table.totals(table.weights * listed)
    return np.stack(both, axis=1, dtype=np.float64)
