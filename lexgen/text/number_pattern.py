"""How numbers are written: the pattern of a token, in the syntax of `regex`."""

from pyarabic import araby

# Per cent and per mille; currencies; degrees.
SIGNS = (
    "%\N{ARABIC PERCENT SIGN}\N{PER MILLE SIGN}\N{ARABIC-INDIC PER MILLE SIGN}"
    + "$€£¥¢₹₺₽₪\N{RIAL SIGN}°"
)

THOUSANDS = "\N{ARABIC THOUSANDS SEPARATOR}"
POINT = "\N{ARABIC DECIMAL SEPARATOR}"
COMMA = "\N{ARABIC COMMA}"
SLASH = "\N{FRACTION SLASH}"
_DIGIT = f"[0-9{''.join(araby.NUMBERS_EAST + araby.NUMBERS_PERS)}]"
_VULGAR = "[¼-¾⅐-⅞]"
SIGN = f"[{SIGNS}]"
_MARKS = r"[\p{Mn}\N{ARABIC TATWEEL}]{0,4}"
_ARTICLE = f"[اٱ]{_MARKS}ل{_MARKS}"
PROCLITIC = (
    rf"(?<![\p{{L}}\p{{M}}])(?:[وف]{_MARKS})?"
    f"(?:(?:[بك]{_MARKS})?{_ARTICLE}|ل{_MARKS}ل{_MARKS}|[بكل]{_MARKS})?"
)
# A hyphen after a letter or a digit joins two things, as in كوفيد-19 and 1990-1995.
MINUS = rf"(?<![^\s(\[{{«“=])-|(?<!{_DIGIT})\N{{MINUS SIGN}}"
_END = f"(?!{_DIGIT})"
BODY = "|".join(
    (
        f"{_DIGIT}{{4}}-{_DIGIT}{{1,2}}-{_DIGIT}{{1,2}}{_END}",
        f"{_DIGIT}{{1,2}}-{_DIGIT}{{1,2}}-{_DIGIT}{{4}}{_END}",
        # The Arabic comma mostly parts a list, so it groups thousands only in plain cases.
        f"(?:{_DIGIT}{{1,2}}|{_DIGIT}{{3}}(?={COMMA}[0٠۰]{{3}}))(?:{COMMA}{_DIGIT}{{3}}){{1,4}}{_END}",
        f"{_DIGIT}*+{_VULGAR}",
        rf"(?<!{_DIGIT})\+{_DIGIT}{{8,15}}{_END}",  # a telephone number
        f"{_DIGIT}++(?:[.,:/\\\\{THOUSANDS}{POINT}{SLASH}]{_DIGIT}++)*+",
    )
)
NUMBER = f"(?:(?:{MINUS}|{PROCLITIC})?(?:{SIGN}(?:{BODY})|(?:{BODY}){SIGN}?))"
