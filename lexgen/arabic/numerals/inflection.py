"""Case endings, the construct state and the article, for the words that numbers are made of."""

from enum import IntEnum
from typing import NamedTuple

from lexgen.text.letters import (
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    SHADDA,
    SUN_LETTERS,
)

VOWELS = DAMMA + FATHA + KASRA  # in the order of Case
TANWIN = DAMMATAN + FATHATAN + KASRATAN

_IRREGULAR_CONSTRUCTS = {"ثَمَانٍ": "ثَمَانِي", "مَلَايِينَ": "مَلَايِينِ"}


class Case(IntEnum):
    NOMINATIVE = 0
    ACCUSATIVE = 1
    GENITIVE = 2


class Noun(NamedTuple):
    """A noun that the reader itself supplies: a power of a thousand, a currency, a minute."""

    stem: str
    plural: str  # as it stands after 3 to 10

    @property
    def feminine(self) -> bool:
        return self.stem.endswith("ة")

    def after(self, count: int) -> str:
        """The form that `count` governs, which its last two digits decide."""
        if 3 <= count % 100 <= 10:
            return self.plural
        return indefinite(self.stem, Case.ACCUSATIVE if count % 100 > 10 else Case.GENITIVE)


def indefinite(stem: str, case: Case) -> str:
    if stem.endswith(("و", "ى")):
        return stem
    alif = "ا" if case is Case.ACCUSATIVE and not stem.endswith("ة") else ""
    return stem + TANWIN[case] + alif


def definite(stem: str, case: Case) -> str:
    return with_article(indefinite(stem, case))


def dual(stem: str, case: Case) -> str:
    return stem.replace("ة", "ت") + FATHA + ("انِ" if case is Case.NOMINATIVE else "يْنِ")


def sound_plural(stem: str, case: Case) -> str:
    return stem + (DAMMA + "ونَ" if case is Case.NOMINATIVE else KASRA + "ينَ")


def construct(word: str) -> str:
    """The word as it stands before a genitive: with no tanwin, and no nun if it is a dual."""
    return word.removesuffix("نِ") if word.endswith(("انِ", "يْنِ")) else _without_tanwin(word)


def with_article(word: str) -> str:
    word = _without_tanwin(word)
    if word.startswith("ا"):  # the lam takes a helping vowel before hamzat al-wasl
        return "الِ" + word
    if word[0] in SUN_LETTERS:
        return "ال" + word[0] + SHADDA + word[1:]
    return "الْ" + word


def prefixed(proclitic: str, words: list[str]) -> list[str]:
    """Join a vowelled proclitic to the first word; the article loses its alif after لِ."""
    first = words[0]
    if proclitic.endswith("لِ") and first.startswith("ال"):
        first = first[1:]
    return [proclitic + first, *words[1:]]


def conjoined(parts: list[list[str]]) -> list[str]:
    return parts[0] + [word for part in parts[1:] for word in prefixed("وَ", part)]


def _without_tanwin(word: str) -> str:
    if word in _IRREGULAR_CONSTRUCTS:
        return _IRREGULAR_CONSTRUCTS[word]
    if word.endswith(FATHATAN + "ا"):
        word = word[:-1]
    return word[:-1] + VOWELS[TANWIN.index(word[-1])] if word[-1] in TANWIN else word
