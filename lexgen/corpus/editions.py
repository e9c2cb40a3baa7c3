"""Whether a text is the Qur'an's, and in which reading."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

HAFS, WARSH = "hafs", "warsh"
OTHER_READING, NO_QURAN = "another reading", "not the Qur'an"

_WASL = "\N{ARABIC LETTER ALEF WASLA}"
# Signs of recitation, open tanwin, and a madd sign or a dagger that stands on its own.
_RECITATION_SIGN = re.compile("[\u06df-\u06e8\u06ed\u08f0-\u08f2\u0653]|\u0640\u0670")
_PLAIN_ARTICLE = re.compile(r"(?<!\S)ال[\u0652\u062a-\u0646]")
_HAFS_SIGN = re.compile(f"[{_WASL}\u06e1]|\u0627\u06df(?!\\w)")
# A wasl's dot, yeh barree after a vowel, open fathatan on its alif, the plural mim's silah, taqlil.
_MAGHRIBI_SIGN = re.compile(
    "\u0627[\u064e-\u0650][\u06df\u06ea\u06ec]|[\u064e\u0650]\u06d2|\u0627[\u0657\u08f0]"
    "|\u0645\u064f\u06e5|\u06ea[\u0627\u0649\u064a\u0670]"
)
# The article before a hamza. Qalun and Abu Amr have the same signs as Warsh, and keep that hamza.
_KEPT_HAMZA = re.compile("\u06ec\u0644[\u0652\u06e1]\u0640?[\u0621-\u0625\u0654]")
_NAQL = re.compile("\u06ec\u0644[\u064e-\u0650]\u0627")
# Editions differ in their marks, weak letters and hamzas, and in writing one lam or two.
_UNSURE = re.compile(r"[^\s\u0628-\u063a\u0641-\u0647]|(?<=\u0644)[\u064b-\u0652]*\u0644")
_FEWEST = 3  # pairs of words, or twice as many single ones, from which to judge


def reading_of(texts: Sequence[str]) -> str:
    """That which the signs of a mushaf show, or nothing if they are too few."""
    text = " ".join(texts)
    maghribi = len(_MAGHRIBI_SIGN.findall(text))
    if maghribi > len(_HAFS_SIGN.findall(text)) and maghribi >= len(text.split()) / 20:
        kept, moved = (len(sign.findall(text)) for sign in (_KEPT_HAMZA, _NAQL))
        return OTHER_READING if kept > moved else WARSH
    return HAFS if is_uthmani(texts) else ""


def kind_of(texts: Sequence[str]) -> str:
    """As `reading_of`, but it also looks at the words. Nothing if that leaves a doubt."""
    text = " ".join(texts)
    reading, has_hafs_signs = reading_of(texts), bool(_HAFS_SIGN.search(text))
    if reading in (WARSH, OTHER_READING) or (reading and has_hafs_signs):
        return reading
    if _is_foreign(texts):
        return NO_QURAN
    is_hafs = has_hafs_signs or _PLAIN_ARTICLE.search(text)
    return HAFS if is_hafs and not _MAGHRIBI_SIGN.search(text) else ""


def is_uthmani(texts: Sequence[str]) -> bool:
    """A typist's wasl signs, or a verse that a book quotes, do not make the text a mushaf."""
    text = " ".join(texts)
    signs = len(_RECITATION_SIGN.findall(text))
    evidence = signs + text.count(_WASL)
    plain = len(_PLAIN_ARTICLE.findall(text))
    is_marked = signs > 0 or text.count(_WASL) + text.count("\u0670") >= 10
    return is_marked and evidence >= len(text.split()) / 10 and plain <= evidence / 20


def _is_foreign(texts: Sequence[str]) -> bool:
    """Most of its pairs of words are not in the Qur'an; in a list of words, a third of those."""
    lines = list(map(_skeletons, texts))
    pairs = [pair for line in lines for pair in pairwise(line)]
    if len(pairs) >= _FEWEST:
        return sum(pair in _quran()[1] for pair in pairs) < len(pairs) / 2
    words = [word for line in lines for word in line]
    return len(words) >= 2 * _FEWEST and sum(w in _quran()[0] for w in words) < len(words) * 2 / 3


def _skeletons(text: str) -> list[str]:
    return _UNSURE.sub("", text).replace("ة", "ت").split()


@cache
def _quran() -> tuple[set[str], set[tuple[str, str]]]:
    """Its words, and its pairs of words."""
    from quran_text import Mushaf

    words = _skeletons(" ".join(ayah.text for ayah in Mushaf.hafs().ayahs))
    return set(words), set(pairwise(words))
