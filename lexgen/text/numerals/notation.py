"""How numbers are written: the pattern of a token, and its parts."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from lexgen.text.numerals.units import CURRENCIES, RATES
from lexgen.text.repair import unicode_pattern


class UnreadableNumber(ValueError):
    """A numeric token with no sure reading. The message is a fixed reason, without the token."""


SIGNS = "".join([*RATES, *CURRENCIES])

_THOUSANDS = "\N{ARABIC THOUSANDS SEPARATOR}"
_POINT = "\N{ARABIC DECIMAL SEPARATOR}"
_COMMA = "\N{ARABIC COMMA}"
_SLASH = "\N{FRACTION SLASH}"
_DIGIT = "[0-9\u0660-\u0669\u06f0-\u06f9]"
_VULGAR = "[¼-¾⅐-⅞]"
_SIGN = f"[{SIGNS}]"
_MARKS = r"[\p{Mn}\N{ARABIC TATWEEL}]{0,4}"
_ARTICLE = f"[اٱ]{_MARKS}ل{_MARKS}"
_PROCLITIC = (
    rf"(?<![\p{{L}}\p{{M}}])(?:[وف]{_MARKS})?"
    f"(?:(?:[بك]{_MARKS})?{_ARTICLE}|ل{_MARKS}ل{_MARKS}|[بكل]{_MARKS})?"
)
# A hyphen after a letter or a digit joins two things, as in كوفيد-19 and 1990-1995.
_MINUS = rf"(?<![^\s(\[{{«“=])-|(?<!{_DIGIT})\N{{MINUS SIGN}}"
_END = f"(?!{_DIGIT})"
_BODY = "|".join(
    (
        f"{_DIGIT}{{4}}-{_DIGIT}{{1,2}}-{_DIGIT}{{1,2}}{_END}",
        f"{_DIGIT}{{1,2}}-{_DIGIT}{{1,2}}-{_DIGIT}{{4}}{_END}",
        # The Arabic comma mostly parts a list, so it groups thousands only in plain cases.
        f"(?:{_DIGIT}{{1,2}}|{_DIGIT}{{3}}(?={_COMMA}[0٠۰]{{3}}))(?:{_COMMA}{_DIGIT}{{3}}){{1,4}}{_END}",
        f"{_DIGIT}*+{_VULGAR}",
        rf"(?<!{_DIGIT})\+{_DIGIT}{{8,15}}{_END}",  # a telephone number
        f"{_DIGIT}++(?:[.,:/{_THOUSANDS}{_POINT}{_SLASH}]{_DIGIT}++)*+",
    )
)
NUMBER = f"(?:(?:{_MINUS}|{_PROCLITIC})?(?:{_SIGN}(?:{_BODY})|(?:{_BODY}){_SIGN}?))"
_PARTS = (
    f"(?:(?P<minus>{_MINUS}))?(?P<lead>(?:{_PROCLITIC})?)"
    f"(?:(?P<sign>{_SIGN})(?P<body>{_BODY})|(?P<body>{_BODY})(?P<sign>{_SIGN})?)"
)
_AMOUNTS = (
    rf"([1-9]\d{{0,2}}(?:[,{_THOUSANDS}]\d{{3}})++)(?:[.{_POINT}](\d+))?",
    rf"(\d++)(?:[.,{_POINT}{_THOUSANDS}](\d+))?",
    rf"([1-9]\d{{0,2}}(?:\.\d{{3}})++)(?:[,{_POINT}](\d+))?",  # 1.000.000,5
)

_TO_ASCII = {
    **{zero + digit: str(digit) for zero in (0x660, 0x6F0) for digit in range(10)},
    ord(_COMMA): _THOUSANDS,
    ord(_SLASH): "/",
}
_VOWELLED = {"و": "وَ", "ف": "فَ", "ب": "بِ", "ك": "كَ", "ل": "لِ"}


class Numeral(NamedTuple):
    """A numeric token, taken apart."""

    body: str  # Western digits, and what stands between them
    conjunction: str  # vowelled, as is the preposition
    preposition: str
    article: bool
    negative: bool
    sign: str


@lru_cache(4096)
def parse(token: str) -> Numeral | None:
    """The parts of a token, or None if it does not match NUMBER."""
    match = unicode_pattern(_PARTS).fullmatch(token)
    if not match:
        return None
    lead = "".join(char for char in match["lead"] if char in "وفبكلاٱ")
    conjunction = lead[0] if lead.startswith(("و", "ف")) else ""
    lead = lead.removeprefix(conjunction)
    preposition = lead[0] if lead.startswith(("ب", "ك", "ل")) else ""
    return Numeral(
        body=match["body"].translate(_TO_ASCII),
        conjunction=_VOWELLED.get(conjunction, ""),
        preposition=_VOWELLED.get(preposition, ""),
        article=lead != preposition,
        negative=bool(match["minus"]),
        sign=match["sign"] or "",
    )


def amount(body: str) -> tuple[str, str] | None:
    """The digits before and after the decimal point, if the body is a single amount."""
    for pattern in _AMOUNTS:
        if match := re.fullmatch(pattern, body):
            return "".join(filter(str.isdecimal, match[1])), match[2] or ""
    return None


def fraction(body: str) -> tuple[str, int, int] | None:
    """The whole part, numerator and denominator, if the body is a fraction with a name."""
    if not body[-1].isdecimal():
        numerator, denominator = unicodedata.normalize("NFKC", body[-1]).split(_SLASH)
        return body[:-1], int(numerator), int(denominator)
    match = re.fullmatch("([1-9])/([2-9]|10)", body)
    return ("", int(match[1]), int(match[2])) if match and int(match[1]) < int(match[2]) else None
