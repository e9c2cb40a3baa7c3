"""The Arabic words of a line, each with its place, so that the line can be given back whole."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import regex

from lexgen.arabic.morphology.script import LETTERS, MARKS
from lexgen.text.repair import INVISIBLE, PHRASE_LIGATURES, Repairer

_ARABIC = rf"[[\p{{Arabic}}&&\p{{L}}]--[{PHRASE_LIGATURES}]]"
_STARTS_ARABIC = regex.compile(f"(?V1){_ARABIC}")
_PIECES = regex.compile(
    rf"(?V1)(?P<arabic>{_ARABIC}[{_ARABIC}\p{{M}}\N{{ARABIC TATWEEL}}{INVISIBLE}]*)"
    rf"|(?P<other>\d+(?:[.,:/٫٬]\d+)*|[[\p{{L}}\p{{N}}]--{_ARABIC}--\N{{ARABIC TATWEEL}}]+)"
    # Quotation marks do not part a word from what governs it.
    r"""|(?P<pause>[\p{P}--["'«»“”‘’]])"""
)


class WrittenWord(NamedTuple):
    start: int
    text: str  # as it stands
    word: str  # as it is read: in NFC, with the usual letters


@cache
def _repairer() -> Repairer:
    return Repairer(frozenset(LETTERS + MARKS))


@lru_cache(1 << 18)
def repaired(text: str) -> str:
    return _repairer()(text)


def phrases(line: str) -> Iterator[list[WrittenWord]]:
    """The runs of words between punctuation. Numbers and foreign words are among them."""
    phrase: list[WrittenWord] = []
    for piece in _PIECES.finditer(line):
        if piece.lastgroup != "pause":
            text = piece[0]
            word = repaired(text) if piece.lastgroup == "arabic" else text
            phrase.append(WrittenWord(piece.start(), text, word or text))
        elif phrase:
            yield phrase
            phrase = []
    if phrase:
        yield phrase


def in_arabic_script(text: str) -> bool:
    return _STARTS_ARABIC.match(text) is not None
