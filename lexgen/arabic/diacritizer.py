"""Adding marks to a line, and changing nothing else in it."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest

import regex

from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.script import cells
from lexgen.arabic.morphology.spelling import before_wasl
from lexgen.arabic.written_words import phrases, repaired
from lexgen.text.language import Guesser
from lexgen.text.letters import SHADDA, bare

_LETTER_AND_MARKS = regex.compile(
    r"(?V1)[\p{L}--[\N{ARABIC TATWEEL}\ufe70-\ufe7f]]\p{M}*"
    r"|\N{ARABIC TATWEEL}\p{M}*?[\u0654\u0655]\p{M}*"
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Diacritized:
    """A line with its marks added. `unread` holds the words that had no plausible reading."""

    text: str
    unread: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.text


def diacritized(guesser: Guesser, line: str) -> Diacritized:
    found = list(phrases(line))
    guesses = guesser.guess([word.word for word in phrase] for phrase in found)
    pieces, unread, done = [], [], 0
    for phrase, readings in zip(found, guesses, strict=True):
        for word, reading, following in zip_longest(phrase, readings, readings[1:]):
            if reading:
                if following and word.word.endswith(bare(word.word)[-1]):
                    reading = before_wasl(reading, following)
                pieces += [line[done : word.start], _with_marks(word.text, reading)]
                done = word.start + len(word.text)
            elif word.is_arabic:
                unread.append(word.text)
    return Diacritized(text="".join(pieces) + line[done:], unread=tuple(unread))


@lru_cache(1 << 18)
def _with_marks(text: str, reading: str) -> str:
    """The word as it stands, with each mark of the reading that it lacks."""
    if "ىء" in text and len(bare(reading)) < len(bare(repaired(text))):
        reading = "ىء".join(reading.rsplit("ئ", 1))
    missing = [
        _lacking(given, marks)
        for (_, given), (_, marks) in zip(cells(tidy(repaired(text))), cells(reading), strict=False)
    ]
    sizes = [len(bare(repaired(letter))) for letter in _LETTER_AND_MARKS.findall(text)]
    if sum(sizes) != len(missing):
        return text
    marks, letters = iter(missing), iter(sizes)

    def add(letter: regex.Match[str]) -> str:
        # A lam-alif ligature has room for one letter's marks only.
        own = [next(marks) for _ in range(next(letters))]
        return letter[0] + (own[-1] or own[0] if 0 < len(own) < 3 else "")

    return _LETTER_AND_MARKS.sub(add, text)


def _lacking(given: str, marks: str) -> str:
    if given.strip(SHADDA):
        return SHADDA if SHADDA in marks and SHADDA not in given else ""
    return marks.replace(SHADDA, "") if given else marks
