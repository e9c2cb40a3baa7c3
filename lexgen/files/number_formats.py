"""A number as Excel shows it, where that changes its sense: ids, percentages, dates and times."""

import re
from datetime import date, timedelta
from math import isfinite

from lexgen.files.office import OfficeFile, elements

# The built-in formats of ECMA-376, as far as `shown` tells them apart.
_BUILT_IN = (
    dict.fromkeys(("9", "10"), "0%")
    | dict.fromkeys(("14", "15", "16", "17", "22"), "yyyy-mm-dd")
    | dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h:mm:ss")
)
_LITERAL = r'"([^"]*)"|\\(.)'
_LOOKS = r'("[^"]*"|\\.)|\[(?![hms]+\])[^\]]*\]|[_*].'  # colours, locales and padding
_DAY_0 = date(1899, 12, 30)


def cell_formats(file: OfficeFile, part: str) -> dict[str, str]:
    """The format of each style that has one, by the style's number."""
    codes, styles = dict(_BUILT_IN), []
    for name, attributes, _, parents in elements(file, part, {"numFmt", "xf"}):
        if name == "numFmt" and parents[-1:] == ("numFmts",):
            codes[attributes.get("numFmtId", "")] = attributes.get("formatCode", "")[:255]
        elif parents[-1:] == ("cellXfs",):
            styles.append(attributes.get("numFmtId", "0"))
    return {str(number): codes[id] for number, id in enumerate(styles) if id in codes}


def shown(value: str, code: str) -> str:
    """Decimals are never rounded away, since they may be those of a time."""
    number, code = float(value), re.sub(_LOOKS, r"\1", code.partition(";")[0])
    signs = re.sub(_LITERAL, "", code).lower().replace("general", "#")
    if not isfinite(number) or number < 0:
        return value
    if "%" in signs:
        return f"{number * 100:.12g}%"
    if re.search("[yd]", signs) and number < 2_958_466:  # the year 10000
        return str(_DAY_0 + timedelta(number))
    if re.search("[hs]", signs):
        minutes, thousandths = divmod(round(number * 86_400_000), 60_000)
        clock = f"{minutes // 60}:{minutes % 60:02d}"
        return f"{clock}:{thousandths / 1000:06.3f}".removesuffix(".000") if "s" in signs else clock
    if number.is_integer() and number < 1e15 and re.fullmatch(r"[^.,?/e@]*[0#][^.,?/e@]*", signs):
        return _filled(str(int(number)), re.sub("(?i)general", "#", code))
    return value.removesuffix(".0")


def _filled(digits: str, code: str) -> str:
    """The digits in the places of a format such as "utt"000-00, from the right."""
    parts = [
        (found[1] or found[2] or "", found[3] or "")
        for found in re.finditer(f"{_LITERAL}|(.)", code)
    ]
    first = next(n for n, (_, sign) in enumerate(parts) if sign in ("0", "#"))
    written = []
    for place, (literal, sign) in reversed(list(enumerate(parts))):
        if sign not in ("0", "#"):
            written.append(literal or sign)
            continue
        size = len(digits) if place == first else 1
        written.append(digits[len(digits) - size :] or sign.strip("#"))
        digits = digits[: -size or None]
    return "".join(reversed(written))
