"""Writing a word down: the seat of each hamza, and the joins of its proclitics."""

import re
from functools import lru_cache
from unicodedata import normalize

from lexgen.text.letters import (
    DAMMA,
    FATHA,
    FATHATAN,
    KASRA,
    MARKS,
    SHADDA,
    SUKUN,
    SUN_LETTERS,
    VOWELS,
)

_HAMZA = re.compile(f"ء(?={SHADDA}?([{MARKS}]?)(.*))")
_SEATS = {KASRA: "ئ", DAMMA: "ؤ", FATHA: "أ"}
_MADDA = re.compile(f"أ{FATHA}(?:ا|أ{SUKUN})")
_JOINS_NOTHING = "اودذرز"


def _seat(hamza: re.Match[str]) -> str:
    own, rest = hamza.groups()
    before = hamza.string[: hamza.start()]
    if not before:
        return "إ" if own == KASRA else "أ"
    last, letter = before[-1], before.rstrip(SUKUN)[-1]
    if not rest:
        return _SEATS.get(last, "ء")
    if own == FATHATAN and rest == "ا":
        return _SEATS.get(last, "ء" if letter in _JOINS_NOTHING else "ئ")
    # The strongest vowel on either side gives the seat: i, then u, then a.
    if KASRA in (own, last) or letter == "ي":
        return "ئ"
    if letter == "و" or (letter == "ا" and own != DAMMA):
        return "ء"
    return "ؤ" if DAMMA in (own, last) else "أ"


@lru_cache(1 << 12)
def _seated(word: str) -> str:
    return _MADDA.sub("آ", _HAMZA.sub(_seat, word))


def written(word: str) -> str:
    """A word with no proclitics, as it is written."""
    if "ء" in word:
        word = _seated(word)
    return normalize("NFC", word) if SHADDA in word else word


def inflected(stem: str, ending: str) -> str:
    if ending[:2] == SUKUN + stem[-1]:  # سَكَتُّ, أَعْلَنَّا
        return stem + SHADDA + ending[2:]
    return stem + ending


def with_proclitics(clitics: str, article: bool, word: str) -> str:
    """`clitics` are those before the article, and `word` is as `written` gives it."""
    if not (clitics or article):
        return word
    wasl = word[0] == "ا"
    if wasl and len(word) > 1 and word[1] in VOWELS:
        word = word[0] + word[2:]
    if not article:
        return clitics + word
    after_lam = clitics[-2:-1] == "ل"
    lam = "ل" if after_lam else "ال"
    if wasl:
        return clitics + lam + KASRA + word
    if word[1:2] == SUKUN:  # a loanword's first two consonants cannot follow a third
        word = word[0] + KASRA + word[2:]
    if word[0] not in SUN_LETTERS:
        return clitics + lam + SUKUN + word
    if after_lam and word[0] == "ل":  # three lams are written as two: لِلُّغَةِ
        lam = ""
    return normalize("NFC", clitics + lam + word[0] + SHADDA + word[1:])


def before_wasl(word: str, following: str) -> str:
    """The word with the helping vowel that it needs before the next, if that starts with wasl."""
    if not (word.endswith(SUKUN) and following.startswith("ا")):
        return word
    if word.endswith(("هُمْ", "هِمْ", "كُمْ", "تُمْ", "مُذْ")):
        return word[:-1] + DAMMA
    is_min = word in ("مِنْ", "وَمِنْ", "فَمِنْ") and following.startswith("ال")
    return word[:-1] + (FATHA if is_min else KASRA)
