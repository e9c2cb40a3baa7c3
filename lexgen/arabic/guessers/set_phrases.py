"""Blessings, greetings and other phrases that are always vowelled alike."""

from collections.abc import Iterable, Sequence
from functools import cache
from unicodedata import normalize

from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import loose
from lexgen.text.letters import bare

_loose = cache(loose)


_PROCLITICS = {"و": "وَ", "ف": "فَ", "ب": "بِ", "ل": "لِ"}


class SetPhrases:
    def __init__(self, lines: Iterable[str]) -> None:
        phrases = (normalize("NFC", line).split() for line in lines)
        self.words: set[str] = set()
        self._phrases: dict[str, list[list[str]]] = {}  # by their first word, the longest first
        # By the letters of their first words, typed as one: those words, and the rest's letters.
        self._glued: dict[str, list[tuple[tuple[str, ...], list[str]]]] = {}
        for words in sorted(filter(None, phrases), key=len, reverse=True):
            for first in words[0], *_with_proclitics(words):
                self._phrases.setdefault(_loose(first), []).append([first, *words[1:]])
            self.words.update(words, _with_proclitics(words))
            letters = list(map(_loose, words))
            for size in range(2, len(words) + 1):
                parts = tuple(map(bare, words[:size])), letters[size:]
                self._glued.setdefault("".join(letters[:size]), []).append(parts)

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

    def may_be_glued(self, word: str) -> bool:
        return word.isalpha() and _loose(word) in self._glued

    def glued(self, word: str, following: Sequence[str]) -> tuple[str, ...]:
        """The first words of a phrase that it stands for, as انشاء does before الله."""
        for words, rest in self._glued.get(_loose(word), ()) if word.isalpha() else ():
            if rest == list(map(_loose, following[: len(rest)])):
                return words
        return ()


def _with_proclitics(words: Sequence[str]) -> list[str]:
    """A preposition would change the case of any phrase but a number's."""
    letters = "وفبل" if _loose(words[-1]).startswith("عشر") else "وف"
    has_article = words[0].startswith("ال")
    return [
        _PROCLITICS[letter] + words[0] for letter in letters if letter != "ل" or not has_article
    ]


@cache
def _agrees(word: str, reading: str) -> bool:
    return _loose(word) == _loose(reading) and Typed(word).fit(reading)[0] == 1
