"""What the pack's own words look like, which tells a search where to look first.

The rules alone would allow a silent letter of any kind at any place.
"""

from collections import Counter
from collections.abc import Iterable, Set
from functools import cache
from math import log

from lexgen.rules.symbols import END, START

BEGINNING = START * 2
_CONSONANT = "\x01"
# How readily a history gives way to a shorter one. A few words show every way in which consonants
# and vowels follow each other, but few of the pairs of letters.
_COARSE_DOUBT, _FINE_DOUBT = 0.5, 4.0

_Followers = dict[str, tuple[dict[str, int], int]]
"""For each history of up to two symbols, how often each symbol follows it, and the total."""


class LetterNgrams:
    """Trigrams of symbols, which fall back on trigrams in which plain consonants are all alike."""

    def __init__(self, words: Iterable[str], alphabet: Set[str], consonants: Set[str]) -> None:
        self._alike = str.maketrans(dict.fromkeys(consonants, _CONSONANT))
        self._kinds = len(alphabet - consonants) + 2
        texts = [BEGINNING + word + END for word in words]
        fine = Counter(text[n : n + 3] for text in texts for n in range(len(text) - 2))
        coarse: Counter[str] = Counter()
        uses = Counter(consonants)
        for trigram, count in fine.items():
            coarse[trigram.translate(self._alike)] += count
            if trigram[2] in consonants:
                uses[trigram[2]] += count
        self._shares = {consonant: count / uses.total() for consonant, count in uses.items()}
        self._fine, self._coarse = _followers(fine), _followers(coarse)
        self._symbol_cost, self._coarse_chance = cache(self._new_cost), cache(self._new_chance)

    def cost(self, history: str, text: str) -> float:
        """The negative logarithm of the text's probability after two symbols."""
        whole = history + text
        if len(text) == 1:
            return self._symbol_cost(whole)
        return sum([self._symbol_cost(whole[n : n + 3]) for n in range(len(text))])

    def _new_cost(self, trigram: str) -> float:
        alike = trigram.translate(self._alike)
        chance = self._coarse_chance(alike) * self._shares.get(trigram[2], 1)
        return -log(_refined(chance, self._fine, trigram, (1, 2), _FINE_DOUBT))

    def _new_chance(self, trigram: str) -> float:
        return _refined(1 / self._kinds, self._coarse, trigram, (0, 1, 2), _COARSE_DOUBT)


def _followers(trigrams: Counter[str]) -> _Followers:
    found: dict[str, dict[str, int]] = {}
    for trigram, count in trigrams.items():
        for reach in range(3):
            seen = found.setdefault(trigram[2 - reach : 2], {})
            seen[trigram[2]] = seen.get(trigram[2], 0) + count
    return {history: (seen, sum(seen.values())) for history, seen in found.items()}


def _refined(
    chance: float, followers: _Followers, trigram: str, reaches: Iterable[int], doubt: float
) -> float:
    """Witten-Bell smoothing, from the shortest history to the longest."""
    for reach in reaches:
        if (history := trigram[2 - reach : 2]) in followers:
            seen, total = followers[history]
            unseen = doubt * len(seen)
            chance = (seen.get(trigram[2], 0) + unseen * chance) / (total + unseen)
    return chance
