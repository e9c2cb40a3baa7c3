"""The syllables of an array of words. It has no stress marks, and its language `is_simple`."""

import numpy as np

from lexgen.phonology.syllables import Syllabifier
from lexgen.rules.bulk.bits import Mask, Places, bits_at, places_of
from lexgen.rules.bulk.words import WordArray
from lexgen.rules.symbols import END, START


def ends_in_nucleus(words: WordArray, cut: Syllabifier) -> Mask:
    """Whether each word's last syllable has no coda."""
    lasts = words.ends - 1
    is_open = words.mask(cut.vowels)[lasts]
    for vowels, glides in cut.diphthongs:
        is_open |= words.mask(glides)[lasts] & words.mask(vowels)[lasts - 1]
    return is_open


def may_lend(words: WordArray, cut: Syllabifier) -> Mask:
    """Whether each word starts with a consonant that no vowel follows."""
    is_vowel = np.array([code in cut.vowels for code in words.alphabet])
    firsts, seconds = (words.symbols.take(words.starts + n, mode="clip") for n in (1, 2))
    lenders: Mask = ~(is_vowel[firsts] | is_vowel[seconds])
    return lenders


def syllable_starts(words: WordArray, cut: Syllabifier, lends: Mask) -> Places:
    """One that `lends` gives a consonant to the word before, or all if it has no vowel."""
    vowels, edges = words.bits(cut.vowels), words.bits(frozenset([START, END]))
    others = words.everywhere ^ vowels ^ edges
    firsts = words.bits(frozenset(START)) << 1
    # The carry of an addition runs through the consonants with which a word starts.
    earliest = ((firsts & others) + others | firsts) & vowels
    later = vowels ^ earliest
    lenders = bits_at(words.starts[lends] + 1) & others
    if lenders:
        has_vowel = np.zeros(len(lends), bool)
        has_vowel[words.holders(places_of(earliest))] = True
        firsts = firsts ^ lenders | bits_at(words.starts[lends & has_vowel] + 2)
    return places_of(firsts & ~edges | later >> 1 & others | later & vowels << 1)
