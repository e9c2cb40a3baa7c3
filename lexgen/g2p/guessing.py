"""Readings for the tokens of running text that the rules cannot be sure of."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import chain
from typing import TYPE_CHECKING

from lexgen.g2p.phonetizer import Phonetizer, Word
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.language import (
    ContextReader,
    Corrector,
    Diacritization,
    Guesser,
    GuesserOptions,
    Habits,
    InPhrase,
    Language,
    Learner,
    Mending,
)
from lexgen.text.marks import marks_of
from lexgen.text.tokens import Kind, Token

if TYPE_CHECKING:
    from lexgen.g2p.latin.reader import LatinReader

_IMPLAUSIBLE = Reason(ReasonCode.IMPLAUSIBLE, "no vowel marks, and no plausible reading")
_SOUND = Reason(ReasonCode.TAG, "a sound that is no word")
_LATIN = Mending("latin", "a word in Latin letters is said with the pack's nearest phones")
_FRAGMENT = Mending("fragment", "a word that is broken off is a filler")

# What the guesser is shown: bare words (b) with two other words (w) on each side, and a rejected
# token (r) after them, since the phrase goes on there.
_SPAN = re.compile("w{0,2}b(?:w{0,4}b)*w{0,2}r?")
_MAY_BE_TYPED_SO = (ReasonCode.TOO_FEW_MARKS, ReasonCode.STRAY_MARK)


class Guessing:
    """The guesser is made when a token first needs it, so vowelled text never pays for it."""

    def __init__(
        self, phonetizer: Phonetizer, language: Language, options: GuesserOptions, latin: str
    ) -> None:
        self._phonetizer, self._language, self._options, self._latin = (
            phonetizer,
            language,
            options,
            latin,
        )
        self.says_latin = latin != "reject"
        self.habits: Habits | None = None  # until a sample has shown them
        self.doubts_marks = False  # whether even a word that the rules can read is guessed
        self.completes = False  # whether a word with no ending gets one
        # Made at once, so that a faulty file or a missing extra is refused before any work.
        eager = None if options == GuesserOptions() else self.guesser
        self._corrector = eager if isinstance(eager, Corrector) else None
        if latin == "french":
            self._latin_reader.load()
        self.bare: set[Token] = set()
        self._sign, self._tokens = cache(self._find_sign), cache(self._read)
        self._shown = cache(self._find_shown)

    @cached_property
    def guesser(self) -> Guesser:
        guesser = self._language.guesser(self._options)
        guesser.adopt(self.habits or ())
        return guesser

    @cached_property
    def _latin_reader(self) -> LatinReader:
        from lexgen.g2p.latin.reader import LatinReader

        return LatinReader(self._phonetizer, self._language, self._latin)

    def adopt(self, habits: Habits) -> None:
        self.habits = habits
        self.doubts_marks = self._language.doubts_marks(habits)
        if "guesser" in vars(self):
            self.guesser.adopt(habits)

    def is_corrected(self, word: str) -> bool:
        return self._corrector is not None and self._corrector.is_corrected(word)

    def readings(self, typed: str) -> list[Diacritization]:
        """The likely ones of a token that was guessed."""
        if self._is_native(typed):
            return self.guesser.readings(typed)
        return [Diacritization(reading, 1)] if (reading := self._latin_reader.read(typed)) else []

    def readings_in(self, places: Sequence[InPhrase]) -> list[list[Diacritization]]:
        """Those of guessed tokens, as likely as their neighbours make them."""
        if isinstance(self.guesser, ContextReader):
            return self.guesser.readings_in(places)
        return [self.readings(phrase[index]) for phrase, index in places]

    def mending(self, token: Token, reading: str) -> Mending | None:
        """`reading` is that of all the token's words."""
        if token.kind is Kind.FILLER and token.text.endswith("-"):
            return _FRAGMENT
        if not (token.typed and reading):
            return None
        return (
            self._language.mending(token.typed, reading) if self._is_native(token.typed) else _LATIN
        )

    def learn(self, token: Token, word: Word) -> None:
        is_bare = not marks_of(token.word)
        is_open = word.is_open or (is_bare and word.source == "guess")
        if word.reason:
            is_open = word.reason.code in _MAY_BE_TYPED_SO
        if is_bare and (not is_open or len(token.word) == 1):  # a particle, or an initial
            is_open = self.is_corrected(token.word) or self._language.is_doubtful(
                token.word, self.habits or ()
            )
        if self.completes and not word.reason and not is_bare:
            is_open = is_open or token.word[-1].isalpha()
        if self.doubts_marks and not word.reason and not is_bare:
            is_open = is_open or _is_as_typed(token)
        if is_open and not token.typed:
            self.bare.add(token)

    def learn_rejected(self, token: Token) -> None:
        if self.says_latin and token.reason and token.reason.code is ReasonCode.LATIN:
            self.bare.add(token)

    def expect(self, bare: Sequence[Token]) -> None:
        """These will be guessed. It changes only how long that takes."""
        words = [token.word for token in bare if token.kind is Kind.WORD]
        if words and isinstance(self.guesser, Learner):
            self.guesser.learn(words)

    def vowelled(self, tokens: list[Token]) -> list[Token]:
        """The tokens with a reading in the place of each that needs one."""
        if not self.bare or self.bare.isdisjoint(tokens):
            return tokens
        spans = [slice(*found.span()) for found in _SPAN.finditer("".join(map(self._sign, tokens)))]
        phrases = list(map(tuple, map(tokens.__getitem__, spans)))
        distinct = list(dict.fromkeys(phrases))
        guesses = dict(zip(distinct, self._in_context(distinct), strict=True))
        readings: list[str | None] = [None] * len(tokens)
        for span, phrase in zip(spans, phrases, strict=True):
            readings[span] = guesses[phrase]
        return list(chain.from_iterable(map(self._tokens, tokens, readings)))

    def _find_sign(self, token: Token) -> str:
        """As in _SPAN."""
        if token.kind is Kind.WORD:
            return "b" if token in self.bare else "w"
        return "r" if token.kind is Kind.REJECTED else " "

    def _find_shown(self, token: Token) -> str:
        """The words of a number are shown as a digit: their endings wait for their neighbours'."""
        is_number = token.kind is Kind.WORD and any(map(str.isdigit, token.text))
        return "0" if is_number and token not in self.bare else token.word or token.text

    def _in_context(self, phrases: Sequence[Sequence[Token]]) -> list[list[str | None]]:
        if not phrases:
            return []
        found = self.guesser.guess([list(map(self._shown, phrase)) for phrase in phrases])
        for phrase, readings in zip(phrases, found, strict=True):
            if phrase[-1].kind is Kind.REJECTED and phrase[-1] in self.bare:
                proclitic = self._latin_reader.proclitic(phrase[-2].word, phrase[-1].text)
                readings[-2] = proclitic or readings[-2]
        return found

    def _read(self, token: Token, reading: str | None) -> Sequence[Token]:
        if token not in self.bare:
            return (token,)
        if token.kind is Kind.WORD:
            return self._with_reading(token, reading)
        if reading:  # a foreign word's reading does not depend on its neighbours
            return self._tokens(token, None)
        return self._with_reading(token, self._latin_reader.read(token.text))

    def _with_reading(self, token: Token, reading: str | None) -> Sequence[Token]:
        typed = token.word or token.text
        if reading and reading.isascii() and token.kind is Kind.WORD:
            return (Token(Kind.FILLER, token.text, reading, _SOUND, typed=typed),)
        if reading:
            first, *rest = reading.split(" ")
            return (
                Token(Kind.WORD, token.text, first, None, token.continued, typed),
                *[Token(Kind.WORD, token.text, word, None, True, typed, True) for word in rest],
            )
        if token.kind is not Kind.WORD or marks_of(typed) or len(typed) == 1:
            return (token,)  # the rules read it as well as they can, or say why they cannot
        return (Token(Kind.REJECTED, token.text, reason=_IMPLAUSIBLE, typed=typed),)

    def _is_native(self, typed: str) -> bool:
        return self._phonetizer.pack.alphabet.issuperset(typed)


def _is_as_typed(token: Token) -> bool:
    """Not a word of a number or of an abbreviation."""
    return bool(marks_of(token.text)) and not any(map(str.isdigit, token.text))
