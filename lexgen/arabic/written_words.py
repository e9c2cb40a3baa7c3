"""The words of a line as the morphology takes them, each with its place in the line."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from lexgen.text.letters import LETTERS, MARKS
from lexgen.text.number_pattern import SIGNS
from lexgen.text.repair import PHRASE_LIGATURES, TATWEEL, Repairer, unicode_pattern
from lexgen.text.script import Script
from lexgen.text.spans import Span, Splitter

_SCRIPT = Script(frozenset(LETTERS + MARKS))
_SPLITTER = Splitter(_SCRIPT)
_ARABIC_LETTER = rf"(?V1)[[\p{{Arabic}}&&\p{{L}}]--[{PHRASE_LIGATURES}]]"
_QUOTES = "\"'«»“”‘’"  # they do not part a word from what governs it
_PROCLITIC = re.compile(f"(?:[{LETTERS}][{LETTERS}{MARKS}{TATWEEL}]*)?")
_BEFORE_DIGITS = "-\N{MINUS SIGN}" + SIGNS

repaired = lru_cache(1 << 18)(Repairer(_SCRIPT.alphabet))


class WrittenWord(NamedTuple):
    start: int
    text: str  # as it stands
    word: str  # as it is read: in NFC, with the usual letters
    is_arabic: bool = False  # it is a word, and in the Arabic script


def phrases(line: str) -> Iterator[list[WrittenWord]]:
    """The runs of words between punctuation. Numbers, tags and foreign words are among them."""
    phrase: list[WrittenWord] = []
    for span in _SPLITTER.spans(line):
        start, text, kind = span
        if kind == "word" and text[0] in LETTERS:  # nearly all
            phrase.append(WrittenWord(start, text, repaired(text) or text, True))
        elif (words := _words_of(span)) is not None:
            phrase += words
        elif phrase:
            yield phrase
            phrase = []
    if phrase:
        yield phrase


def _words_of(span: Span) -> list[WrittenWord] | None:
    """None for a pause."""
    start, text, kind = span
    if kind == "word":
        if unicode_pattern(_ARABIC_LETTER).search(text):
            return [WrittenWord(start, text, repaired(text) or text, True)]
        return [WrittenWord(start, text, text)] if repaired(text) else None  # a tatweel is a dash
    if kind == "pause":
        return None if text.strip(_QUOTES) else []
    if kind == "symbol" or not any(map(str.isalnum, text)):
        return []
    if kind != "number":
        return [WrittenWord(start, text, text)]
    size = len(text) - len(number := _PROCLITIC.sub("", text, 1))
    proclitic = [WrittenWord(start, text[:size], repaired(text[:size]), True)] if size else []
    return [*proclitic, WrittenWord(start + size, number, number.lstrip(_BEFORE_DIGITS))]
