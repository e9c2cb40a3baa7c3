"""The places where a word's letters can be cut into prefix, stem and suffix."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes, Prefix, Slot
from lexgen.arabic.morphology.patterns import PARADIGMS
from lexgen.arabic.recent import recent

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
    slot: Slot
    first: str  # as in SuffixCut
    is_shared: bool


class StemPlace(NamedTuple):
    """Where a stem may stand, and the affixes that would leave it there."""

    start: int
    from_end: int
    nouns: dict[str, list[AffixPair]]  # by the stem's weak end
    verbs: dict[tuple[str, str], list[AffixPair]]  # by its paradigm and weak end
    weight: float  # of the heaviest pair


class AffixCuts(NamedTuple):
    stems: list[StemPlace]
    function_words: list[tuple[Prefix, int]]  # each prefix, and where the word starts
    weight: float  # of the heaviest place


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
        self._segmentation = recent(self._find_segmentation)
        self._prefixes_in, self._tails = cache(self._find_prefixes), cache(self._find_tails)
        self._place = cache(self._find_place)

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
        of_stems, others = self._prefixes_in(first)
        places = [self._place(*head, *tail) for head in of_stems for tail in self._tails(end)]
        places = [place for place in places if place.weight]
        return AffixCuts(places, others, max([place.weight for place in places], default=0))

    def _find_prefixes(
        self, first: str
    ) -> tuple[list[tuple[int, tuple[Prefix, ...]]], list[tuple[Prefix, int]]]:
        """Those of stems, by where the stem starts; and those of function words."""
        of_stems: dict[int, tuple[Prefix, ...]] = {}
        cuts = list(self.prefix_cuts(f"{first}-"))
        for prefix, start in cuts:
            if prefix.host in PARADIGMS:
                of_stems[start] = (*of_stems.get(start, ()), prefix)
        return list(of_stems.items()), [cut for cut in cuts if cut[0].host not in PARADIGMS]

    def _find_tails(self, end: str) -> list[tuple[int, str]]:
        """The length of each suffix, with its letters and any that it shares with the stem."""
        tails: dict[int, str] = {}
        for paradigm in PARADIGMS:
            for _, letters in self._suffixes_in(paradigm, end):
                tails.setdefault(len(letters), letters)
                if _may_share(paradigm, letters):
                    tails[len(letters) - 1] = letters
        return list(tails.items())

    def _find_place(
        self, start: int, prefixes: tuple[Prefix, ...], length: int, tail: str
    ) -> StemPlace:
        place, most = StemPlace(start, length, {}, {}, 0), 0.0
        for prefix in prefixes:
            for cut in self._suffix_cuts(prefix.host, prefix.requires, tail):
                for end, slot in cut.slots.items() if cut.length == length else ():
                    most = max(most, weight := prefix.weight * cut.weight)
                    pair = AffixPair(weight, prefix, slot, cut.first, cut.is_shared)
                    if prefix.host == "noun":
                        place.nouns.setdefault(end, []).append(pair)
                    else:
                        place.verbs.setdefault((prefix.host, end), []).append(pair)
        return place._replace(weight=most)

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
                if "" in own and _may_share(paradigm, letters):
                    slots = {"": own[""]}
                    found.append(SuffixCut(len(letters) - 1, slots, letters[0], True, weight))
        return found


def _may_share(paradigm: str, suffix: str) -> bool:
    return paradigm != "noun" and suffix.startswith(("ت", "ن"))
