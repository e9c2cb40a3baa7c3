"""Readings for the tokens of running text that the rules cannot be sure of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress, count
from typing import TYPE_CHECKING

from lexgen.g2p.phonetizer import Phonetizer, Word
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.language import (
    Corrector,
    Diacritization,
    Guesser,
    GuesserOptions,
    Habits,
    Language,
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

_CONTEXT = 2  # vowelled neighbours on each side that the guesser is shown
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
        self._tokens: dict[tuple[Token, str | None], list[Token]] = {}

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

    def vowelled(self, tokens: list[Token]) -> list[Token]:
        """The tokens with a reading in the place of each that needs one."""
        if not self.bare or self.bare.isdisjoint(tokens):
            return tokens
        places = list(compress(count(), map(self.bare.__contains__, tokens)))
        readings = self._in_context(tokens, [n for n in places if tokens[n].kind is Kind.WORD])
        found, done = [], 0
        for index in places:
            token = tokens[index]
            reading = (
                readings[index] if token.kind is Kind.WORD else self._latin_reader.read(token.text)
            )
            found += tokens[done:index]
            found += self._tokens.get((token, reading)) or self._read(token, reading)
            done = index + 1
        return found + tokens[done:]

    def _in_context(self, tokens: list[Token], places: list[int]) -> dict[int, str | None]:
        """The reading at each place, and at some beside them."""
        readings: dict[int, str | None] = {}
        spans = list(self._spans(tokens, places))
        phrases = [[token.word or token.text for token in tokens[span]] for span in spans]
        for span, guesses in zip(spans, self.guesser.guess(phrases) if spans else (), strict=True):
            readings.update(enumerate(guesses, span.start))
            last = span.stop - 1
            if tokens[last].kind is not Kind.WORD and last - 1 in readings:
                readings[last - 1] = (
                    self._before_latin(tokens[last - 1], tokens[last]) or readings[last - 1]
                )
        return readings

    def _before_latin(self, token: Token, following: Token) -> str:
        if following not in self.bare:
            return ""
        return self._latin_reader.proclitic(token.word, following.text)

    def _spans(self, tokens: list[Token], places: Sequence[int]) -> Iterator[slice]:
        """A span takes in the rejected token after it, since the phrase goes on there."""
        start = end = 0
        for index in places:
            if index >= end:
                first = index
                while first > max(end, index - _CONTEXT) and tokens[first - 1].kind is Kind.WORD:
                    first -= 1
                if first > end or not end:
                    if end:
                        yield slice(start, end + (tokens[end].kind is Kind.REJECTED))
                    start = first
                end = index + 1
            while end <= index + _CONTEXT and tokens[end].kind is Kind.WORD:
                end += 1
        if end:
            yield slice(start, end + (tokens[end].kind is Kind.REJECTED))

    def _read(self, token: Token, reading: str | None) -> list[Token]:
        typed = token.word or token.text
        if reading and reading.isascii() and token.kind is Kind.WORD:
            read = [Token(Kind.FILLER, token.text, reading, _SOUND, typed=typed)]
        elif reading:
            first, *rest = reading.split(" ")
            read = [Token(Kind.WORD, token.text, first, None, token.continued, typed)]
            read += [Token(Kind.WORD, token.text, word, None, True, typed, True) for word in rest]
        elif token.kind is not Kind.WORD or marks_of(typed) or len(typed) == 1:
            read = [token]  # the rules read it as well as they can, or say why they cannot
        else:
            read = [Token(Kind.REJECTED, token.text, reason=_IMPLAUSIBLE, typed=typed)]
        self._tokens[token, reading] = read
        return read

    def _is_native(self, typed: str) -> bool:
        return self._phonetizer.pack.alphabet.issuperset(typed)


def _is_as_typed(token: Token) -> bool:
    """Not a word of a number or of an abbreviation."""
    return bool(marks_of(token.text)) and not any(map(str.isdigit, token.text))
