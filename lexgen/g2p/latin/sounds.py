"""The sounds of a word in Latin letters, in IPA."""

import re
import unicodedata
from collections.abc import Sequence
from string import ascii_lowercase

from lexgen.g2p.latin.dictionaries import ForeignDictionary

_LETTER_NAMES = (
    "ˈeɪ,b ˈi,s ˈi,d ˈi,ˈi,ɛ f,dʒ ˈi,ˈeɪ tʃ,aɪ,dʒ ˈeɪ,k ˈeɪ,ɛ l,ɛ m,ɛ n,oʊ,p ˈi,k j ˈu,ˈɑ ɹ,ɛ s,"
    "t ˈi,j ˈu,v ˈi,d ʌ b ə l j ˈu,ɛ k s,w aɪ,z ɛ d"
)
_LETTERS = dict(zip(ascii_lowercase, _LETTER_NAMES.split(","), strict=True))
_NUMBERS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety"
)
_ONES, _TENS = _NUMBERS.split()[:20], _NUMBERS.split()[20:]
_PARTS = re.compile(r"\d+|[A-Z]{2,}(?:'?s(?![a-z])|(?![a-z]))|[A-Z]?[^\WA-Z\d]+(?:'[a-z]+)?|[A-Z]")
_SUFFIXES = {"'s": "z", "s": "z", "es": "ɪ z", "ing": "ɪ ŋ", "ed": "d", "er": "ɚ", "ly": "l i"}
# The first that fits is used. An unknown word is most often a name, so vowels are read plainly.
_RULES = [
    *(("tion", "ʃ ə n"), ("sch", "ʃ"), ("t?ch", "tʃ"), ("sh", "ʃ"), ("th", "θ"), ("ph", "f")),
    *(("igh", "aɪ"), ("qu", "k w"), ("c(?=[eiy])", "s"), ("ck|[ckq]h?", "k"), ("x", "k s")),
    *(("gh?", "ɡ"), ("j", "dʒ"), ("r", "ɹ"), ("(?<=[aeiou])h$", ""), ("wh", "w")),
    *(
        ("ee|ea|ie", "ˈi"),
        ("oo|ou", "ˈu"),
        ("a[iy]|e[iy]", "eɪ"),
        ("o[iy]", "ɔɪ"),
        ("a[uw]|ow", "aʊ"),
    ),
    *(
        ("aa", "ˈɑ"),
        ("a(?=[^aeiou]e$)", "eɪ"),
        ("i(?=[^aeiou]e$)", "aɪ"),
        ("(?<=[aeiou][^aeiou])e$", ""),
    ),
    *(("y(?=[aeiou])", "j"), ("[iye]", "ɪ"), ("a", "æ"), ("o", "ˈɔ"), ("u", "ʊ")),
]
_RULE = re.compile("|".join([*(f"({spelling})" for spelling, _ in _RULES), "."]))
_LONGEST_ACRONYM, _SHORTEST_PART = 5, 3


class Sounds:
    def __init__(self, dictionaries: Sequence[ForeignDictionary]) -> None:
        """The first that has a word is used, and the last is English."""
        self._dictionaries = dictionaries

    def of(self, word: str) -> list[list[str]]:
        """Those of each of its parts: iPad2 has three. Nothing if it cannot be said."""
        word = unicodedata.normalize("NFKC", word).replace("’", "'")
        if not word.isupper() and (listed := self._listed(word.lower())):
            return [listed]
        parts = [sounds for part in _PARTS.findall(word) for sounds in self._part(part)]
        return parts if all(parts) else []

    def _part(self, part: str) -> list[list[str]]:
        if part.isdecimal():
            return [self._dictionaries[-1].get(name) for name in _number(part)]
        word = "".join(c for c in unicodedata.normalize("NFD", part.lower()) if c.isascii())
        if _is_acronym(part, word, bool(self._listed(word))):
            letters = [_LETTERS[letter].split() for letter in part.lower() if letter in _LETTERS]
            return (
                [*letters[:-2], [*letters[-2], "z"]]
                if part[-1] == "s" and part[0].isupper()
                else letters
            )
        listed = self._listed(part.lower()) or self._listed(word) or self._derived(word)
        return [listed or _by_rule(word.replace("'", ""))]

    def _listed(self, word: str) -> list[str]:
        return next(filter(None, (dictionary.get(word) for dictionary in self._dictionaries)), [])

    def _derived(self, word: str) -> list[str]:
        """A listed word with a suffix, or two as one."""
        for suffix, sounds in _SUFFIXES.items():
            stem = word.removesuffix(suffix)
            if _SHORTEST_PART <= len(stem) < len(word) and (
                found := self._listed(stem) or self._listed(f"{stem}e")
            ):
                is_voiceless = sounds == "z" and found[-1] in "ptkfθ"
                return [*found, *("s" if is_voiceless else sounds).split()]
        for place in range(len(word) - _SHORTEST_PART - 1, _SHORTEST_PART, -1):
            if (first := self._listed(word[:place])) and (second := self._listed(word[place:])):
                return first + second
        return []


def _is_acronym(part: str, word: str, is_listed: bool) -> bool:
    """NASA is a word, as is any longer one that is typed in capitals."""
    if not part.isascii() or len(word) > 2 * _LONGEST_ACRONYM:
        return False
    if len(word) == 1 or not (is_listed or re.search("[aeiouy]", word)):
        return len(word) <= _LONGEST_ACRONYM
    if not part.removesuffix("s").rstrip("'").isupper() or len(part.rstrip("s'")) < 2:
        return False
    is_sayable = re.fullmatch("(?:[^aeiou]{0,2}[aeiou]{1,2})+[^aeiou]?", word)
    return len(part.rstrip("s'")) <= 3 or (
        len(word) <= _LONGEST_ACRONYM and not (is_listed or is_sayable)
    )


def _number(digits: str) -> list[str]:
    number = int(digits)
    if len(digits) > 2 or digits[0] == "0":
        return [_ONES[int(digit)] for digit in digits]
    if number < 20:
        return [_ONES[number]]
    return [_TENS[number // 10 - 2], *[_ONES[number % 10]] * bool(number % 10)]


def _by_rule(word: str) -> list[str]:
    if re.search(r"(.)\1{3}|(..+)\2\2|[^aeiouy]{6}", word) or not re.search("[aeiouy]", word):
        return []  # no one could say it
    single = re.sub(r"([^aeo])\1+", r"\1", word)
    found = (_RULES[m.lastindex - 1][1] if m.lastindex else m[0] for m in _RULE.finditer(single))
    return " ".join(found).split()
