"""The sounds that people make between words, as transcribers spell them."""

import re

from lexgen.text.tags import LAUGHTER, SPOKEN_NOISE

# With what is said for each: a word, or a filler. أمم and إيه are words.
_SOUNDS = (
    ("[اآ][اآأ]*ه+|أ[اأ]+ه+|أهه+", "آهْ"),
    ("[اآأ]{2,}|[إا]{2,}", "أَا"),
    ("[اإآ][اآ]*ممّ?م*|آ+م|أ[اأ]*ممم+", "إِمْ"),
    ("[اإ]يي+ه*|إه+", "إِيهْ"),
    ("ه?ممّ?م*", SPOKEN_NOISE),
    ("[اأ]?ههه+ا*|(?:ها){3,}|خخخ+", LAUGHTER),
)
_ANY = "|".join(f"({spelling})" for spelling, _ in _SOUNDS)


def hesitation(word: str) -> str:
    found = re.fullmatch(_ANY, word) if word[:1] in "اآأإهمخ" else None
    return _SOUNDS[found.lastindex - 1][1] if found and found.lastindex else ""
