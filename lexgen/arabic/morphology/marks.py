"""The marks that a writer put on a word: completing them, and holding a reading against them."""

import re
from functools import lru_cache
from itertools import repeat
from unicodedata import is_normalized, normalize

from lexgen.arabic.morphology.script import LENGTHENS, cells
from lexgen.text.letters import (
    DAGGER,
    DAMMA,
    FATHA,
    FATHATAN,
    HAMZAS,
    KASRA,
    MARKS,
    SHADDA,
    SUKUN,
    TANWIN,
    VOWELS,
    bare,
)

# A fathatan or a fatha is often typed after its alif, and a dagger stands for a fatha.
_LATE_MARK = re.compile(f"(?<=.)[{FATHA}]?({SHADDA}?)([اى]){FATHATAN}")
_LATE_FATHA = re.compile(f"(?<=ل)({SHADDA}?)ا(?=[{FATHA}{SHADDA}]){FATHA}?({SHADDA}?){FATHA}?")
_NEEDLESS = re.compile(f"(?<={KASRA}ي){SUKUN}|(?<={DAMMA}و){SUKUN}|(?<=[اى]){SUKUN}|{DAGGER}")
# An alif maqsura ends its word, unless it bears a dagger, and never follows an alif.
_DOTLESS_YA = re.compile(f"ى(?![{MARKS}]*{DAGGER})(?=[{MARKS}]*[^{MARKS}\n])|(?<=ا)ى")
_UNTIDY = re.compile(f"[اى][{MARKS}]|{KASRA}ي{SUKUN}|{DAMMA}و{SUKUN}|[{DAGGER}ٱ]")
_BEFORE_ALIF = re.compile(f"(?<=[^{VOWELS}{TANWIN}{SUKUN}اىآو])(?=ا)|(?<=ي)(?=ى)")
_COMPLETE = re.compile(
    f"(?:[^{MARKS}]{SHADDA}?"
    f"(?:{FATHA}ا|(?:{KASRA}ي|{DAMMA}و)(?![{MARKS}اىةوي])|[{VOWELS}{SUKUN}]))*"
    f"(?:[^{MARKS}]{SHADDA}?[{TANWIN}]?)?"
)
_CLASH = re.compile(
    f"[{VOWELS}{TANWIN}{SUKUN}]{SHADDA}?[{VOWELS}{TANWIN}{SUKUN}]|[{TANWIN}]{SHADDA}?(?![اى]$)[^{MARKS}]"
)
_SOUNDED = frozenset(VOWELS + TANWIN)
_MADDA = re.compile(f"ء{SHADDA}?{FATHA}[اء]")
_HAS_A_SEAT = frozenset(HAMZAS + "آ")
_OTHER_SEAT, _OTHER_SIDE = 0.05, 0.01  # مسئول for مسؤول; أ for إ
_HELPING_VOWEL, _PAUSE = 0.05, 0.05


def tidy(word: str) -> str:
    """The word with each mark on the letter that it belongs to, and dots on a sure ya."""
    if "ى" in word:
        word = _DOTLESS_YA.sub("ي", word)
    if not _UNTIDY.search(word):
        return word
    word = _LATE_FATHA.sub(rf"{FATHA}\1\2ا", _LATE_MARK.sub(rf"{FATHATAN}\1\2", word))
    return _NEEDLESS.sub("", word).replace("ٱ", "ا")


def contradicts_itself(word: str) -> bool:
    return _CLASH.search(word) is not None


def completed(word: str) -> str | None:
    """Add the marks that go without saying, with shadda first; None if vowels are missing.

    The last letter is left as it is.
    """
    word = _BEFORE_ALIF.sub(FATHA, tidy(word))
    if _COMPLETE.fullmatch(word):  # as most of a dictionary's headwords are
        return word
    letters = cells(word)
    done: list[str] = []
    vowel = ""
    for n, (letter, marks) in enumerate(letters):
        shadda = SHADDA if SHADDA in marks else ""
        before, vowel = vowel, marks.replace(SHADDA, "")[:1]
        rest = "".join(after for after, _ in letters[n + 1 : n + 3])
        is_glide = shadda or (rest.startswith(("ا", "ى", "ة")) and letter + rest != "وا")
        is_long = letter in "اىآ" or (before == LENGTHENS.get(letter) and not is_glide)
        if not vowel and not is_long and n + 1 < len(letters):
            after, its_marks = letters[n + 1]
            if letter == "ل" and done and done[-1][0] in "ال" and SHADDA in its_marks:
                pass  # the article's lam before a sun letter
            elif after in LENGTHENS and (after in "اىة" or its_marks in ("", SHADDA)):
                vowel = LENGTHENS[after]
            elif letter == "إ" or (letter == "أ" and n == 0):
                vowel = KASRA if letter == "إ" else FATHA
            elif shadda or (before == SUKUN and not its_marks and n + 2 < len(letters)):
                return None
            else:
                vowel = SUKUN
        done.append(letter + shadda + vowel)
    return "".join(done)


@lru_cache(1 << 12)
def _inner(stem: str) -> list[tuple[int, str]]:
    """The marks of each letter that keeps them between any affixes, by its place in the stem."""
    first = -(stem[0] in MARKS)  # the vowel of the person's letter stands before it
    own = cells("P" * -first + stem)[:-1]
    return [
        (place, marks)
        for place, (letter, marks) in enumerate(own, first)
        # A helping vowel may take the place of a sukun at either end.
        if letter != "ا" and (marks != SUKUN or first < place < len(own) + first - 1)
    ]


def _is_missed(own: list[tuple[str, str]], n: int) -> bool:
    """Whether a word is said otherwise without this letter's marks."""
    letter, marks = own[n]
    is_inner = n + 1 < len(own) and letter != "ا" and own[n + 1][0] not in "اى"
    return SHADDA in marks or (is_inner and marks not in ("", SUKUN))


class Typed:
    """A word as it was typed, which readings are held against."""

    def __init__(self, word: str) -> None:
        self._word = word = tidy(word)
        self.letters = word if word.isalpha() else bare(word)
        self.marked = self.letters != word
        self.cells = cells(word) if self.marked else list(zip(word, repeat("")))
        self._vowels = [marks.strip(SHADDA) for _, marks in self.cells] if self.marked else []
        self.is_plain = not self.marked and _HAS_A_SEAT.isdisjoint(self.letters)
        self.no_shadda = 0.0  # how likely a shadda is to be left off a letter with a vowel
        self.is_whole = False  # a letter with no mark has no vowel, unless it is the last

    def allows(self, stem: str, start: int, is_literal: bool) -> bool:
        """A quick test of a stem's inner vowels, which spares trying each of its endings."""
        if "آ" in self.letters or ("ء" in stem and (not is_literal or _MADDA.search(stem))):
            return True
        vowels = self._vowels
        for place, marks in _inner(stem):
            if start + place < len(vowels) and vowels[start + place] not in marks:
                return False
        return True

    def allows_ending(self, ending: str) -> bool:
        """A quick test of its last vowel."""
        own = self._vowels[-1]
        return own not in _SOUNDED or ending[-1:] == own or ending[-1:] not in _SOUNDED

    def fit(self, reading: str) -> tuple[float, str]:
        """How well a reading agrees (0: not at all), and the reading with the writer's choices."""
        if reading == self._word and is_normalized("NFC", reading):
            return 1, reading
        if not self.marked:
            letters = bare(reading)
            if letters == self.letters or (self.is_plain and len(letters) == len(self.letters)):
                return 1, reading
        own = cells(reading)
        if len(own) != len(self.cells):
            own = cells(reading.replace("آ", f"ء{FATHA}ا"))  # جزءان for جزآن
            if len(own) != len(self.cells):
                return 0, reading
        agreement = 1.0
        done: list[str] = []
        for n, ((typed, given), (letter, marks)) in enumerate(zip(self.cells, own, strict=True)):
            if typed != letter and typed in HAMZAS and letter in HAMZAS:
                if typed in "أإ" and letter in "أإ":
                    agreement *= _OTHER_SIDE
                else:
                    agreement *= _OTHER_SEAT
                    letter = typed
            elif typed in "أإ" and letter == "ا":  # a hamza written on wasl is said
                letter, marks = typed, marks or (KASRA if typed == "إ" else FATHA)
                if done and done[-1] == f"ل{KASRA}" and n > 1 and own[n - 2][0] in "ال":
                    done[-1] = f"ل{SUKUN}"
            if given and given != marks:
                factor, marks = self._reconcile(own, n, given)
                if not factor:
                    return 0, reading
                agreement *= factor
            elif self.is_whole and not given and _is_missed(own, n):
                return 0, reading
            done.append(letter + marks)
        return agreement, normalize("NFC", "".join(done))

    def _has_tanwin_alone(self) -> bool:
        return "".join([marks for _, marks in self.cells]) in tuple(TANWIN)

    def _reconcile(self, own: list[tuple[str, str]], n: int, given: str) -> tuple[float, str]:
        letter, marks = own[n]
        vowel, own_vowel = given.strip(SHADDA), marks.strip(SHADDA)
        shadda = SHADDA if SHADDA in marks else ""
        factor = 1.0
        if SHADDA in given and not shadda:
            return 0, marks
        after_article = n > 0 and own[n - 1] == ("ل", "")
        # Many type a tanwin and no other mark.
        if shadda and SHADDA not in given and not after_article and not self._has_tanwin_alone():
            factor = self.no_shadda
        if not vowel or vowel == own_vowel:
            return factor, marks
        if letter == "ا" and n + 1 < len(own) and vowel in VOWELS:  # wasl
            return (1.0, given) if n == 0 and not marks else (float(not marks) * 0.5, marks)
        if letter == "آ" and vowel == FATHA:
            return 1.0, marks
        if letter in "لوي" and vowel == SUKUN and (not marks or own[n + 1 : n + 2] == [("ا", "")]):
            return float(letter == "ل" or own_vowel == ""), marks  # the article, or a long vowel
        if n + 1 == len(own) or own[n + 1 :] == [("ا", "")]:
            if own_vowel == SUKUN and vowel in VOWELS:
                return factor * _HELPING_VOWEL, vowel
            if vowel == SUKUN and own_vowel and n + 1 == len(own):
                return factor * _PAUSE, shadda or SUKUN
        return 0, marks
