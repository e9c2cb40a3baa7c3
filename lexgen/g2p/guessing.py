"""Vowels for the tokens of running text that have too few to be read."""

from collections.abc import Iterator
from functools import cached_property
from itertools import compress, count

from lexgen.g2p.phonetizer import Word
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.language import Corrector, Guesser, GuesserOptions, Language
from lexgen.text.marks import marks_of
from lexgen.text.tokens import Kind, Token

_IMPLAUSIBLE = Reason(ReasonCode.IMPLAUSIBLE, "no vowel marks, and no plausible reading")

_CONTEXT = 2  # vowelled neighbours on each side that the guesser is shown


class Guessing:
    """The guesser is made when a token first needs it, so vowelled text never pays for it."""

    def __init__(self, language: Language, options: GuesserOptions) -> None:
        self._language, self._options = language, options
        # Made at once, so that a faulty file or a missing extra is refused before any work.
        eager = None if options == GuesserOptions() else self.guesser
        self._corrector = eager if isinstance(eager, Corrector) else None
        self.bare: set[Token] = set()
        self._tokens: dict[tuple[Token, str | None], Token] = {}

    @cached_property
    def guesser(self) -> Guesser:
        return self._language.guesser(self._options)

    def is_corrected(self, word: str) -> bool:
        return self._corrector is not None and self._corrector.is_corrected(word)

    def learn(self, token: Token, word: Word) -> None:
        """A lone letter is an abbreviation, whose reading no morphology knows."""
        is_bare = not marks_of(token.word)
        lacks_marks = word.reason is not None and word.reason.code is ReasonCode.TOO_FEW_MARKS
        is_open = lacks_marks or (word.source == "guess" and is_bare)
        if not is_open and is_bare:
            is_open = self.is_corrected(token.word)  # a particle that the pack reads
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
            read = Token(Kind.REJECTED, token.text, reason=_IMPLAUSIBLE, typed=token.word)
        else:
            read = Token(Kind.WORD, token.text, reading, None, token.continued, typed=token.word)
        self._tokens[token, reading] = read
        return read
