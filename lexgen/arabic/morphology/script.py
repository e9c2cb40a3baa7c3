"""How the morphology holds a word's letters.

Inside this package a hamza has no seat and a shadda comes before its vowel, so that the parts of
a word can be joined; `spelling` writes the result in the usual way.
"""

import re

from lexgen.text.letters import DAMMA, FATHA, KASRA, LETTERS, MARKS, translation

# The vowel that goes without saying before each of these letters.
LENGTHENS = {"ا": FATHA, "ى": FATHA, "ة": FATHA, "و": DAMMA, "ي": KASRA}

RADICALS = "ءبتثجحخدذرزسشصضطظعغفقكلمنهوي"

_NO_MARKS, _NO_SEATS = dict.fromkeys(MARKS, ""), dict.fromkeys("أإؤئ", "ء")
_SKELETON = translation(_NO_MARKS | _NO_SEATS | {"آ": "ءا"})
_LOOSE = translation(_NO_MARKS | dict(zip("أإآٱةىؤئ", "ااااهيءء", strict=True)))
_CELL = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_WORD = re.compile(f"[{LETTERS}][{LETTERS}{MARKS}]*")


def is_arabic(word: str) -> bool:
    return _WORD.fullmatch(word) is not None


def unseated(word: str) -> str:
    for seat in _NO_SEATS:
        word = word.replace(seat, "ء")
    return word.replace("آ", f"ء{FATHA}ا")


def skeleton(word: str) -> str:
    """The letters by which a word is looked up: no marks, and every hamza alike."""
    return word.translate(_SKELETON)


def loose(word: str) -> str:
    """The letters of a word, with those that typists confuse made alike."""
    return word.translate(_LOOSE)


def cells(word: str) -> list[tuple[str, str]]:
    """Each letter with its marks."""
    return _CELL.findall(word)
