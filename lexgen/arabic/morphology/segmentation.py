"""The places where a word's letters can be cut into prefix, stem and suffix."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Prefix, Slot, prefixes, pronouns, slots, suffixes

_LONGEST_PREFIX = 5
_SUFFIX_LETTERS = re.compile("[اوينتةىمهك]{0,8}$")


class SuffixCut(NamedTuple):
    length: int  # of the letters that are the suffix's alone
    slots: dict[str, Slot]  # by the stem's weak end
    first: str  # the suffix's first letter
    is_shared: bool  # that letter is the stem's last too: سَكَتُّ


def prefix_cuts(key: str) -> Iterator[tuple[Prefix, int]]:
    """Each prefix that the letters can start with, and where its stem starts."""
    known = prefixes()
    for start in range(min(_LONGEST_PREFIX + 1, len(key))):
        for prefix in known.get(key[:start], ()):
            if prefix.article and prefix.clitics[-2:-1] == "ل":
                yield prefix, start - 1  # لِلُّغَةِ
                if key[start] == "ل":
                    continue
            yield prefix, start


def possible_suffix(key: str) -> str:
    """As much of a word's end as a suffix could cover. Many words share it, and so their cuts."""
    found = _SUFFIX_LETTERS.search(key)
    return found[0] if found else ""


@cache
def _suffixes_in(paradigm: str, end: str) -> list[tuple[str, str]]:
    return [
        (pronoun, end[start:])
        for length in range(min(3, len(end)) + 1)
        for pronoun in pronouns().get(end[len(end) - length :], ())
        for start in range(len(end) - length + 1)
        if end[start:] in suffixes(paradigm, pronoun)
        if not any(letter in "ةى" for letter in end[:start])  # no stem holds these
    ]


@cache
def suffix_cuts(paradigm: str, requires: frozenset[str], end: str) -> list[SuffixCut]:
    found = []
    for pronoun, letters in _suffixes_in(paradigm, end):
        if own := slots(paradigm, pronoun, letters, requires):
            found.append(SuffixCut(len(letters), own, letters[:1], False))
            if paradigm != "noun" and "" in own and letters.startswith(("ت", "ن")):
                found.append(SuffixCut(len(letters) - 1, {"": own[""]}, letters[0], True))
    return found
