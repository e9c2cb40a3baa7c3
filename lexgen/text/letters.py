"""The Arabic letters and marks, from pyarabic. It is slow to import, so plain words do without."""

import re
from collections.abc import Mapping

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


def translation(changes: Mapping[str, str]) -> list[int | str | None]:
    """A table for `str.translate`, which reads a list twice as quickly as a dict."""
    table: list[int | str | None] = list(range(0x700))  # as far as the last Arabic letter
    for old, new in changes.items():
        table[ord(old)] = ord(new) if len(new) == 1 else new or None
    return table


_NO_MARKS = translation(dict.fromkeys(MARKS, ""))


def bare(text: str) -> str:
    return text.translate(_NO_MARKS)


def marks_per_letter(text: str, marks: str) -> float:
    """How fully a text is vowelled. One with no Arabic letters has 0."""
    letters = len(ARABIC.findall(text))
    return letters and sum(map(text.count, marks)) / letters
