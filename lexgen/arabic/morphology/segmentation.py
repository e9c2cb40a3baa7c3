"""The places where a word's letters can be cut into prefix, stem and suffix."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes, Prefix, Slot
from lexgen.arabic.morphology.patterns import PARADIGMS

_ENDING_LETTERS = "اوينتةى"  # with which a weak end fuses with any ending
_LONGEST_ENDING = 5


class SuffixCut(NamedTuple):
    length: int  # of the letters that are the suffix's alone
    slots: dict[str, Slot]  # by the stem's weak end
    first: str  # the suffix's first letter
    is_shared: bool  # that letter is the stem's last too: سَكَتُّ
    weight: float  # of the heaviest slot


class AffixPair(NamedTuple):
    weight: float  # at most, with any stem
    prefix: Prefix
    suffixes: SuffixCut


class StemPlace(NamedTuple):
    """Where a stem may stand, and the affixes that would leave it there."""

    start: int
    from_end: int
    nouns: list[AffixPair]
    verbs: list[AffixPair]


class AffixCuts(NamedTuple):
    stems: list[StemPlace]
    function_words: list[tuple[Prefix, int]]  # each prefix, and where the word starts


class Segmenter:
    def __init__(self, affixes: Affixes) -> None:
        self._affixes = affixes
        self._longest_prefix = max(map(len, affixes.prefixes))
        self._longest_pronoun = max(map(len, affixes.pronouns))
        letters = re.escape(_ENDING_LETTERS + affixes.ending_letters + "".join(affixes.pronouns))
        self._suffix_end = re.compile(
            f"[{letters}]{{0,{_LONGEST_ENDING + self._longest_pronoun}}}$"
        )
        self._suffixes_in = cache(self._find_suffixes)
        self._suffix_cuts = cache(self._find_suffix_cuts)
        prefixes = "|".join(sorted(map(re.escape, affixes.prefixes), key=len, reverse=True))
        self._prefix_start = re.compile(f"(?:{prefixes})(?=.)(?:(?<=لل)ل)?|")
        self._longest_suffix = cache(self._find_longest_suffix)
        self._segmentation = lru_cache(1 << 11)(self._find_segmentation)

    def prefix_cuts(self, key: str) -> Iterator[tuple[Prefix, int]]:
        """Each prefix that the letters can start with, and where its stem starts."""
        known = self._affixes.prefixes
        for start in range(min(self._longest_prefix + 1, len(key))):
            for prefix in known.get(key[:start], ()):
                if prefix.article and prefix.clitics[-2:-1] == "ل":
                    yield prefix, start - 1  # لِلُّغَةِ
                    if key[start] == "ل":
                        continue
                yield prefix, start

    def segmentation(self, key: str) -> AffixCuts:
        """Many words share it, since only the letters that affixes could cover bear on it."""
        start, end = self._prefix_start.match(key), self._suffix_end.search(key)
        assert start and end
        return self._segmentation(start[0], self._longest_suffix(end[0]))

    def _find_longest_suffix(self, end: str) -> str:
        found = [letters for name in PARADIGMS for _, letters in self._suffixes_in(name, end)]
        longest = max(found, key=len, default="")
        return end if "ة" in end[:-1] or "ى" in end[:-1] else longest or end[-1:]

    def _find_segmentation(self, first: str, end: str) -> AffixCuts:
        places: dict[tuple[int, int], StemPlace] = {}
        others = []
        for prefix, start in self.prefix_cuts(f"{first}-"):
            if prefix.host not in PARADIGMS:
                others.append((prefix, start))
                continue
            for cut in self._suffix_cuts(prefix.host, prefix.requires, end):
                if (place := places.get((start, cut.length))) is None:
                    place = places[start, cut.length] = StemPlace(start, cut.length, [], [])
                pair = AffixPair(prefix.weight * cut.weight, prefix, cut)
                (place.nouns if prefix.host == "noun" else place.verbs).append(pair)
        return AffixCuts(list(places.values()), others)

    def _find_suffixes(self, paradigm: str, end: str) -> list[tuple[str, str]]:
        return [
            (pronoun, end[start:])
            for length in range(min(self._longest_pronoun, len(end)) + 1)
            for pronoun in self._affixes.pronouns.get(end[len(end) - length :], ())
            for start in range(len(end) - length + 1)
            if end[start:] in self._affixes.suffixes(paradigm, pronoun)
            if not any(letter in "ةى" for letter in end[:start])  # no stem holds these
        ]

    def _find_suffix_cuts(
        self, paradigm: str, requires: frozenset[str], end: str
    ) -> list[SuffixCut]:
        found = []
        for pronoun, letters in self._suffixes_in(paradigm, end):
            if own := self._affixes.slots(paradigm, pronoun, letters, requires):
                weight = max([slot.weight for slot in own.values()])
                found.append(SuffixCut(len(letters), own, letters[:1], False, weight))
                if paradigm != "noun" and "" in own and letters.startswith(("ت", "ن")):
                    slots = {"": own[""]}
                    found.append(SuffixCut(len(letters) - 1, slots, letters[0], True, weight))
        return found
