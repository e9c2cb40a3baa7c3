"""Ordinal numbers, always with the article."""

from lexgen.arabic.numerals.cardinals import cardinal
from lexgen.arabic.numerals.inflection import Case, conjoined, definite, with_article
from lexgen.text.letters import FATHA

_STEMS = {
    1: "حَادِي",
    2: "ثَانِي",
    3: "ثَالِث",
    4: "رَابِع",
    5: "خَامِس",
    6: "سَادِس",
    7: "سَابِع",
    8: "ثَامِن",
    9: "تَاسِع",
    10: "عَاشِر",
}


def ordinal(number: int, case: Case, *, feminine: bool = False) -> list[str]:
    rest = number % 100
    if rest == 0 or (rest > 10 and rest % 10 == 0 and number < 100):
        return cardinal(number, case, article=True)  # round numbers have no ordinal of their own
    if number > 100:
        hundreds = cardinal(number - rest, Case.GENITIVE, article=True)
        return [*ordinal(rest, case, feminine=feminine), "بَعْدَ", *hundreds]
    if number > 20:
        unit = number % 10
        return conjoined([[_unit(unit, case, feminine)], ordinal(number - unit, case)])
    if number > 10:  # both halves end in a fixed fatha
        return [_unit(number - 10, Case.ACCUSATIVE, feminine), "عَشْرَةَ" if feminine else "عَشَرَ"]
    if number == 1:
        return [definite("أُولَى" if feminine else "أَوَّل", case)]
    return [_unit(number, case, feminine)]


def _unit(number: int, case: Case, feminine: bool) -> str:
    stem = _STEMS[number]
    if feminine:
        return definite(stem + FATHA + "ة", case)
    if stem.endswith("ي") and case is not Case.ACCUSATIVE:  # a final ī bears only the fatha
        return with_article(stem)
    return definite(stem, case)
