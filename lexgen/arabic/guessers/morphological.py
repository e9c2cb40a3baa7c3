"""Vowels for bare and partly vowelled words. All words are in NFC.

The morphology proposes each word's readings once, and the trained model ranks them.
"""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, chain, islice, repeat
from math import log

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.candidates import Candidate, CandidateTable, alone, table_of
from lexgen.arabic.guessers.learning import WordCounts
from lexgen.arabic.guessers.model.phrase import PhraseFeatures, batches
from lexgen.arabic.guessers.model.vocabulary import END, MOST_TEXTS, KnownWords
from lexgen.arabic.guessers.model.weights import Floats, Places, Weights
from lexgen.arabic.guessers.model.word import ranked
from lexgen.arabic.guessers.readings import Readings
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.morphology.misspellings import Slips, slips_of
from lexgen.rules.batch import records
from lexgen.rules.bulk.bits import spread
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
        rows = self._rows_of(words := list(chain.from_iterable(whole)))
        keys = rows * MOST_TEXTS
        for places, shares in self._shares(words, rows, _cut(list(map(len, whole)))):
            keys[places] += shares.argmax(axis=1)
        keys, places = np.unique(keys, return_inverse=True)
        texts = np.fromiter(map(self._text, keys.tolist()), object, len(keys)).take(places).tolist()
        ends = list(accumulate(map(len, whole)))
        return list(map(texts.__getitem__, map(slice, [0, *ends], ends)))

    def readings(self, word: str) -> list[Diacritization]:
        if word not in self._rows:
            self.learn([word])
        return _calibrated(*self._vocabulary.probabilities(self._rows[word]))

    def readings_in(self, places: Sequence[InPhrase]) -> list[list[Diacritization]]:
        phrases = [self._with_set_phrases(phrase) for phrase, _ in places]
        rows = self._rows_of(words := list(chain.from_iterable(phrases)))
        lengths = np.fromiter(map(len, phrases), np.intp)
        wanted = np.cumsum(lengths) - lengths + [index for _, index in places]
        shares = np.zeros((len(words), MOST_TEXTS))
        for own, found in self._shares(words, rows, lengths):
            shares[own] = found
        texts = (self._vocabulary.probabilities(row)[0] for row in rows[wanted].tolist())
        return list(map(_calibrated, texts, shares[wanted].tolist()))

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

    def _rows_of(self, words: Sequence[str]) -> Places:
        rows = np.fromiter(map(self._rows.get, words, repeat(-1)), np.intp, len(words))
        places = np.flatnonzero(rows < 0)
        self.learn(new := [words[place] for place in places.tolist()])
        rows[places] = list(map(self._rows.__getitem__, new))
        return rows

    def _find_text(self, key: int) -> str | None:
        return self._vocabulary.texts(key // MOST_TEXTS)[key % MOST_TEXTS] or None

    def _shares(
        self, words: Sequence[str], rows: Places, lengths: Places
    ) -> Iterator[tuple[Places, Floats]]:
        """For some phrases at a time: where their words stand, and the probability of each text."""
        starts = np.cumsum(lengths) - lengths
        for some in batches(lengths, _SCORED_TOGETHER):
            places = spread(starts[some], lengths[some])
            found = PhraseFeatures(
                self._vocabulary, rows[places], lengths[some], self._is_classical
            )
            own, pairs = found.scores(self._weights)
            if self._counts:
                own += self._of_pairs_seen(found, [words[n] for n in places.tolist()], self._counts)
            yield places, found.by_text(found.lattice.marginals(own, pairs)[0])

    def _of_pairs_seen(self, found: PhraseFeatures, inner: list[str], counts: WordCounts) -> Floats:
        words = [""] * len(found.rows)
        for place, word in zip(found.inner.tolist(), inner, strict=True):
            words[place] = word
        scores = np.zeros((len(words), MOST_TEXTS), np.float32)
        for place, word in enumerate(words):
            if word and (factors := counts.beside(*words[place - 1 : place + 2])):
                texts = self._vocabulary.texts(self._rows[word])
                scores[place, : len(texts)] = [log(factors.get(text, 1)) for text in texts]
        tokens = np.repeat(found.lattice.tokens, found.lattice.sizes)
        own: Floats = scores.take(tokens * MOST_TEXTS + found.texts)
        return own


def _cut(lengths: list[int]) -> Places:
    """Those of phrases in which no more than _LONGEST words are read together."""
    if max(lengths, default=0) > _LONGEST:
        lengths = [min(rest, _LONGEST) for size in lengths for rest in range(size, 0, -_LONGEST)]
    return np.array(list(filter(None, lengths)), np.intp)


def _by_stem(word: str) -> tuple[str, str]:
    return _PREFIXES.sub("", word), word


def _calibrated(texts: Sequence[str], shares: Sequence[float]) -> list[Diacritization]:
    flatter = [share**_FLATTENING for share in shares[: len(texts)]]
    total = sum(flatter) or 1
    return records(Diacritization, texts, [share / total for share in flatter])


def _totals(table: CandidateTable) -> NDArray[np.float64]:
    """For each word, the weight of all its readings and of the listed ones."""
    listed = table.of_groups(np.array([group.listed for group in table.groups]))
    both = table.totals(table.weights), table.totals(table.weights * listed)
    return np.stack(both, axis=1, dtype=np.float64)
