"""The Arabic letters and marks, from pyarabic. It is slow to import, so plain words do without."""

import re

from pyarabic import araby

FATHA: str = araby.FATHA
DAMMA: str = araby.DAMMA
KASRA: str = araby.KASRA
FATHATAN: str = araby.FATHATAN
DAMMATAN: str = araby.DAMMATAN
KASRATAN: str = araby.KASRATAN
SHADDA: str = araby.SHADDA
SUKUN: str = araby.SUKUN
DAGGER: str = araby.MINI_ALEF
VOWELS = FATHA + DAMMA + KASRA
TANWIN = "".join(araby.TANWIN)
ENDINGS = "".join(araby.HARAKAT)  # every mark that can end a word, but shadda
MARKS = "".join(araby.TASHKEEL) + DAGGER  # which pyarabic's `strip_tashkeel` would leave
HAMZAS = "".join(filter(str.isalpha, araby.HAMZAT))
SUN_LETTERS = "".join(araby.SUN)
LETTERS: str = araby.LETTERS + araby.ALEF_WASLA + "پچڤگژ"  # with those of loanwords

ARABIC = re.compile(f"[{araby.LETTERS}\ufb50-\ufdff\ufe70-\ufefc]")  # or a presentation form
_MARKS = re.compile(f"[{MARKS}]+")


def bare(text: str) -> str:
    return _MARKS.sub("", text)


def marks_per_letter(text: str, marks: str) -> float:
    """How fully a text is vowelled. One with no Arabic letters has 0."""
    letters = len(ARABIC.findall(text))
    return letters and sum(map(text.count, marks)) / letters
