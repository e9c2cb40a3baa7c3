"""The text that the guesser learns from, as phrases of vowelled words."""

import gzip
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

TASHKEELA_LINES = 2000  # the rest are kept for measuring, as is the second half of the CATT news
_BETWEEN_PHRASES = re.compile(r"[^ء-غف-\u0652A-Za-z\d\s\"«»“”]+")
_WORD = re.compile(r"[ء-غف-ي][ء-غف-\u0652]*|\d+|[A-Za-z]+")
_LONGEST = 60  # words of a phrase, past which it is cut

# Each leaves out a mark that writers may leave out, or puts one in its usual place.
_OPTIONAL = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("\u0652|(?<=إ)\u0650", ""),
        ("\u064e?(\u0651?)([اى])\u064b", "\u064b\\1\\2"),
        ("(?<=ا)[\u064e-\u0650]|(?<=أ)\u064e|(?<=ال)\u0650(?=ا)", ""),
        ("(?<=لل)\u064e?\u0651?(?=ه[\u064e-\u0650]?$)", ""),
        ("(?<=\u0650)ى", "ي"),
        ("\u064e(?=\u0651?[اىة])|\u0650(?=\u0651?ي(?![\u064b-\u0651]))", ""),
        ("\u064f(?=\u0651?و(?![\u064b-\u0651]))", ""),
        ("^(.{0,4}(?:ا|ل\u0650?)ل[تثد-ظلن][\u064b-\u0650]?)\u0651", "\\1"),
        ("^(.{0,2}(?:ب(?=\u0650ال)|ل(?=\u0650ل)))\u0650", "\\1"),
    )
]
_ENDING = re.compile("[\u064b-\u0650](?=\u0651?$)|\u064b(?=\u0651?[اى]$)")


class Source(NamedTuple):
    is_classical: bool
    weight: float  # of each word: labels from a model count for less than people's
    lines: list[str]


def lines_of(path: Path) -> list[str]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return data.decode("utf-8-sig").splitlines()


def phrases_of(lines: list[str]) -> Iterator[list[str]]:
    for line in lines:
        line = re.sub("[ـ\u0670\u200c-\u200f]", "", normalize("NFC", line))
        for piece in _BETWEEN_PHRASES.split(line):
            words = [_as_read(word) for word in _WORD.findall(piece)]
            yield from (words[n : n + _LONGEST] for n in range(0, len(words), _LONGEST))


def _as_read(word: str) -> str:
    return "0" if word.isdigit() else "x" if word.isascii() else word


def keys_of(word: str) -> tuple[str, str]:
    """What any way of typing a reading has in common: with its ending, and without."""
    for pattern, replacement in _OPTIONAL:
        word = pattern.sub(replacement, word)
    return word, _ENDING.sub("", word)
