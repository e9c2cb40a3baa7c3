"""What the word lists of standard Arabic say of a dialect's stems."""

import re
from functools import cache
from typing import NamedTuple

from lexgen.arabic.dialects.notation import LATIN, SHORT, key_of, letters_of
from lexgen.arabic.morphology.notation import to_latin
from lexgen.arabic.morphology.wordlists import WordLists

# Those who write as they speak put each of the first letters for one of the second.
RESPELT = list(zip("تدزضزءگچجي", "ثذذظظققكقء", strict=True))
_LOANS = str.maketrans(LATIN | {"Y": "A"})
_NO_SHORT = str.maketrans("", "", SHORT)
_HOLLOW = re.compile("(?<=.)a[wy][ai](?=.$)|(?<=[^aiuA])[wy]a(?=.$)")


class Lemma(NamedTuple):
    said: str
    kind: str  # for a verb, its vowels
    weight: float
    root: str = ""


class StandardWords:
    def __init__(self, lists: WordLists) -> None:
        self._lists, self.roots, self.headwords = lists, lists.roots, lists.headwords
        self.nouns, self.verb = cache(self._nouns), cache(self._verb)

    def _nouns(self, key: str) -> list[Lemma]:
        return [
            Lemma(_latin(noun.text), noun.kind, noun.weight, "".join(noun.roots[:1]))
            for noun in self._lists.nouns(key)
            if not key.startswith("عبدال")  # two words, whose article the lists do not show
        ]

    def _verb(self, said: str) -> Lemma | None:
        """The commonest that has this perfect, whatever its short vowels are."""
        said = _HOLLOW.sub("A", said)
        key, wanted = key_of(letters_of(said)), said.translate(_NO_SHORT)
        key = "ا" * (said[0] in SHORT) + key
        found = []
        for own in (key, f"{key[:-1]}ى") if said[-1] == "A" else (key,):
            for text, verb in self._lists.verbs(own).items() if own in self.headwords else ():
                theirs = _latin(text).lstrip("ا")
                if theirs.translate(_NO_SHORT) == wanted:
                    vowels = f"{theirs[-2:-1] if theirs[-2:-1] in SHORT else ''}-{verb.vowels[:1]}"
                    found.append(Lemma(theirs, vowels, verb.weight, "".join(verb.roots[:1])))
        return max(found, key=lambda lemma: lemma.weight, default=None)


def _latin(text: str) -> str:
    said = to_latin(text).translate(_LOANS)
    if said[0] != "ا":
        return said
    return said[1:] if said[1:2] in SHORT else f"i{said[1:]}"
