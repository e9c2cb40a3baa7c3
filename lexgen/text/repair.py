"""Unicode, settled once: later stages see one form of each letter and one order of marks."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import TYPE_CHECKING

from lexgen.rules.symbols import only

if TYPE_CHECKING:
    import regex

TATWEEL = "\N{ARABIC TATWEEL}"

# Each is replaced only for a pack that does not know it, since Persian or Urdu would.
_LOOK_ALIKES = {
    "\N{ARABIC LETTER KEHEH}": "\N{ARABIC LETTER KAF}",
    "\N{ARABIC LETTER SWASH KAF}": "\N{ARABIC LETTER KAF}",
    "\N{ARABIC LETTER FARSI YEH}": "\N{ARABIC LETTER YEH}",
    "\N{ARABIC LETTER YEH BARREE}": "\N{ARABIC LETTER YEH}",
    "\N{ARABIC LETTER HEH GOAL}": "\N{ARABIC LETTER HEH}",
    "\N{ARABIC LETTER HEH DOACHASHMEE}": "\N{ARABIC LETTER HEH}",
    "\N{ARABIC LETTER AE}": "\N{ARABIC LETTER HEH}",
    "\N{ARABIC LETTER TEH MARBUTA GOAL}": "\N{ARABIC LETTER TEH MARBUTA}",
    "\N{ARABIC LETTER ALEF WITH WAVY HAMZA ABOVE}": "\N{ARABIC LETTER ALEF WITH HAMZA ABOVE}",
    "\N{ARABIC LETTER ALEF WITH WAVY HAMZA BELOW}": "\N{ARABIC LETTER ALEF WITH HAMZA BELOW}",
    "\N{ARABIC LETTER FEH WITH DOT MOVED BELOW}": "\N{ARABIC LETTER FEH}",
    "\N{ARABIC LETTER QAF WITH DOT ABOVE}": "\N{ARABIC LETTER QAF}",
    "\N{ARABIC LETTER FEH WITH THREE DOTS BELOW}": "\N{ARABIC LETTER VEH}",
    "\N{ARABIC LETTER NG}": "\N{ARABIC LETTER GAF}",
    "\N{ARABIC LETTER KEHEH WITH THREE DOTS ABOVE}": "\N{ARABIC LETTER GAF}",
}
# Ligatures of whole phrases that Unicode does not decompose.
_PHRASES = {
    "\ufd40": "رحمه الله",
    "\ufd41": "رضي الله عنه",
    "\ufd42": "رضي الله عنها",
    "\ufd43": "رضي الله عنهم",
    "\ufd44": "رضي الله عنهما",
    "\ufd45": "رضي الله عنهن",
    "\ufd46": "صلى الله عليه وآله",
    "\ufd47": "عليه السلام",
    "\ufd48": "عليهم السلام",
    "\ufd49": "عليهما السلام",
    "\ufd4a": "عليه الصلاة والسلام",
    "\ufd4c": "صلى الله عليه وآله وسلم",
    "\ufd4d": "عليها السلام",
    "\ufd4e": "تبارك وتعالى",
    "\ufd4f": "رحمهم الله",
    "\ufdfd": "بسم الله الرحمن الرحيم",
    "\ufdfe": "سبحانه وتعالى",
    "\ufdff": "عز وجل",
}
PHRASE_LIGATURES = "".join(_PHRASES) + "\ufdfa\ufdfb"

INVISIBLE = r"\p{Default_Ignorable_Code_Point}\ufffc"
_INVISIBLE = f"[{INVISIBLE}]+"
# A mark's presentation form decomposes into a space and the mark.
_SPACE_BEFORE_MARK = r" (?=\p{M})"
# A hamza on a tatweel is a letter: without its seat it would join the letter before.
_SEATLESS_HAMZA = f"{TATWEEL}(\\p{{M}}*?)[\u0654\u0655]"
# A mark typed twice, or ahead of a word's first letter.
_NEEDLESS_MARKS = r"(\p{M})\K\1+|^\p{M}+(?=\p{L})"
_REPEAT = re.compile(r"(\W)\1")  # a quick test for the first; to `re`, marks are no letters


@cache
def unicode_pattern(pattern: str) -> regex.Pattern[str]:
    """`regex` knows Unicode's classes, but is slow to import, and plain words do without it."""
    import regex

    return regex.compile(pattern)


class Repairer:
    def __init__(self, alphabet: frozenset[str], signs: str = "") -> None:
        self._is_native = only(alphabet)
        unknown = {old: new for old, new in _LOOK_ALIKES.items() if old not in alphabet}
        self._table = str.maketrans({**unknown, **_PHRASES, **dict.fromkeys(signs + TATWEEL, "")})

    def __call__(self, word: str) -> str:
        """The word in NFC with nothing that is only looks. A ligature may give several words."""
        if not self._is_native(word):
            word = unicodedata.normalize("NFKC", unicode_pattern(_INVISIBLE).sub("", word))
            word = unicode_pattern(_SEATLESS_HAMZA).sub("\N{ARABIC LETTER HAMZA}\\1", word)
            word = unicode_pattern(_SPACE_BEFORE_MARK).sub("", word).translate(self._table)
            word = word if self._is_native(word) else word.lower()
        word = unicodedata.normalize("NFC", word)
        is_tidy = word[:1].isalpha() and not _REPEAT.search(word)
        return word if is_tidy else unicode_pattern(_NEEDLESS_MARKS).sub("", word)
