"""Buckwalter's transliteration, with the extension of the Quranic Arabic Corpus."""

import re

from pyarabic import trans

# Unicode puts a shadda after its vowel; Buckwalter's corpora put it first.
_LATE_SHADDA = re.compile("([FNKaui])~")
# pyarabic has the plain table, but takes { for a plain alif.
_LETTERS = {arabic: latin for latin, arabic in trans.t2a_table.items() if latin != "{"}
_EXTENSION = str.maketrans(
    "\u0653\u0654\u0671پچڤگژ\u06a8"
    + "\u06dc\u06df\u06e0\u06e2\u06e3\u06e5\u06e6\u06e8\u06ea\u06eb\u06ec\u06ed",
    "^#{PJVGRG" + ':@"[;,.!-+%]',
)
_TABLE = str.maketrans(_LETTERS) | _EXTENSION


def to_buckwalter(word: str) -> str:
    return _LATE_SHADDA.sub(r"~\1", word.translate(_TABLE))
