"""How the morphology holds a word's letters.

Inside this package a hamza has no seat and a shadda comes before its vowel, so that the parts of
a word can be joined; `spelling` writes the result in the usual way.
"""

import re

from lexgen.text.letters import DAMMA, FATHA, KASRA, LETTERS, MARKS, bare

# The vowel that goes without saying before each of these letters.
LENGTHENS = {"ا": FATHA, "ى": FATHA, "ة": FATHA, "و": DAMMA, "ي": KASRA}

RADICALS = "ءبتثجحخدذرزسشصضطظعغفقكلمنهوي"

_LONG_HAMZA = f"ء{FATHA}ا"
_SEAT = re.compile("[أإؤئ]")
_CELL = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_WORD = re.compile(f"[{LETTERS}][{LETTERS}{MARKS}]*")
_SLIPS = str.maketrans("أإآٱةىؤئ", "ااااهيءء")


def is_arabic(word: str) -> bool:
    return _WORD.fullmatch(word) is not None


def unseated(word: str) -> str:
    return _SEAT.sub("ء", word).replace("آ", _LONG_HAMZA)


def skeleton(word: str) -> str:
    """The letters by which a word is looked up: no marks, and every hamza alike."""
    return bare(unseated(word))


def loose(word: str) -> str:
    """The letters of a word, with those that typists confuse made alike."""
    return bare(word).translate(_SLIPS)


def cells(word: str) -> list[tuple[str, str]]:
    """Each letter with its marks."""
    return _CELL.findall(word)
