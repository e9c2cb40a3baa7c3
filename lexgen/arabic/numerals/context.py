"""What the words around a number show: its case, its noun, and the kind of thing it is."""

from collections.abc import Sequence
from typing import NamedTuple

import regex

from lexgen.arabic.numerals import vocabulary
from lexgen.arabic.numerals.cardinals import takes_genitive
from lexgen.arabic.numerals.inflection import VOWELS, Case
from lexgen.arabic.numerals.notation import Numeral, parse
from lexgen.arabic.numerals.nouns import Counted, is_counted, is_feminine, is_plural
from lexgen.arabic.numerals.units import CURRENCIES
from lexgen.arabic.numerals.words import Neighbour
from lexgen.text.letters import FATHA, KASRA, SHADDA, SUKUN

# A perfect that holds its own subject (كَتَبْتُ, كَتَبْنَا, كَتَبُوا), so that the number is its object.
_VERB_WITH_SUBJECT = f".{{5,}}{SUKUN}(?:ت[{VOWELS}]|تُمْ?|نَا)|...+وا"
_PERFECT = f"(?:[وف]{FATHA})?(?:.[{VOWELS}]){{2}}.{FATHA}"  # عَرَضَ and قَبِلَ, against عَرْضَ and قَبْلَ
_NOT_SUCH_VERBS = frozenset(["لدينا", "علينا", "الينا"])


class CountedNoun(NamedTuple):
    feminine: bool
    adjacent: bool  # False if the number shares it with a later one: 3 أو 4 سنوات
    sure: bool


class Head(NamedTuple):
    """A definite noun that the number describes."""

    stem: str
    case: Case

    @property
    def plural(self) -> bool:
        return is_plural(self.stem)

    @property
    def feminine(self) -> bool:
        return is_feminine(self.stem, plural=self.plural)


def case_of(numeral: Numeral, before: Sequence[str]) -> Case:
    if numeral.preposition:
        return Case.GENITIVE
    if numeral.conjunction:
        return _case_of_last_number(before)
    return _case_after(before)


def counted_noun(number: int, after: Sequence[str]) -> CountedNoun | None:
    if not after:
        return None
    if after[0] in CURRENCIES:
        return CountedNoun(CURRENCIES[after[0]].feminine, adjacent=True, sure=True)
    word = Neighbour.of(after[0])
    rest = after[1:] if word.key in vocabulary.RANGE_WORDS and not parse(after[0]) else after
    if rest and (other := parse(rest[0])):
        joined = rest is not after or other.conjunction
        if not (joined and other.body.isdecimal() and not other.sign):
            return None
        noun = counted_noun(int(other.body[-3:]), rest[1:])
        return noun and CountedNoun(noun.feminine, adjacent=False, sure=noun.sure)
    # After 1 and 2 the noun has no fixed case.
    options = (True, False) if number % 100 in (1, 2) else (takes_genitive(number),)
    verdict = max(is_counted(word, genitive=genitive) for genitive in options)
    if verdict is Counted.NO:
        return None
    feminine = is_feminine(word.key, plural=3 <= number % 100 <= 10)
    return CountedNoun(feminine, adjacent=True, sure=verdict is Counted.YES)


def head_of(numeral: Numeral, before: Sequence[str]) -> Head | None:
    if not before or numeral.preposition:
        return None
    if numeral.conjunction:  # القرنين 19 و20
        other = parse(before[-1])
        return head_of(other, before[:-1]) if other else None
    word = Neighbour.of(before[-1])
    if parse(before[-1]) or word.among(vocabulary.PARTICLES):
        return None
    if split := word.split_article():
        governed, stem = split
        case = Case.GENITIVE if governed else word.case
        if case is None or (stem.endswith("ات") and case is Case.GENITIVE and not governed):
            shown = _case_after(before[:-1])  # the kasra of ات serves the accusative too
            case = shown if case is None or shown is Case.ACCUSATIVE else case
        return Head(stem, case)
    # A possessive suffix also makes a noun definite: دورتها الـ25.
    owned = regex.fullmatch("(...+?)(?:ه|ها|هم|هما|نا)", word.key)
    if owned and numeral.article:
        stem = regex.sub("(?<!ا)ت$", "ة", owned[1])
        vowel = regex.search(rf"([{VOWELS}]){SHADDA}?[هن]\p{{M}}*م?\p{{M}}*ا?$", word.text)
        return Head(stem, Case(VOWELS.index(vowel[1])) if vowel else _case_after(before[:-1]))
    return None


def year_word(before: Sequence[str]) -> str | None:
    """سنة or عام, if the number names a year by following one of them or a month."""
    if not before:
        return None
    word = Neighbour.of(before[-1])
    if _ends_in_month(before):
        return "عام"
    if word.has_tanwin or _is_distributive(before):
        return None
    split = word.split_article()
    keys = [split[1]] if split else word.readings
    return next((key for key in keys if key in vocabulary.YEARS), None)


def starts_with_month(after: Sequence[str]) -> bool:
    first, second = [*(Neighbour.of(token).key for token in after[:2]), "", ""][:2]
    if first in vocabulary.MONTH_PREFIXES:
        return second in vocabulary.MONTH_SUFFIXES
    return first in vocabulary.MONTHS


def is_hijri(after: Sequence[str]) -> bool | None:
    """Which era the next word names, if it names one."""
    key = Neighbour.of(after[0]).key if after else ""
    return (
        key in vocabulary.HIJRI_ERA if key in vocabulary.HIJRI_ERA | vocabulary.COMMON_ERA else None
    )


def _ends_in_month(before: Sequence[str]) -> bool:
    last = Neighbour.of(before[-1])
    if last.key in vocabulary.MONTH_SUFFIXES:
        return starts_with_month(before[-2:])
    return last.among(vocabulary.MONTHS)


def _is_distributive(before: Sequence[str]) -> bool:
    """In كل عام and كل يوم the noun is complete, and governs no number after it."""
    if len(before) < 2 or "كل" not in Neighbour.of(before[-2]).readings:
        return False
    return Neighbour.of(before[-1]).key in vocabulary.ORDINAL_HEADS


def _ends_in_verb_and_subject(before: Sequence[str]) -> bool:
    """As in قَرَأَ الطَّالِبُ: what comes next is the object."""
    if len(before) < 2 or Neighbour.of(before[-1]).case is not Case.NOMINATIVE:
        return False
    return bool(regex.fullmatch(f"{_PERFECT}(?:ت[{SUKUN}{KASRA}]?)?", before[-2]))


def _case_after(before: Sequence[str]) -> Case:
    if not before or parse(before[-1]):
        return Case.NOMINATIVE
    word = Neighbour.of(before[-1])
    if word.key in vocabulary.COORDINATORS:
        return _case_of_last_number(before[:-1])
    if _governs_genitive(word) and not _is_distributive(before):
        return Case.GENITIVE
    if _governs_accusative(word) or _ends_in_verb_and_subject(before):
        return Case.ACCUSATIVE
    for token in reversed(before):  # the subject may come between: بلغ عدد الطلاب 300
        earlier = Neighbour.of(token)
        if parse(token) or earlier.key in vocabulary.PARTICLES:
            break
        if earlier.among(vocabulary.MEASURING_VERBS):
            return Case.ACCUSATIVE
    return Case.NOMINATIVE


def _case_of_last_number(before: Sequence[str]) -> Case:
    """A number joined to an earlier one, with at most its noun between, shares its case."""
    for index in reversed(range(len(before))[-2:]):
        if other := parse(before[index]):
            return case_of(other, before[:index])
    return Case.NOMINATIVE


def _governs_genitive(word: Neighbour) -> bool:
    if word.has_tanwin or word.text.endswith("مَنْ"):
        return False
    unjoined = word.key[1:] if word.key.startswith(("و", "ف")) else word.key
    if not vocabulary.PREPOSITIONS.isdisjoint((word.key, unjoined)):
        return True
    if word.split_article() or word.key in vocabulary.PARTICLES - vocabulary.ANNEXING:
        return False
    if word.among(vocabulary.ANNEXING | vocabulary.YEARS):
        return word.key.endswith(("ة", "عدد")) or not regex.fullmatch(_PERFECT, word.text)
    # A noun with an ending but neither tanwin nor the article is in construct.
    if word.key.endswith("ة"):
        return word.case is not None
    return word.ending == KASRA and not word.key.endswith(("ه", "ك", "ت", "ن"))


def _governs_accusative(word: Neighbour) -> bool:
    if word.among(vocabulary.ACCUSATIVE_PARTICLES):
        return word.ending != SUKUN and not word.letters.endswith(("كان", "آن"))
    if word.split_article() or word.among(_NOT_SUCH_VERBS):
        return False
    return bool(regex.fullmatch(_VERB_WITH_SUBJECT, word.text))
