"""Blessings, greetings and other phrases that are always vowelled alike."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import compress, count
from unicodedata import normalize

from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import loose
from lexgen.text.letters import bare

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
                self._phrases.setdefault(loose(first), []).append([first, *words[1:]])
            self.words.update(words, _with_proclitics(words))
            letters = list(map(loose, words))
            for size in range(2, len(words) + 1):
                parts = tuple(map(bare, words[:size])), letters[size:]
                self._glued.setdefault("".join(letters[:size]), []).append(parts)
        self._starting = cache(self._find_starting)

    def vowelled(self, words: Sequence[str]) -> Sequence[str]:
        """The words, with those of any set phrase vowelled; the same list if there is none."""
        found, done = words, 0
        for start in compress(count(), map(self._starting, words)):
            for phrase in self._starting(words[start]) if start >= done else ():
                own = words[start : start + len(phrase)]
                if len(own) == len(phrase) and all(map(_agrees, own, phrase)):
                    done = start + len(phrase)
                    found = [*found[:start], *phrase, *found[done:]]
                    break
        return found

    def _find_starting(self, word: str) -> Sequence[list[str]]:
        return [own for own in self._phrases.get(loose(word), ()) if _agrees(word, own[0])] or ()

    def may_be_glued(self, word: str) -> bool:
        return word.isalpha() and loose(word) in self._glued

    def glued(self, word: str, following: Sequence[str]) -> tuple[str, ...]:
        """The first words of a phrase that it stands for, as انشاء does before الله."""
        for words, rest in self._glued.get(loose(word), ()) if word.isalpha() else ():
            if rest == list(map(loose, following[: len(rest)])):
                return words
        return ()


def _with_proclitics(words: Sequence[str]) -> list[str]:
    """A preposition would change the case of any phrase but a number's."""
    letters = "وفبل" if loose(words[-1]).startswith("عشر") else "وف"
    has_article = words[0].startswith("ال")
    return [
        _PROCLITICS[letter] + words[0] for letter in letters if letter != "ل" or not has_article
    ]


@lru_cache(1 << 14)
def _agrees(word: str, reading: str) -> bool:
    return loose(word) == loose(reading) and Typed(word).fit(reading)[0] == 1
