"""Blessings, greetings and other phrases that are always vowelled alike."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from unicodedata import normalize

from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import loose

_HERE = Path(__file__).parents[1] / "morphology"
_FILES = (_HERE / "data" / "phrases.txt", _HERE.parents[1] / "packs" / "msa" / "formulae.txt")
_loose = cache(loose)


@cache
def _phrases() -> dict[str, list[list[str]]]:
    """By their first word, the longest first."""
    lines = [line for file in _FILES for line in file.read_text("utf-8").splitlines()]
    phrases = [normalize("NFC", line).split() for line in lines if not line.startswith("#")]
    found: dict[str, list[list[str]]] = {}
    for words in sorted(filter(None, phrases), key=len, reverse=True):
        found.setdefault(loose(words[0]), []).append(words)
    return found


@cache
def _agrees(word: str, reading: str) -> bool:
    return _loose(word) == _loose(reading) and Typed(word).fit(reading)[0] == 1


def with_set_phrases(words: Sequence[str]) -> list[str]:
    """The words, with those of any set phrase vowelled."""
    done: list[str] = []
    while (start := len(done)) < len(words):
        for phrase in _phrases().get(_loose(words[start]), ()):
            own = words[start : start + len(phrase)]
            if len(own) == len(phrase) and all(map(_agrees, own, phrase)):
                done += phrase
                break
        else:
            done.append(words[start])
    return done
