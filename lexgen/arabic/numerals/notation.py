"""The parts of a written number."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from pyarabic import araby

from lexgen.text.number_pattern import BODY, COMMA, MINUS, POINT, PROCLITIC, SIGN, SLASH, THOUSANDS
from lexgen.text.repair import unicode_pattern

_PARTS = (
    f"(?:(?P<minus>{MINUS}))?(?P<lead>(?:{PROCLITIC})?)"
    f"(?:(?P<sign>{SIGN})(?P<body>{BODY})|(?P<body>{BODY})(?P<sign>{SIGN})?)"
)
_AMOUNTS = (
    rf"([1-9]\d{{0,2}}(?:[,{THOUSANDS}]\d{{3}})++)(?:[.{POINT}](\d+))?",
    rf"(\d++)(?:[.,{POINT}{THOUSANDS}](\d+))?",
    rf"([1-9]\d{{0,2}}(?:\.\d{{3}})++)(?:[,{POINT}](\d+))?",  # 1.000.000,5
)

_TO_ASCII = {
    **{ord(digit): str(int(digit)) for digit in araby.NUMBERS_EAST + araby.NUMBERS_PERS},
    ord(COMMA): THOUSANDS,
    ord(SLASH): "/",
    ord("\\"): "/",  # its mirror image, which is what the key shows in right-to-left text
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
        numerator, denominator = unicodedata.normalize("NFKC", body[-1]).split(SLASH)
        return body[:-1], int(numerator), int(denominator)
    match = re.fullmatch("([1-9])/([2-9]|10)", body)
    return ("", int(match[1]), int(match[2])) if match and int(match[1]) < int(match[2]) else None
