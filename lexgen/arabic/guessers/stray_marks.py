"""Marks that were typed on the wrong letter, or for another mark."""

import re
from collections.abc import Callable, Iterator
from unicodedata import normalize

from lexgen.arabic.morphology.script import cells
from lexgen.text.letters import FATHATAN, SHADDA, TANWIN, VOWELS, bare

_MOST_MARKS = 3  # whoever types more knows what they mean
_COMMON = 5.0  # uses in a million words, of a word that is likelier than a name with such marks
_AS_VOWELS = str.maketrans("\u064b\u064c\u064d", "\u064e\u064f\u0650")
# A vowel on a final alif, tanwin inside a word, two vowels, and a first letter that is doubled.
_IMPOSSIBLE = re.compile(
    f"(?<=..)ا[\u064c-\u0650]$|[{TANWIN}]{SHADDA}?(?![اى]$)[ء-ي]|[{VOWELS}{TANWIN}]{{2}}|^.[{VOWELS}]?{SHADDA}"
)


def is_carefully_marked(word: str) -> bool:
    letters = len(bare(word))
    return len(word) - letters > max(_MOST_MARKS - 1, letters / 2) and not _IMPOSSIBLE.search(word)


def with_marks_mended(word: str, weight: Callable[[str, bool], float]) -> str:
    """The word with the least change that gives it a listed reading, or nothing.

    `weight` is that of all a word's readings, or of its listed ones.
    """
    if not 0 < len(word) - len(bare(word)) <= _MOST_MARKS and not _IMPOSSIBLE.search(word):
        return ""
    is_wrong = _IMPOSSIBLE.search(word) or not weight(word, False)
    if not is_wrong and weight(word, True):
        return ""
    moved = max(_moved(word), key=lambda other: weight(other, True), default="")
    if moved and weight(moved, True) > (0 if is_wrong else _COMMON):
        return moved
    if not is_wrong:
        return ""
    dropped = max(_dropped(word), key=lambda other: weight(other, True))
    if len(word) - len(bare(word)) > _MOST_MARKS:
        return dropped if weight(dropped, True) else ""
    return next((other for other in (dropped, bare(word)) if weight(other, False)), "")


def _moved(word: str) -> Iterator[str]:
    """With a neighbouring key's mark in the place of one, or with a shadda on the next letter."""
    if (ending := re.sub("ا[\u064c-\u0650]$", f"{FATHATAN}ا", word)) != word:
        yield normalize("NFC", ending)
    if (inner := word[:-2].translate(_AS_VOWELS) + word[-2:]) != word:
        yield normalize("NFC", inner)
    own = cells(word)
    for place, (letter, marks) in enumerate(own):
        for other in (place - 1, place + 1) if marks == SHADDA else ():
            if 0 < other < len(own) and not own[other][1]:
                moved = [*own]
                moved[place], moved[other] = (letter, ""), (own[other][0], marks)
                yield "".join(map("".join, moved))


def _dropped(word: str) -> Iterator[str]:
    for place, character in enumerate(word):
        if not character.isalpha():
            yield word[:place] + word[place + 1 :]
