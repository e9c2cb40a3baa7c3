"""Blessings, greetings and other phrases that are always vowelled alike."""

from collections.abc import Iterable, Sequence
from functools import cache
from unicodedata import normalize

from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import loose

_loose = cache(loose)


class SetPhrases:
    def __init__(self, lines: Iterable[str]) -> None:
        phrases = (normalize("NFC", line).split() for line in lines)
        self._phrases: dict[str, list[list[str]]] = {}  # by their first word, the longest first
        for words in sorted(filter(None, phrases), key=len, reverse=True):
            self._phrases.setdefault(_loose(words[0]), []).append(words)

    def vowelled(self, words: Sequence[str]) -> list[str]:
        """The words, with those of any set phrase vowelled."""
        done: list[str] = []
        while (start := len(done)) < len(words):
            for phrase in self._phrases.get(_loose(words[start]), ()):
                own = words[start : start + len(phrase)]
                if len(own) == len(phrase) and all(map(_agrees, own, phrase)):
                    done += phrase
                    break
            else:
                done.append(words[start])
        return done


@cache
def _agrees(word: str, reading: str) -> bool:
    return _loose(word) == _loose(reading) and Typed(word).fit(reading)[0] == 1
