"""Choose the reading of a numeric token from its shape and its neighbours."""

import unicodedata
from collections.abc import Sequence

import regex

from lexgen.arabic.numerals import context, dates, vocabulary
from lexgen.arabic.numerals.cardinals import (
    FRACTIONS,
    cardinal,
    counted,
    decimal,
    digit_by_digit,
    is_quantity,
    whole,
)
from lexgen.arabic.numerals.inflection import (
    VOWELS,
    Case,
    conjoined,
    construct,
    prefixed,
)
from lexgen.arabic.numerals.neighbours import last_count
from lexgen.arabic.numerals.notation import Numeral, amount, fraction, parse
from lexgen.arabic.numerals.ordinals import ordinal
from lexgen.arabic.numerals.units import CURRENCIES, RATES, money
from lexgen.arabic.numerals.words import Neighbour
from lexgen.text.language import UnreadableNumber
from lexgen.text.number_pattern import SIGNS

_SIGNS = frozenset(SIGNS)


def words_of(token: str, before: Sequence[str], after: Sequence[str]) -> tuple[str, ...]:
    if token in _SIGNS:
        # A sign is said after its number even if written first, so the two trade readings.
        leads = after and _lacks_sign(after[0]) and not (before and _lacks_sign(before[-1]))
        words = _token(after[0], before, [token]) if leads else [_sign(token, before)]
    elif _lacks_sign(token) and _ends_in_leading_sign(before):
        words = [_sign(before[-1], [token])]
    else:
        words = _token(token, before, after)
    return tuple(unicodedata.normalize("NFC", word) for word in words)


def _lacks_sign(token: str) -> bool:
    numeral = parse(token)
    return numeral is not None and not numeral.sign


def _ends_in_leading_sign(before: Sequence[str]) -> bool:
    if not before or before[-1] not in _SIGNS:
        return False
    return len(before) == 1 or not _lacks_sign(before[-2])


def _sign(sign: str, before: Sequence[str]) -> str:
    if sign in RATES:
        return RATES[sign]
    return CURRENCIES[sign].after(last_count(before))


def _token(token: str, before: Sequence[str], after: Sequence[str]) -> list[str]:
    numeral = parse(token)
    if numeral is None:
        raise UnreadableNumber("not a number")
    case = context.case_of(numeral, before)
    if numeral.negative:
        minus = "سَالِب" + VOWELS[case]
        return [minus, *_body(numeral, Case.GENITIVE, (), after)]
    words = _body(numeral, case, before, after)
    return prefixed(numeral.conjunction + numeral.preposition, words)


def _body(numeral: Numeral, case: Case, before: Sequence[str], after: Sequence[str]) -> list[str]:
    if numeral.sign in RATES:
        return [*_body(numeral._replace(sign=""), case, (), [numeral.sign]), RATES[numeral.sign]]
    if numeral.sign:
        return _price(numeral, case)
    if parts := amount(numeral.body):
        digits, decimals = parts
        if decimals:
            if _follows_hour(numeral, before) and dates.is_time([digits, decimals]):
                return _time(numeral, [digits, decimals], case, before)
            return decimal(digits, decimals, case)
        return _integer(numeral, digits, case, before, after)
    if numeral.body.startswith("+"):
        return ["زَائِدٌ", *digit_by_digit(numeral.body[1:])]
    if vulgar := fraction(numeral.body):
        return _fraction(*vulgar, case, after)
    return _fields(numeral, case, before, after)


def _price(numeral: Numeral, case: Case) -> list[str]:
    if parts := amount(numeral.body):
        return money(*parts, numeral.sign, case)
    if vulgar := fraction(numeral.body):
        return [*_fraction(*vulgar, case, [numeral.sign]), CURRENCIES[numeral.sign].after(0)]
    raise UnreadableNumber("currency sign on something that is not an amount")


def _integer(
    numeral: Numeral, digits: str, case: Case, before: Sequence[str], after: Sequence[str]
) -> list[str]:
    if len(digits) <= 2:  # days and hours may be padded with a zero
        number = int(digits)
        if 1 <= number <= 31 and context.starts_with_month(after):
            return [*ordinal(number, case), "مِنْ"]
        if 1 <= number <= 31 and _of_month(after):
            return ordinal(number, case)
    noun = context.counted_noun(int(digits[-3:]), after)
    counts = noun is not None and noun.sure
    signed = bool(after) and after[0] in _SIGNS
    if _follows_hour(numeral, before) and dates.is_time([digits]) and not (counts or signed):
        return _time(numeral, [digits], case, before)
    if not is_quantity(digits):
        return whole(digits, case)
    number = int(digits)
    head = None if signed else context.head_of(numeral, before)
    if numeral.article and not counts:
        if head is None:
            return cardinal(number, case, article=True) if signed else ordinal(number, case)
        if head.plural:
            return cardinal(number, head.case, feminine=head.feminine, article=True)
        return ordinal(number, head.case, feminine=head.feminine)
    year = None if signed else context.year_word(before)
    if year and (len(digits) == 4 or not counts) and not (head and number < 100):
        return cardinal(number, Case.GENITIVE, feminine=year.startswith("سن"))
    if head and head.stem in vocabulary.ORDINAL_HEADS and 0 < number < 1000 and not counts:
        return ordinal(number, head.case, feminine=head.feminine)
    if noun is None or _is_likelier_a_year(numeral.body, noun, after):
        return cardinal(number, case)
    return cardinal(
        number, case, feminine=noun.feminine, bound=noun.adjacent, article=numeral.article
    )


def _of_month(after: Sequence[str]) -> bool:
    """Whether من مارس or من شهر مارس follows."""
    keys = [Neighbour.of(token).key for token in after]
    month = after[2:] if keys[1:2] == ["شهر"] else after[1:]
    return keys[:1] == ["من"] and context.starts_with_month(month)


def _is_likelier_a_year(body: str, noun: context.CountedNoun, after: Sequence[str]) -> bool:
    if len(body) == 4 and context.is_hijri(after) is not None:
        return True
    return not noun.sure and bool(regex.fullmatch(r"(?:19|20)\d\d(?<!00)", body))


def _follows_hour(numeral: Numeral, before: Sequence[str]) -> bool:
    head = context.head_of(numeral, before)
    return head is not None and head.stem == "ساعة"


def _time(numeral: Numeral, fields: list[str], case: Case, before: Sequence[str]) -> list[str]:
    head = context.head_of(numeral, before)
    return dates.time(fields, head.case if head and head.stem == "ساعة" else case)


def _fraction(
    digits: str, numerator: int, denominator: int, case: Case, after: Sequence[str]
) -> list[str]:
    words = counted(numerator, FRACTIONS[denominator], case)
    noun = context.counted_noun(0, after)
    of_definite = after and not digits and Neighbour.of(after[0]).letters.startswith("ال")
    if of_definite or (noun and noun.adjacent):
        words[-1] = construct(words[-1])
    return conjoined([whole(digits, case), words]) if digits else words


def _fields(numeral: Numeral, case: Case, before: Sequence[str], after: Sequence[str]) -> list[str]:
    """Runs of digits parted by one kind of separator: a time, a date, or separate numbers."""
    fields = regex.split(r"\D", numeral.body)
    separator, *others = set(regex.findall(r"\D", numeral.body))
    if not others:
        if separator == ":" and dates.is_time(fields):
            return _time(numeral, fields, case, before)
        if separator in "/-." and len(fields) == 3:
            return dates.date(fields, case, context.is_hijri(after))
        if separator in ":/,":  # a score, a reference, a pair of years, a list
            return [word for field in fields for word in whole(field, case)]
    raise UnreadableNumber("digits grouped in no known way")
