"""The word under which a token stands in the dictionary."""

import re
from operator import attrgetter

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Integers, Numbering, picked
from lexgen.lexicon.model import GUESS
from lexgen.lexicon.observed import ObservedForms
from lexgen.text.buckwalter import to_buckwalter
from lexgen.text.marks import without_marks
from lexgen.text.tokens import Token

_LIKE_A_TAG = re.compile(r"<[\w/-]+>|\{[\w-]+\}")


def headwords_of(
    phonetizer: Phonetizer,
    observed: ObservedForms,
    kind: str,
    script: str,
    headwords: Numbering[str],
) -> Integers:
    """The number of each one's word in `headwords`."""
    distinct: Numbering[str] = Numbering()
    if kind == "original":
        indexes, words = distinct.numbers(map(attrgetter("text"), observed.tokens)), distinct.met
    else:
        indexes = distinct.numbers(map(attrgetter("spelling"), observed.words))
        # A guess's vowels may be wrong, so they stay out of the word that its variants share.
        guessed, typed = (
            np.flatnonzero(observed.is_guessed | (observed.sources == GUESS)),
            Numbering[str](),
        )
        tokens = picked(observed.tokens, guessed)
        indexes[guessed] = len(distinct) + typed.numbers(t.typed or t.word for t in tokens)
        words = phonetizer.headwords(distinct.met, kind)
        words += map(without_marks, typed) if kind == "bare" else typed
    if script == "buckwalter":
        words = list(map(in_buckwalter, words))
    indexes[list(observed.listed)] = len(words) + np.arange(len(observed.listed))
    used, indexes = np.unique(indexes, return_inverse=True)
    return headwords.numbers(picked([*words, *observed.listed.values()], used))[indexes]


def filler_word(tag: Token, kind: str, script: str) -> str:
    word = tag.text if kind == "original" else tag.text.lower()
    return to_buckwalter(word) if script == "buckwalter" else word


def in_buckwalter(word: str) -> str:
    """Three Arabic letters can spell <s>. Buckwalter's tatweel keeps the two apart."""
    word = to_buckwalter(word)
    return f"{word}_" if _LIKE_A_TAG.fullmatch(word) else word
