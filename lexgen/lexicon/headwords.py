"""The word under which a token stands in the dictionary."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import compress, count
from operator import attrgetter

from lexgen.lexicon.arrays import Numbering, picked
from lexgen.lexicon.listener import Heard
from lexgen.packs.phonetizer import Phonetizer
from lexgen.text.buckwalter import to_buckwalter
from lexgen.text.marks import without_marks
from lexgen.text.tokens import Token

_LIKE_A_TAG = re.compile(r"<[\w/-]+>|\{[\w-]+\}")


def headwords_of(
    phonetizer: Phonetizer, heard: Sequence[Heard], kind: str, script: str
) -> list[str]:
    if kind == "original":
        words = [item.token.text for item in heard]
    else:
        spellings: Numbering[str] = Numbering()
        numbers = spellings.numbers(map(attrgetter("word.spelling"), heard))
        words = picked(phonetizer.headwords(spellings.met, kind), numbers)
        # A guess's vowels may be wrong, so they stay out of the word that its variants share.
        for index in compress(count(), map(attrgetter("token.typed"), heard)):
            typed = heard[index].token.typed
            words[index] = without_marks(typed) if kind == "bare" else typed
    if script == "buckwalter":
        words = list(map(cache(_in_buckwalter), words))
    return [item.listed or word for item, word in zip(heard, words, strict=True)]


def filler_word(tag: Token, kind: str, script: str) -> str:
    word = tag.text if kind == "original" else tag.text.lower()
    return to_buckwalter(word) if script == "buckwalter" else word


def _in_buckwalter(word: str) -> str:
    """Three Arabic letters can spell <s>. Buckwalter's tatweel keeps the two apart."""
    word = to_buckwalter(word)
    return f"{word}_" if _LIKE_A_TAG.fullmatch(word) else word
