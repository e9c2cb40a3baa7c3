"""A reading for names and loanwords that no list or pattern explains.

Arabic writes a foreign word's vowels with long letters where it can, so those are read as vowels,
and a short vowel is put in only where consonants could not otherwise be said.
"""

import re

from lexgen.arabic.morphology.script import LENGTHENS
from lexgen.text.letters import DAMMA, FATHA, KASRA, SHADDA, SUKUN, VOWELS

MOST_LETTERS = 18
_REPEATS = re.compile(r"(.)\1\1|(..+)\2\2")
# No word is spelt so, and no foreign one has a long run of Arabic's own throat and heavy letters.
_IMPLAUSIBLE = re.compile(
    r"[ةى].|اا|[^اويآأإ]{7}|^ا?[ةىؤئء]|(?:[ثحخذصضطظعغق][^اويآأإ]?){3}[^اويآأإ]"
)
_FOREIGN = re.compile(
    f"[پچڤگژ]|^.{SUKUN}|{SUKUN}.{SUKUN}"  # a loan letter, or a cluster
    f"|(?:ا|{DAMMA}و|{KASRA}ي).{SUKUN}"  # a long vowel in a closed syllable
    f"|{DAMMA}و[^اوي].[اوي]|{KASRA}ي[^اوي].[و]"  # uː or iː before another long vowel
)
_VOWELS = frozenset(VOWELS)
_LIQUIDS = "رل"
_STARTS_A_CLUSTER = "بپتدفڤكغگ"


def repeats_itself(letters: str) -> bool:
    return _REPEATS.search(letters) is not None


def looks_foreign(name: str) -> bool:
    """Whether a vowelled name has a shape that no Arabic one has."""
    return _FOREIGN.search(name) is not None and not name.startswith("ال") and "ة" not in name


def is_plausible(letters: str) -> bool:
    is_odd = repeats_itself(letters) or _IMPLAUSIBLE.search(letters)
    return 1 < len(letters) <= MOST_LETTERS and not is_odd


def _is_vowel(cells: list[tuple[str, str]], n: int, after_vowel: bool) -> bool:
    letter, marks = cells[n]
    if letter in "اىة":
        return letter != "ة"
    if letter not in "وي" or after_vowel or n == 0 or marks:
        return False
    if cells[n - 1][1].strip(SHADDA) not in ("", LENGTHENS[letter]):
        return False
    following = cells[n + 1][0] if n + 1 < len(cells) else "-"
    return following not in ("اة" if letter == "و" else "اوة")


def sounded(cells: list[tuple[str, str]]) -> str:
    """The word with a vowel or a sukun on each consonant but the last. Given marks stay."""
    if cells[0][0] == "ا":
        is_i = cells[0][1] == KASRA or (not cells[0][1] and cells[1][0] in "يس")
        cells = [("إ" if is_i else "أ", cells[0][1]), *cells[1:]]
    long: list[bool] = []
    for n in range(len(cells)):
        long.append(_is_vowel(cells, n, bool(n) and (long[-1] or cells[n - 1][0] == "آ")))
    done = []
    after_vowel = False
    for n, (letter, marks) in enumerate(cells):
        if not (long[n] or letter == "آ" or marks.strip(SHADDA) or n + 1 == len(cells)):
            marks += _vowel(cells, long, n, after_vowel)
        after_vowel = long[n] or letter == "آ" or not _VOWELS.isdisjoint(marks)
        done.append(letter + marks)
    return "".join(done)


def _vowel(cells: list[tuple[str, str]], long: list[bool], n: int, after_vowel: bool) -> str:
    (letter, marks), following = cells[n], cells[n + 1][0]
    if long[n + 1] or following == "ة":
        return LENGTHENS[following]
    if letter in "إأ":
        return KASRA if letter == "إ" else FATHA
    if following == "ي" and (not after_vowel or n + 3 == len(cells)):
        return KASRA
    consonants = [*long, True].index(True, n + 1) - n
    is_last_run = n + consonants == len(cells)
    if marks:
        return FATHA
    if after_vowel:
        # Two consonants can end a word, but not if the second is the more sonorous: بَايْدِن.
        return KASRA if is_last_run and consonants == 2 and following in "رلمن" else SUKUN
    opens_cluster = letter in "سش" or (letter in _STARTS_A_CLUSTER and following in _LIQUIDS)
    if n == 0 and consonants == 2 and not is_last_run and opens_cluster:
        return SUKUN
    return KASRA if n else FATHA
