"""The Latin notation of patterns and rules, which reads left to right in any editor.

Consonants are Buckwalter's, but for V (dhal) and c (shin); docs/packs/morphology.md has the rest.
"""

import re

from lexgen.arabic.morphology import script
from lexgen.text.letters import (
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    MARKS,
    SHADDA,
    SUKUN,
)

_CONSONANTS = "'btvjHxdVrzscSDTZEgfqklmnhwy"
CONSONANT = f"[1234P{_CONSONANTS}]"

_LETTERS = dict(zip(_CONSONANTS, script.RADICALS, strict=True)) | {"p": "ة"}
_SHORT = {"a": FATHA, "i": KASRA, "u": DAMMA}
_LONG = {"A": f"{FATHA}ا", "I": f"{KASRA}ي", "U": f"{DAMMA}و", "Y": f"{FATHA}ى"}
_TANWIN = {"aN": FATHATAN, "iN": KASRATAN, "uN": DAMMATAN}
_ARABIC = str.maketrans({**_LETTERS, **_SHORT, **_LONG, "e": "ا", "o": "ا", "O": "ى"})
_LATIN = str.maketrans({arabic: latin for latin, arabic in (_LETTERS | _SHORT).items()})

_DOUBLED = re.compile(rf"({CONSONANT})\1")
_CLOSED = re.compile(rf"(?<={CONSONANT})(?=[1234o{_CONSONANTS}]|$)", re.MULTILINE)


def to_arabic(text: str) -> str:
    """Any number of lines. Digits, P and + stay; a consonant before + gets no sukun."""
    text = _CLOSED.sub(SUKUN, _DOUBLED.sub(lambda pair: pair[1] + SHADDA, text))
    for latin, arabic in _TANWIN.items():
        text = text.replace(latin, arabic)
    return text.translate(_ARABIC)


def to_latin(word: str) -> str:
    """A fully vowelled word that has neither wasl nor tanwin."""
    word = "".join(
        letter * (1 + (SHADDA in marks)) + marks.replace(SHADDA, "")
        for letter, marks in script.cells(script.unseated(word))
    )
    for latin, arabic in _LONG.items():
        word = re.sub(f"{arabic}(?![{MARKS}AIU]|{arabic[1]})", latin, word)
    return word.replace(SUKUN, "").translate(_LATIN)
