"""Calendar dates and clock times."""

from lexgen.arabic.numerals.cardinals import FRACTIONS, cardinal, counted
from lexgen.arabic.numerals.inflection import Case, Noun, conjoined, definite
from lexgen.arabic.numerals.ordinals import ordinal
from lexgen.text.language import UnreadableNumber

# Each month in the genitive, with its greatest length.
_MONTHS = (
    ("يَنَايِرَ", 31),
    ("فِبْرَايِرَ", 29),
    ("مَارِسَ", 31),
    ("أَبْرِيلَ", 30),
    ("مَايُو", 31),
    ("يُونْيُو", 30),
    ("يُولْيُو", 31),
    ("أَغُسْطُسَ", 31),
    ("سِبْتَمْبِرَ", 30),
    ("أُكْتُوبَرَ", 31),
    ("نُوفَمْبِرَ", 30),
    ("دِيسَمْبِرَ", 31),
)
_HIJRI_MONTHS = (
    ("مُحَرَّمٍ", 30),
    ("صَفَرٍ", 30),
    ("رَبِيعٍ الْأَوَّلِ", 30),
    ("رَبِيعٍ الْآخِرِ", 30),
    ("جُمَادَى الْأُولَى", 30),
    ("جُمَادَى الْآخِرَةِ", 30),
    ("رَجَبٍ", 30),
    ("شَعْبَانَ", 30),
    ("رَمَضَانَ", 30),
    ("شَوَّالٍ", 30),
    ("ذِي الْقَعْدَةِ", 30),
    ("ذِي الْحِجَّةِ", 30),
)
_HIJRI_YEARS = range(1300, 1500)  # far likelier today than the same years of the common era
_MINUTE = Noun("دَقِيقَة", "دَقَائِقَ")
_SECOND = Noun("ثَانِيَة", "ثَوَانٍ")


def date(fields: list[str], case: Case, hijri: bool | None) -> list[str]:
    """Three fields, with the year first or last; `hijri` is None if the text names no era."""
    year_first = len(fields[0]) > 2
    if max(map(len, fields)) > 4 or len(fields[0 if year_first else 2]) < 2:
        raise UnreadableNumber("not a valid date")
    day, month, year = map(int, reversed(fields) if year_first else fields)
    if month > 12 and not year_first:  # the American order
        day, month = month, day
    months = _HIJRI_MONTHS if (year in _HIJRI_YEARS if hijri is None else hijri) else _MONTHS
    if not (1 <= month <= 12 and 1 <= day <= months[month - 1][1]):
        raise UnreadableNumber("not a valid date")
    name = months[month - 1][0].split()
    return [*ordinal(day, case), "مِنْ", *name, "عَامَ", *cardinal(year, Case.GENITIVE)]


def is_time(fields: list[str]) -> bool:
    hours, *rest = fields
    in_range = all(len(field) == 2 and int(field) < 60 for field in rest)
    return len(hours) <= 2 and int(hours) <= 24 and len(rest) <= 2 and in_range


def time(fields: list[str], case: Case) -> list[str]:
    """The hour is an ordinal that agrees with السَّاعَة, whether that is written or not."""
    hours, minutes, seconds = map(int, [*fields, "0", "0"][:3])
    parts = [[definite("وَاحِدَة", case)] if hours == 1 else ordinal(hours or 12, case, feminine=True)]
    if minutes in (15, 30) and not seconds:
        parts.append([definite(FRACTIONS[60 // minutes].stem, case)])
    elif minutes:
        parts.append(counted(minutes, _MINUTE, case))
    if seconds:
        parts.append(counted(seconds, _SECOND, case))
    return conjoined(parts)
