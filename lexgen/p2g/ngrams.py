"""What the language's words look like, which tells a search where to look first.

The rules alone would allow a silent letter of any kind at any place.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from functools import cache
from itertools import repeat
from math import log
from operator import neg

import numpy as np
from numpy.typing import NDArray

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.pack import Pack
from lexgen.rules.symbols import END, START

BEGINNING = START * 2
_EDGES = str.maketrans("^$", START + END)
_CONSONANT = "\x01"
# How readily a history gives way to a shorter one. A few words show every way in which consonants
# and vowels follow each other, but few of the pairs of letters.
_COARSE_DOUBT, _FINE_DOUBT = 0.5, 4.0
_PLENTY, _DOUBT_OF_PLENTY = 100_000, 1.5  # trigrams, which show those too

_Floats = NDArray[np.float64]
_Followers = dict[str, tuple[_Floats, int, int]]
"""For each history of up to two symbols: how often each follows it, how many do, and the total."""


def full_spellings(pack: Pack, texts: Iterable[str]) -> set[str]:
    """Those of the words that the pack can read."""
    words = {word for text in texts for word in text.split() if pack.alphabet >= set(word)}
    phonetizer = Phonetizer(pack)
    phonetizer.learn(sorted(words))
    return {
        word.spelling if pack.alphabet >= set(word.spelling) else typed
        for typed, word in phonetizer.words.items()
        if not word.reason
    }


def trigrams_of(spellings: Iterable[str]) -> Counter[str]:
    texts = [f"^^{spelling}$" for spelling in sorted(spellings)]
    return Counter(text[n : n + 3] for text in texts for n in range(len(text) - 2))


class LetterNgrams:
    """Trigrams of symbols, which fall back on trigrams in which plain consonants are all alike."""

    def __init__(self, counts: Mapping[str, int], alphabet: Set[str], consonants: Set[str]) -> None:
        """`counts` are as `trigrams_of` gives them."""
        self._alike = str.maketrans(dict.fromkeys(consonants, _CONSONANT))
        self._kinds = len(alphabet - consonants) + 2
        fine = Counter({trigram.translate(_EDGES): count for trigram, count in counts.items()})
        self._doubt = _FINE_DOUBT if fine.total() < _PLENTY else _DOUBT_OF_PLENTY
        coarse: Counter[str] = Counter()
        uses = Counter(consonants)
        for trigram, count in fine.items():
            coarse[trigram.translate(self._alike)] += count
            if trigram[2] in consonants:
                uses[trigram[2]] += count
        self._symbols = symbols = sorted({*alphabet, END, *(trigram[2] for trigram in fine)})
        self._shares = np.array([uses[s] / uses.total() if s in consonants else 1 for s in symbols])
        self._fine = _followers(fine, symbols)
        self._coarse = _followers(coarse, [symbol.translate(self._alike) for symbol in symbols])
        self._costs, self._coarse_chances = cache(self._new_costs), cache(self._new_chances)

    def cost(self, history: str, text: str) -> float:
        """The negative logarithm of the text's probability after two symbols."""
        total = 0.0
        for symbol in text:
            total += self._costs(history)[symbol]
            history = history[1] + symbol
        return total

    def _new_costs(self, history: str) -> dict[str, float]:
        """Of each symbol after it."""
        chances = self._coarse_chances(history.translate(self._alike)) * self._shares
        chances = _refined(chances, self._fine, (history[1], history), self._doubt)
        return dict(zip(self._symbols, map(neg, map(log, chances.tolist())), strict=True))

    def _new_chances(self, history: str) -> _Floats:
        even = np.full(len(self._symbols), 1 / self._kinds)
        return _refined(even, self._coarse, ("", history[1], history), _COARSE_DOUBT)


def _followers(trigrams: Counter[str], symbols: Sequence[str]) -> _Followers:
    found: dict[str, dict[str, int]] = {}
    for trigram, count in trigrams.items():
        for reach in range(3):
            seen = found.setdefault(trigram[2 - reach : 2], {})
            seen[trigram[2]] = seen.get(trigram[2], 0) + count
    return {
        history: (
            np.array([*map(seen.get, symbols, repeat(0))], float),
            len(seen),
            sum(seen.values()),
        )
        for history, seen in found.items()
    }


def _refined(
    chances: _Floats, followers: _Followers, histories: Iterable[str], doubt: float
) -> _Floats:
    """Witten-Bell smoothing, from the shortest history to the longest."""
    for counts, kinds, total in filter(None, map(followers.get, histories)):
        chances = (counts + doubt * kinds * chances) / (total + doubt * kinds)
    return chances
