"""What the per-cent and currency signs are called."""

from lexgen.arabic.numerals.cardinals import cardinal, counted, decimal, is_quantity, whole
from lexgen.arabic.numerals.inflection import Case, Noun, conjoined, indefinite

RATES = {
    "%": "بِالْمِائَةِ",
    "\N{ARABIC PERCENT SIGN}": "بِالْمِائَةِ",
    "\N{PER MILLE SIGN}": "بِالْأَلْفِ",
    "\N{ARABIC-INDIC PER MILLE SIGN}": "بِالْأَلْفِ",
}

_CENT = Noun("سِنْت", "سِنْتَاتٍ")
CURRENCIES = {
    "$": Noun("دُولَار", "دُولَارَاتٍ"),
    "€": Noun("يُورُو", "يُورُو"),
    "£": Noun("جُنَيْه", "جُنَيْهَاتٍ"),
    "¥": Noun("يِنّ", "يِنَّاتٍ"),
    "¢": _CENT,
    "₹": Noun("رُوبِيَّة", "رُوبِيَّاتٍ"),
    "₺": Noun("لِيرَة", "لِيرَاتٍ"),
    "₽": Noun("رُوبِل", "رُوبِلَاتٍ"),
    "₪": Noun("شِيكِل", "شَوَاكِلَ"),
    "\N{RIAL SIGN}": Noun("رِيَال", "رِيَالَاتٍ"),
    "°": Noun("دَرَجَة", "دَرَجَاتٍ"),  # no money, but counted in the same way
}
_HUNDREDTHS = {"$": _CENT, "€": _CENT, "£": Noun("بِنْس", "بِنْسَاتٍ")}


def money(digits: str, decimals: str, sign: str, case: Case) -> list[str]:
    """An amount with the name of its currency; two decimals are cents where it has them."""
    currency = CURRENCIES[sign]
    if decimals.strip("0"):
        if len(decimals) != 2 or sign not in _HUNDREDTHS:
            return [*decimal(digits, decimals, case), currency.after(0)]
        cents = _amount(int(decimals), _HUNDREDTHS[sign], case)
        return conjoined([money(digits, "", sign, case), cents]) if digits.strip("0") else cents
    if not is_quantity(digits):
        return [*whole(digits, case), currency.after(0)]
    return _amount(int(digits), currency, case)


def _amount(number: int, noun: Noun, case: Case) -> list[str]:
    if number == 1:
        return [indefinite(noun.stem, case), *cardinal(1, case, feminine=noun.feminine)]
    if number % 100 in (1, 2) and noun.plural == noun.stem:  # an invariable noun has no dual
        return [*cardinal(number, case), noun.stem]
    return counted(number, noun, case)
