"""The places where a word's letters can be cut into head, stem and tail."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Head, Slot, heads, pronouns, slots, tails

_LONGEST_HEAD = 5
_TAIL_LETTERS = re.compile("[اوينتةىمهك]{0,8}$")


class TailCut(NamedTuple):
    length: int  # of the letters that are the tail's alone
    slots: dict[str, Slot]  # by the stem's weak end
    first: str  # the tail's first letter
    is_shared: bool  # that letter is the stem's last too: سَكَتُّ


def head_cuts(key: str) -> Iterator[tuple[Head, int]]:
    """Each head that the letters can start with, and where its stem starts."""
    known = heads()
    for start in range(min(_LONGEST_HEAD + 1, len(key))):
        for head in known.get(key[:start], ()):
            if head.article and head.clitics[-2:-1] == "ل":
                yield head, start - 1  # لِلُّغَةِ
                if key[start] == "ل":
                    continue
            yield head, start


def possible_tail(key: str) -> str:
    """As much of a word's end as a tail could cover. Many words share it, and so their cuts."""
    found = _TAIL_LETTERS.search(key)
    return found[0] if found else ""


@cache
def _tails_in(paradigm: str, end: str) -> list[tuple[str, str]]:
    return [
        (pronoun, end[start:])
        for length in range(min(3, len(end)) + 1)
        for pronoun in pronouns().get(end[len(end) - length :], ())
        for start in range(len(end) - length + 1)
        if end[start:] in tails(paradigm, pronoun)
        if not any(letter in "ةى" for letter in end[:start])  # no stem holds these
    ]


@cache
def tail_cuts(paradigm: str, requires: frozenset[str], end: str) -> list[TailCut]:
    found = []
    for pronoun, letters in _tails_in(paradigm, end):
        if own := slots(paradigm, pronoun, letters, requires):
            found.append(TailCut(len(letters), own, letters[:1], False))
            if paradigm != "noun" and "" in own and letters.startswith(("ت", "ن")):
                found.append(TailCut(len(letters) - 1, {"": own[""]}, letters[0], True))
    return found
