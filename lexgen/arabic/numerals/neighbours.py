"""What a number means for the token beside it."""

import re
from collections.abc import Sequence
from itertools import takewhile

from lexgen.arabic.numerals import vocabulary
from lexgen.arabic.numerals.inflection import VOWELS, Case, construct, indefinite
from lexgen.arabic.numerals.notation import amount, parse
from lexgen.arabic.numerals.units import CURRENCIES
from lexgen.arabic.numerals.words import Neighbour
from lexgen.text.repair import unicode_pattern

# By their letters, as they stand before a currency, but for the case.
_SCALES = {
    Neighbour.of(stem).key: stem
    for stem in ("أَلْف", "آلَاف", "مِلْيُون", "مَلَايِين", "مِلْيَار", "مِلْيَارَات", "بِلْيُون", "تِرِلْيُون", "تِرِيلْيُون")
}


def is_number(token: str) -> bool:
    return parse(token) is not None


def is_scale(word: str) -> bool:
    return Neighbour.of(word).key in vocabulary.SCALES


def ends_in_scale(before: Sequence[str]) -> bool:
    return len(before) > 1 and is_scale(before[-1]) and is_number(before[-2])


def kinds_of_last(before: Sequence[str]) -> set[str]:
    """The last token is a number; it may also be a year or a time."""
    from lexgen.arabic.numerals import context, dates

    numeral = parse(before[-1])
    assert numeral
    if numeral.sign:
        return {numeral.sign}
    kinds, fields = {"number"}, re.split(r"\D", numeral.body)
    head = context.head_of(numeral, before[:-1])
    is_hour = ":" in numeral.body or (head is not None and head.stem == "ساعة")
    if is_hour and all(fields) and dates.is_time(fields):
        kinds.add("time")
    is_dated = len(fields) > 1 and not amount(numeral.body)
    # 1500 م is a race and 1492 م a year, unless a word such as عام says otherwise.
    is_likely = re.fullmatch(r"(?:1\d|20)\d\d(?<!00)|1900", numeral.body)
    is_measured = len(before) > 1 and Neighbour.of(before[-2]).among(vocabulary.LENGTHS)
    is_century = head is not None and head.stem == "قرن"
    if is_dated or is_century or context.year_word(before[:-1]) or (is_likely and not is_measured):
        kinds.add("year")
    return kinds


def grouped(tokens: Sequence[str]) -> tuple[str, int]:
    """The first number, and how many tokens it takes up if spaces part it: 1 000 000, or 1 ½."""
    numeral = parse(tokens[0])
    if not (numeral and numeral.body.isdecimal() and tokens[0][-1].isdecimal()):
        return tokens[0], 1
    if len(tokens) > 1 and unicode_pattern(r"\p{No}").fullmatch(tokens[1]):
        return tokens[0] + tokens[1], 2
    groups = list(takewhile(unicode_pattern(r"\d{3}(?:[.,٫]\d+)?\p{Sc}?").fullmatch, tokens[1:]))
    # 100 200 is likelier two numbers than one.
    is_sure = len(numeral.body) < 3 or any(int(group[0]) == 0 for group in groups)
    whole = parse(joined := "\N{ARABIC THOUSANDS SEPARATOR}".join([tokens[0], *groups]))
    if (
        is_sure
        and len(numeral.body) <= 3
        and numeral.body[0] != "0"
        and whole
        and amount(whole.body)
    ):
        return joined, 1 + len(groups)
    return tokens[0], 1


def last_count(before: Sequence[str]) -> int:
    """The two digits that govern a noun after these tokens; 0 calls for a genitive singular."""
    numeral = parse(before[-1]) if before else None
    digits, decimals = (numeral and amount(numeral.body)) or ("0", "")
    return 0 if decimals else int(digits[-2:])


def price_in_scale(price: str, scale: str) -> tuple[str, list[str]] | None:
    """For `$5 مليون`: the number without its sign, and what is said for the second token."""
    numeral = parse(price)
    if not (numeral and numeral.sign in CURRENCIES and amount(numeral.body) and is_scale(scale)):
        return None
    number = price.replace(numeral.sign, "")
    if not any(vowel in scale for vowel in VOWELS):
        key = Neighbour.of(scale).key
        case = Case.ACCUSATIVE if last_count([number]) > 10 else Case.GENITIVE
        scale = construct(indefinite(_SCALES.get(key) or _SCALES[key[:-1]], case))
    return number, [scale, CURRENCIES[numeral.sign].after(0)]
