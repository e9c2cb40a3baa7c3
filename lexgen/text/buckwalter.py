"""Buckwalter's transliteration, with the extension of the Quranic Arabic Corpus."""

import re
from collections.abc import Iterable
from functools import lru_cache
from string import ascii_letters

from pyarabic import trans

from lexgen.text import tags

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


_SIGNS = "'|><&}{*$"  # that are letters
_VOWELS = "auioFNK"
# With the letters of the form for XML, and the Arabic Speech Corpus's ^.
_PLAIN = {latin: arabic for arabic, latin in _LETTERS.items()} | dict(
    zip("{PJVGIOW^", "ٱپچڤگإأؤث", strict=True)
)
_FROM_PLAIN = str.maketrans(_PLAIN)
_FROM_QURAN = _FROM_PLAIN | {latin: arabic for arabic, latin in _EXTENSION.items()}
_FOREIGN = re.compile(f"[{''.join(sorted(set(ascii_letters) - set(_PLAIN)))}]")
# What no Arabic word has: a mark first, two vowels together, or ة or tanwin inside it.
_MISSPELT = re.compile(
    f"^[^A-Za-z{_SIGNS}^]*[{_VOWELS}~p]|[{_VOWELS}]{{2}}|[pNK][{_VOWELS}]?[b-hj-nq-tv-z]"
)
# What the words of other languages lack: a capital inside, a sign, or no vowel at all.
_TELLING = re.compile(f"[a-z][ADEHSTYZFNK]|[{_SIGNS[1:]}~]|^[^aiuoy]{{3,}}$")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&apos;": "'", "&amp;": "&"}


def is_buckwalter(texts: Iterable[str], is_likely: bool = False) -> bool:
    """`is_likely` if the text around was: then it need only be possible."""
    tokens = [token for text in texts for token in text[:2000].split()]
    words = [t for t in tokens if re.search("[A-Za-z]", t) and not _stays(t) and t != "sil"]
    sound = [
        word
        for word in map(_unescaped, words)
        if word.isascii() and not (_FOREIGN.search(word) or _MISSPELT.search(word))
    ]
    telling = sum(bool(_TELLING.search(word)) and not word.isupper() for word in sound)
    return len(sound) > 0.75 * len(words) and (is_likely or telling > 0.3 * len(words))


def has_quranic_signs(texts: Iterable[str]) -> bool:
    """There ^ is a madd sign, which no vowel follows, and punctuation stands for other signs."""
    text = " ".join(texts)
    return "{" in text and "^" in text and not re.search(r"\^[aiuo~]", text)


def from_buckwalter(text: str, is_quranic: bool = False) -> str:
    """Tags, numbers and Latin words stay as they are."""
    return " ".join([_from_token(token, is_quranic) for token in text.split()])


@lru_cache(1 << 17)
def _from_token(token: str, is_quranic: bool) -> str:
    if token == "sil":
        return "<sil>"
    if _stays(token) or _FOREIGN.search(word := _unescaped(token)):
        return token
    return word.translate(_FROM_QURAN if is_quranic else _FROM_PLAIN)


def _stays(token: str) -> bool:
    """<qr> is إقرأ, so a tag has a known name, or letters that Buckwalter's table lacks."""
    if tag := re.fullmatch(r"[<\[({]/?([A-Za-z][\w-]*)/?[>\])}]", token):
        is_known = tags.known_phone(tag[1]) or token in tags.FRAMES or _FOREIGN.search(tag[1])
        return bool(is_known) or token[0] == "[" or token[1] == "/"
    # A proclitic may stand before a number, and any other letter makes a name: mp3.
    has_digits = re.search(r"\d", token) and not re.match(
        r"[wf]?(?:[bkl]?Al|ll|[bkl])?_?\d+\W*$", token
    )
    return token.startswith(("@@", "++", "!SIL")) or bool(has_digits)


def _unescaped(token: str) -> str:
    for entity, sign in _ENTITIES.items() if ";" in token else ():
        token = token.replace(entity, sign)
    return token
