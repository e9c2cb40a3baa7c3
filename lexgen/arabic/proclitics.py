"""Proclitics that are typed apart from their word, or before a foreign one."""

import re

from lexgen.arabic.morphology.script import cells
from lexgen.text.letters import FATHA, KASRA, SHADDA, SUKUN
from lexgen.text.proclitics import BOUND

DETACHED = re.compile(BOUND)  # a lone و or ف is said as it stands
_VOWELS = {"و": FATHA, "ف": FATHA, "ب": KASRA, "ك": FATHA, "ل": KASRA}
_SUN = dict(zip("t θ d ð r z s ʃ l n".split(), "تثدذرزسشلن", strict=True))  # noqa: SIM905
_WASL = "\N{ARABIC LETTER ALEF WASLA}"


def before_sound(letters: str, sound: str) -> str:
    """Their reading, as a word of its own."""
    if letters.endswith(("ال", "لل")):
        return _with_article(letters, _SUN.get(sound, "ل") + SUKUN)
    return _vowelled(letters)


def parted(letters: str, reading: str) -> tuple[str, str]:
    """A reading of the proclitics and their word together, as one for each."""
    own = cells(reading)
    first, (letter, marks), *rest = own[: len(letters)], *own[len(letters) :]
    word = "".join(map("".join, rest))
    if not letters.endswith(("ال", "لل")):
        return "".join(map("".join, first)), letter + marks + word
    if SHADDA in marks:
        return _with_article(letters, letter + SUKUN), letter + marks.replace(SHADDA, "") + word
    return _with_article(letters, "".join(first[-1])), letter + marks + word


def _vowelled(letters: str) -> str:
    return "".join(letter + _VOWELS[letter] for letter in letters)


def _with_article(letters: str, lam: str) -> str:
    before = letters[:-1].removesuffix("ا")
    return (_vowelled(before) or _WASL + FATHA) + lam
