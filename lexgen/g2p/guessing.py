"""Vowels for the tokens of running text that have too few to be read."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import compress, count
from typing import TYPE_CHECKING

from lexgen.g2p.phonetizer import Word
from lexgen.text.marks import marks_of
from lexgen.text.tokens import Kind, Token

if TYPE_CHECKING:
    from lexgen.arabic.guessers.guesser import Guesser

IMPLAUSIBLE = "no vowel marks, and no plausible reading"

_TOO_FEW_MARKS = ("no vowel marks", "too few vowel marks")
_CONTEXT = 2  # vowelled neighbours on each side that the guesser is shown


class Guessing:
    """The guesser is made when a token first needs it, so vowelled text never pays for it."""

    def __init__(self, make_guesser: Callable[[], Guesser], has_corrections: bool) -> None:
        self._has_corrections = has_corrections
        self._make_guesser = make_guesser
        self.bare: set[Token] = set()
        self._tokens: dict[tuple[Token, str | None], Token] = {}

    @cached_property
    def guesser(self) -> Guesser:
        return self._make_guesser()

    def learn(self, token: Token, word: Word) -> None:
        """A lone letter is an abbreviation, whose reading no morphology knows."""
        is_bare = not marks_of(token.word)
        is_open = word.reason in _TOO_FEW_MARKS or (word.source == "guess" and is_bare)
        if self._has_corrections and not is_open and is_bare:
            is_open = self.guesser.is_corrected(token.word)  # a particle that the pack reads
        if is_open and len(token.word) > 1 and not token.typed:
            self.bare.add(token)

    def vowelled(self, tokens: list[Token]) -> list[Token]:
        """The tokens with a reading in the place of each bare one."""
        if not self.bare or self.bare.isdisjoint(tokens):
            return tokens
        spans = list(self._spans(tokens))
        phrases = self.guesser.guess([token.word for token in tokens[span]] for span in spans)
        tokens = tokens.copy()
        for span, readings in zip(spans, phrases, strict=True):
            for index, reading in enumerate(readings, span.start):
                if (token := tokens[index]) in self.bare:
                    tokens[index] = self._tokens.get((token, reading)) or self._read(token, reading)
        return tokens

    def _spans(self, tokens: list[Token]) -> Iterator[slice]:
        start = end = 0
        for index in compress(count(), map(self.bare.__contains__, tokens)):
            if index >= end:
                if end:
                    yield slice(start, end)
                start = index
                while start > max(end, index - _CONTEXT) and tokens[start - 1].kind is Kind.WORD:
                    start -= 1
                end = index + 1
            while end <= index + _CONTEXT and tokens[end].kind is Kind.WORD:
                end += 1
        yield slice(start, end)

    def _read(self, token: Token, reading: str | None) -> Token:
        if reading is None:
            read = Token(Kind.REJECTED, token.text, reason=IMPLAUSIBLE, typed=token.word)
        else:
            read = Token(Kind.WORD, token.text, reading, "", token.continued, typed=token.word)
        self._tokens[token, reading] = read
        return read
