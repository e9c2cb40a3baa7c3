"""The places where a word's letters can be cut into prefix, stem and suffix."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes, Prefix, Slot

_ENDING_LETTERS = "اوينتةى"  # with which a weak end fuses with any ending
_LONGEST_ENDING = 5


class SuffixCut(NamedTuple):
    length: int  # of the letters that are the suffix's alone
    slots: dict[str, Slot]  # by the stem's weak end
    first: str  # the suffix's first letter
    is_shared: bool  # that letter is the stem's last too: سَكَتُّ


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
        self.suffix_cuts = cache(self._find_suffix_cuts)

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

    def possible_suffix(self, key: str) -> str:
        """As much of a word's end as a suffix could cover. Many words share it, and its cuts."""
        found = self._suffix_end.search(key)
        return found[0] if found else ""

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
                found.append(SuffixCut(len(letters), own, letters[:1], False))
                if paradigm != "noun" and "" in own and letters.startswith(("ت", "ن")):
                    found.append(SuffixCut(len(letters) - 1, {"": own[""]}, letters[0], True))
        return found
