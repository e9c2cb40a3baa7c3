"""What a word's shape says of it: whether a number counts it, and in which gender."""

from enum import IntEnum

import regex

from lexgen.arabic.numerals import genders, vocabulary
from lexgen.arabic.numerals.words import Neighbour
from lexgen.text.letters import FATHA, FATHATAN, KASRA, KASRATAN, SUKUN

_FEMININE = genders.FEMININE_SINGULARS | genders.FEMININE_PLURALS
_MASCULINE = genders.MASCULINE_SINGULARS | genders.MASCULINE_PLURALS | genders.MASCULINE_STEMS
_PLURALS = genders.FEMININE_PLURALS | genders.MASCULINE_PLURALS
_KNOWN = _FEMININE | _MASCULINE

# Verbal nouns (إفعال, افتعال, انفعال, استفعال, تفعيل, تفاعل, تفعّل), and loans, before ات.
_MASCULINE_STEM = (
    "ا..ا.|ا.[تطد].ا.|ان..ا.|است..ا.|ت..ي.|ت.ا..|ت.[^ا].|.+(?:متر|[غج]رام|لتر|بايت|وه)"
)
_DIPTOTE_PLURAL = "..ا.ي?.|..ا.|.{3,}اء"  # مفاعل, مفاعيل, فعلاء, أفعلاء
_PLURAL = "..+ات|...+[وي]ن|ا..ا.|..ا.ي?[^ة]|.{3,}اء"
# Imperfects, perfects with a subject suffix, and nouns with a possessive one.
_NOT_A_COUNTED_NOUN = (
    "ي..+|سي(?!و.$)..+(?<!ة|ات)|س?ت[^ا][^ا].*(?<!ة|ات|ي.)|..+[^ا]ت|..+وا|...+(?:ها|هم|هما|هن)"
)


class Counted(IntEnum):
    """How sure it is that a word is counted by the number before it."""

    NO = 0
    PERHAPS = 1
    YES = 2


def is_feminine(key: str, *, plural: bool = False) -> bool:
    """The gender of the singular; `plural` says that the context calls for a plural."""
    if key in _KNOWN:
        return key in _FEMININE
    if key.endswith("ا"):  # the alif of an accusative
        return key[:-1] in genders.FEMININE_SINGULARS
    if key.endswith("ات"):
        stem = key[:-2]
        return stem not in genders.MASCULINE_STEMS and not regex.fullmatch(_MASCULINE_STEM, stem)
    if key.endswith("ة"):
        return not (plural and regex.fullmatch("ا...ة", key))  # أفعلة, as in أجهزة
    return bool(regex.fullmatch("..ائ.", key))  # فعائل, as in رسائل


def is_plural(key: str) -> bool:
    if key in _KNOWN:
        return key in _PLURALS
    return key not in vocabulary.ORDINAL_HEADS and bool(regex.fullmatch(_PLURAL, key))


def is_counted(word: Neighbour, *, genitive: bool) -> Counted:
    """A counted noun is indefinite, and is `genitive` or else accusative."""
    key = word.key
    known = key in _KNOWN or (key.endswith("ات") and key[:-2] in _KNOWN)
    known = known or (not genitive and key.endswith("ا") and key[:-1] in _KNOWN)
    if not key or key in vocabulary.NOT_COUNTED or key in vocabulary.PARTICLES:
        return Counted.NO
    if not known and (word.split_article() or _has_proclitic(word)):
        return Counted.NO
    if word.ending == (KASRATAN if genitive else FATHATAN):
        return Counted.YES
    if word.ending not in ("", SUKUN) and not _may_be_governed(word, genitive):
        return Counted.NO
    if known:
        return Counted.YES
    if regex.fullmatch(_NOT_A_COUNTED_NOUN, key) and word.ending != KASRA:
        return Counted.NO
    if key.endswith("ا") and not is_plural(key):  # the alif of an accusative
        return Counted.NO if genitive else Counted.YES
    return Counted.YES if key.endswith("ة") or is_plural(key) else Counted.PERHAPS


def _has_proclitic(word: Neighbour) -> bool:
    if any(key in vocabulary.PARTICLES and len(key) > 1 for key in word.readings[1:]):
        return not word.has_tanwin
    # Few nouns begin with و, and the common ones are listed.
    return word.key.startswith("و") and not word.text.startswith(("وُ", "وِ"))


def _may_be_governed(word: Neighbour, genitive: bool) -> bool:
    """A noun lacks tanwin when it is itself in construct, or is a diptote."""
    if word.ending == KASRA:
        return genitive
    if word.ending != FATHA:
        return word.ending == FATHATAN and word.key.endswith("ى")  # as in مُسْتَشْفًى
    if not genitive or word.key in _PLURALS or word.key.endswith("ين"):
        return True
    return bool(regex.fullmatch(_DIPTOTE_PLURAL, word.key))
