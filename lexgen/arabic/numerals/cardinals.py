"""Cardinal numbers: whole, counted, decimal and fractional."""

from lexgen.arabic.numerals.inflection import (
    VOWELS,
    Case,
    Noun,
    conjoined,
    construct,
    dual,
    indefinite,
    sound_plural,
    with_article,
)
from lexgen.text.letters import FATHA, KASRA

MAX_DIGITS = 15

_UNITS = {3: "ثَلَاث", 4: "أَرْبَع", 5: "خَمْس", 6: "سِتّ", 7: "سَبْع", 8: "ثَمَانِي", 9: "تِسْع"}
_TENS = {**_UNITS, 2: "عِشْر", 8: "ثَمَان"}
_HUNDRED = "مِائَة"
_SCALES = (
    (10**12, Noun("تِرِلْيُون", "تِرِلْيُونَاتٍ")),
    (10**9, Noun("مِلْيَار", "مِلْيَارَاتٍ")),
    (10**6, Noun("مِلْيُون", "مَلَايِينَ")),
    (10**3, Noun("أَلْف", "آلَافٍ")),
)
FRACTIONS = {
    2: Noun("نِصْف", "أَنْصَافٍ"),
    3: Noun("ثُلُث", "أَثْلَاثٍ"),
    4: Noun("رُبْع", "أَرْبَاعٍ"),
    5: Noun("خُمْس", "أَخْمَاسٍ"),
    6: Noun("سُدْس", "أَسْدَاسٍ"),
    7: Noun("سُبْع", "أَسْبَاعٍ"),
    8: Noun("ثُمْن", "أَثْمَانٍ"),
    9: Noun("تُسْع", "أَتْسَاعٍ"),
    10: Noun("عُشْر", "أَعْشَارٍ"),
}


def cardinal(
    number: int, case: Case, *, feminine: bool = False, bound: bool = False, article: bool = False
) -> list[str]:
    """`feminine` is the gender of what is counted; `bound` says that its noun comes next."""
    parts = _parts(number, case, feminine)
    if bound and takes_genitive(number):
        parts[-1][-1] = construct(parts[-1][-1])
    if article:
        parts = [[with_article(first), *rest] for first, *rest in parts]
    return conjoined(parts)


def takes_genitive(number: int) -> bool:
    """Whether the number is in construct with its noun; 1, 2 and 11 to 99 are not."""
    return number % 100 == 0 or 3 <= number % 100 <= 10


def counted(number: int, noun: Noun, case: Case) -> list[str]:
    """The number together with its noun."""
    return conjoined(_counted_parts(number, noun, case))


def is_quantity(digits: str) -> bool:
    """Leading zeros and great length mark a code, such as a telephone number."""
    return len(digits) <= MAX_DIGITS and (digits == "0" or not digits.startswith("0"))


def whole(digits: str, case: Case) -> list[str]:
    return cardinal(int(digits), case) if is_quantity(digits) else digit_by_digit(digits)


def decimal(digits: str, decimals: str, case: Case) -> list[str]:
    tail = whole(decimals, case) if len(decimals) <= 3 else digit_by_digit(decimals)
    return [*whole(digits, case), "فَاصِلَةٌ", *tail]


def digit_by_digit(digits: str) -> list[str]:
    return [_unit(int(digit), Case.NOMINATIVE, feminine=False) for digit in digits]


def _parts(number: int, case: Case, feminine: bool) -> list[list[str]]:
    """The groups of words that وَ joins, largest first, but units before tens."""
    if number == 0:
        return [[_unit(0, case, feminine)]]
    parts = []
    for size, noun in _SCALES:
        count, number = divmod(number, size)
        if count:
            parts += _counted_parts(count, noun, case)
    hundreds, number = divmod(number, 100)
    if hundreds:
        parts.append([_hundreds(hundreds, case)])
    if number > 19:
        tens, unit = divmod(number, 10)
        if unit:
            parts.append(["إِحْدَى" if unit == 1 and feminine else _unit(unit, case, feminine)])
        parts.append([sound_plural(_TENS[tens], case)])
    elif number > 10:
        parts.append(_teen(number - 10, case, feminine))
    elif number:
        parts.append([_unit(number, case, feminine)])
    return parts


def _counted_parts(number: int, noun: Noun, case: Case) -> list[list[str]]:
    if number == 1:
        return [[indefinite(noun.stem, case)]]
    if number == 2:
        return [[dual(noun.stem, case)]]
    if (rest := number % 100) in (1, 2):  # the noun is said twice, as in أَلْفُ لَيْلَةٍ وَلَيْلَةٌ
        return _counted_parts(number - rest, noun, case) + _counted_parts(rest, noun, case)
    *parts, last = _parts(number, case, noun.feminine)
    if takes_genitive(number):
        last[-1] = construct(last[-1])
    return [*parts, [*last, noun.after(number)]]


def _unit(number: int, case: Case, feminine: bool) -> str:
    """0 to 10. From 3 up the form in ة goes with a masculine noun."""
    if number == 0:
        return indefinite("صِفْر", case)
    if number == 1:
        return indefinite("وَاحِدَة" if feminine else "وَاحِد", case)
    if number == 2:
        return dual("اثْنَت" if feminine else "اثْن", case)
    if number == 10:
        return indefinite("عَشْر" if feminine else "عَشَرَة", case)
    if number == 8 and feminine and case is not Case.ACCUSATIVE:
        return "ثَمَانٍ"
    return indefinite(_UNITS[number] + ("" if feminine else FATHA + "ة"), case)


def _teen(unit: int, case: Case, feminine: bool) -> list[str]:
    """Both halves end in a fixed fatha; only twelve shows its case."""
    if unit == 1:
        first = "إِحْدَى" if feminine else "أَحَدَ"
    else:
        first = construct(_unit(unit, case if unit == 2 else Case.ACCUSATIVE, feminine))
    return [first, "عَشْرَةَ" if feminine else "عَشَرَ"]


def _hundreds(count: int, case: Case) -> str:
    if count == 1:
        return indefinite(_HUNDRED, case)
    if count == 2:
        return dual(_HUNDRED, case)
    vowel = KASRA if count == 8 else VOWELS[case]
    return _TENS[count] + vowel + indefinite(_HUNDRED, Case.GENITIVE)
