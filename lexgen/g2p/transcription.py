"""What `phonetize` gives."""

from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from operator import add

from lexgen.text.tags import UNKNOWN_WORD


@dataclass(frozen=True, slots=True, kw_only=True)
class Pronunciation:
    """One word as it is said in its place. One that cannot be read has a reason and no phones."""

    text: str
    phones: tuple[str, ...] = ()
    source: str = ""  # rule, exception, dictionary, guess or filler
    reason: str = ""
    rules: tuple[str, ...] = ()  # those that fired, in order
    features: tuple[frozenset[str], ...] = field(default=(), repr=False)  # of each phone
    mending: str = ""  # what was done beyond guessing its vowels, such as "glued"
    pause: str = ""  # medium or long, if punctuation follows it

    def __str__(self) -> str:
        return " ".join(self.phones) or UNKNOWN_WORD


@dataclass(frozen=True, slots=True, kw_only=True)
class Syllable:
    """It may hold phones of two words."""

    phones: tuple[str, ...]
    type: str  # C for each consonant; V, L or D2 for a short vowel, a long one or a diphthong
    stressed: bool  # it has its word's main stress
    secondary: bool
    pharyngealized: bool
    foreign: bool  # the language has no such type: a loanword's cluster


@dataclass(frozen=True, slots=True, kw_only=True)
class Transcription:
    text: str
    words: tuple[Pronunciation, ...]
    syllables: tuple[Syllable, ...] = ()  # if they were asked for

    def __str__(self) -> str:
        if not self.syllables:
            return " | ".join(map(str, self.words))
        # What follows each phone: a dot after the last of a syllable.
        dots = chain.from_iterable([_dots(len(syllable.phones)) for syllable in self.syllables])
        words = [
            f"{word} ." if word.source in ("", "filler") else " ".join(map(add, word.phones, dots))
            for word in self.words
        ]
        return " | ".join(words).removesuffix(" .")


@cache
def _dots(phones: int) -> tuple[str, ...]:
    return ("",) * (phones - 1) + (" .",)
