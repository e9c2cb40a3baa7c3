"""A neighbouring word as the word lists see it, whatever marks it was written with."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from lexgen.arabic.numerals.inflection import TANWIN, VOWELS, Case
from lexgen.text.letters import FATHA, FATHATAN, SHADDA, SUKUN

_ALIFS = str.maketrans("أإآٱ", "اااا")


class Neighbour(NamedTuple):
    text: str
    letters: str
    key: str  # the letters, with every alif plain: writers often leave its hamza off
    ending: str  # the last vowel, tanwin or sukun, if it is written

    @staticmethod
    @lru_cache(4096)
    def of(text: str) -> "Neighbour":
        letters = "".join(char for char in text if unicodedata.category(char) == "Lo")
        tail = text[text.rfind(letters[-1]) :] if letters else ""
        ending = next((char for char in tail if char in VOWELS + TANWIN + SUKUN), "")
        key = letters.translate(_ALIFS)
        if text.replace(SHADDA, "").endswith((FATHA + "ي", FATHATAN + "ي")):
            key = key[:-1] + "ى"  # some keyboards have one letter for both
        return Neighbour(text, letters, key, FATHATAN if FATHATAN in text else ending)

    @property
    def case(self) -> Case | None:
        """The case that the written ending shows."""
        return next((case for case in Case if self.ending in (VOWELS[case], TANWIN[case])), None)

    @property
    def has_tanwin(self) -> bool:
        return self.ending in tuple(TANWIN)

    @property
    def readings(self) -> list[str]:
        """The key as it stands, then without what may be a conjunction and a preposition."""
        keys = [self.key]
        for proclitics in (("و", "ف"), ("ب", "ك", "ل")):
            if len(keys[-1]) > 2 and keys[-1].startswith(proclitics):
                keys.append(keys[-1][1:])
        return keys

    def among(self, keys: frozenset[str]) -> bool:
        return not keys.isdisjoint(self.readings)

    def split_article(self) -> tuple[bool, str] | None:
        """For a word with the article: whether a preposition is joined to it, and its stem."""
        start = 1 if self.letters.startswith(("و", "ف")) else 0
        for prefix in ("ال", "ٱل", "بال", "كال", "لل"):
            if self.letters.startswith(prefix, start) and len(self.key) > start + len(prefix) + 1:
                return prefix[0] in "بكل", self.key[start + len(prefix) :]
        return None


def word_list(words: str) -> frozenset[str]:
    return frozenset(words.translate(_ALIFS).split())
