"""Between a word's sounds, in Latin letters, and the marks on its Arabic letters."""

import re
from collections.abc import Sequence
from operator import itemgetter

from lexgen.arabic.dialects.notation import LATIN, LETTER, SAID_AS, SILENT, VOWELS
from lexgen.text.letters import (
    DAGGER,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    SHADDA,
    SUKUN,
)

Cells = Sequence[tuple[str, str]]

_UNIT = re.compile(f"([^{VOWELS}])(\\1?)([{VOWELS}]?)|()()([{VOWELS}])")
_GOD = re.compile("(?:(?<=^[aiu])|(?<=^wa)|(?<=^[bl]i))llah(?=[aiu]?$)")
_SHORT = {"a": FATHA, "i": KASRA, "u": DAMMA, "": SUKUN}
# Each long vowel's mark, the letters that may write it, and its marks where none does.
_LONG = {
    "A": (FATHA, {"ا": "ا", "ى": "ى"}, FATHA + DAGGER),
    "I": (KASRA, {"ي": "ي", "ى": f"ى{SAID_AS}ي"}, KASRA),
    "U": (DAMMA, {"و": "و"}, DAMMA),
    "e": (FATHA, {"ي": "ي", "ى": f"ى{SAID_AS}ي"}, KASRA),
    "o": (FATHA, {"و": "و"}, DAMMA),
    "O": (DAMMA, {"ه": "ه", "و": f"و{SAID_AS}ه"}, DAMMA),
    "N": (FATHATAN, {"ا": "ا", "ى": "ى"}, FATHATAN),
}
# How a letter is given a sound, where that is the usual thing.
_ONSETS = (
    {(sign, letter): letter for letter, sign in LATIN.items()}
    | {("", letter): letter for letter in "اأإ"}
    | {(sign, letter): f"{letter}{SAID_AS}{LETTER[sign]}" for sign, letter in ("'ا", "yى")}
    | {("p", "ة"): "ة", ("p", "ه"): f"ه{SAID_AS}ة", ("X", "ه"): f"ه{SILENT}"}
    | {("P", letter): f"{letter}{SAID_AS}ت" for letter in "ةه"}
)
_MAY_BE_SILENT = "اأإويىهة"
_MOST_CHANGES = 2
_VOWEL_OF = {FATHA: "a", KASRA: "i", DAMMA: "u", FATHATAN: "aN", KASRATAN: "in", DAMMATAN: "un"}
_LENGTHENED = {"aا": "A", "aى": "A", "iي": "I", "iى": "I", "uو": "U", "aي": "e", "aو": "o"}
_BEFORE_ARTICLE = ("wa", "fa", "ka", "Ea", "ha")
_BEFORE = {"ا": "a", "ى": "a", "ة": "a", "ي": "i", "و": "u"}


def marked(letters: str, said: str) -> list[str] | None:
    """Each letter with the marks and signs that make it sound so; None if they cannot."""
    units = [(a, b, c or d) for a, b, c, _, _, d in _UNIT.findall(said)]
    if not all(map(itemgetter(0), units[1:])):  # two vowels meet
        return None
    return _marked(letters, units, 0, 0, 0) or _marked(letters, units, 0, 0, _MOST_CHANGES)


def _marked(
    letters: str, units: list[tuple[str, str, str]], at: int, done: int, changes: int
) -> list[str] | None:
    """From the letter `at` and the unit `done` on, with so many letters said as others."""
    if at == len(letters):
        return [] if done == len(units) else None
    letter = letters[at]
    if done == len(units):
        rest = letters[at:]
        return None if rest.strip(_MAY_BE_SILENT) else [own + SILENT for own in rest]
    sign, doubled, vowel = units[done]
    starts = []
    if own := _ONSETS.get((sign, letter)):
        if doubled and letters[at + 1 : at + 2] == letter:
            starts.append(([own + SILENT], own + SHADDA, changes))
        starts.append(([], own + SHADDA if doubled else own, changes))
    elif letter == "آ" and sign in "'" and vowel in ("A", "a"):
        rest_marked = _marked(letters, units, at + 1, done + 1, changes)
        return None if rest_marked is None else [letter, *rest_marked]
    elif letter in _MAY_BE_SILENT or (doubled and letter == "ل") or changes:
        left = changes - (letter not in f"{_MAY_BE_SILENT}ل")
        if (found := _marked(letters, units, at + 1, done, left)) is not None:
            return [letter + SILENT, *found]
    if not own and changes and sign in LETTER:
        starts.append(([], f"{letter}{SAID_AS}{LETTER[sign]}{SHADDA * len(doubled)}", changes - 1))
    for before, start, left in starts:
        after = at + 1 + len(before)
        if vowel in _SHORT:
            ends = [[start if sign in "pX" and not vowel else start + _SHORT[vowel]]]
        else:
            mark, writers, alone = _LONG[vowel]
            is_last = done + 1 == len(units) and vowel == "A"
            ends = [[start + (mark if is_last else alone)]]
            if writer := writers.get(letters[after : after + 1]):
                ends.insert(0, [start + mark, writer])
        for end in ends:
            found = _marked(letters, units, after + len(end) - 1, done + 1, left)
            if found is not None:
                return before + end + found
    if own and letter == "ا" and at:  # it is no hamza after all, as in مائة
        return (found := _marked(letters, units, at + 1, done, changes)) and [
            letter + SILENT,
            *found,
        ]
    return None


def as_typed(cells: Cells) -> str:
    """The sounds of a word's letters and marks, with no vowel but those that they show."""
    said = ""
    for n, (letter, marks) in enumerate(cells):
        following, its_marks = cells[n + 1] if n + 1 < len(cells) else ("-", "")
        vowel = _VOWEL_OF.get(marks.replace(SHADDA, "")[:1], "")
        is_last = n + 1 == len(cells)
        is_glide = marks.strip(SUKUN) or (
            following in "اىة" and (letter, n + 2) != ("و", len(cells))
        )
        if letter + following == "ال" and said in _BEFORE_ARTICLE and not its_marks.strip(SUKUN):
            if not "".join([own for own, _ in cells[n + 2 :]]).strip("هة"):
                said = said[:-1] + "A"  # too short to have the article
            continue
        if not is_glide and (long := _LENGTHENED.get(said[-1:] + letter)):
            is_diphthong = long in "eo" and (marks or is_last)
            said = said + LATIN[letter] if is_diphthong else said[:-1] + long
            continue
        if letter in "اى" and said and not vowel:
            continue  # after a long vowel, a tanwin or a clitic, it is silent
        if not vowel and SUKUN not in marks and its_marks in ("", SHADDA) and letter != "آ":
            is_consonant = following in "وي" and n + 2 < len(cells) and cells[n + 2][0] in "اىة"
            vowel = _BEFORE.get(following, "") if not is_consonant or its_marks else ""
            vowel = vowel or ("u" if (following, n + 3) == ("و", len(cells)) else "")
        if letter in "اىإأ":
            vowel = vowel or ("i" if letter in "اإ" else "a" * (n == 0))
        sign = {"آ": "'A", "ة": "P" if vowel else "p"}.get(letter) or LATIN.get(letter, "")
        if letter == "ل" and SHADDA in its_marks and not vowel and said:
            continue  # the article's
        said += sign * (1 + (SHADDA in marks)) + vowel
    if cells[-1] == ("ه", ""):  # "him", or the feminine ending
        said = (
            said.removesuffix("uh") + "O" if said.endswith("uh") else re.sub("(?<=a)h$", "p", said)
        )
    return _GOD.sub("llAh", said).replace("aN", "N")
