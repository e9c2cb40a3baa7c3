"""Cutting chunks, the runs of characters between spaces, into tokens."""

from collections.abc import Sequence
from string import digits

from lexgen.reasons import Reason, ReasonCode
from lexgen.rules.symbols import character_name, only
from lexgen.text import tags
from lexgen.text.plain import PlainWords
from lexgen.text.repair import Repairer, unicode_pattern
from lexgen.text.script import Script
from lexgen.text.spans import Span, Splitter
from lexgen.text.tokens import MAX_TOKEN_LENGTH, PAUSE, Kind, Token

_TAG = Reason(ReasonCode.TAG, "a transcriber's tag")  # why it has none of the language's phones
_ADDRESS = Reason(ReasonCode.OTHER, "a web or mail address")
_TOO_LONG = Reason(ReasonCode.OTHER, f"longer than {MAX_TOKEN_LENGTH} characters")
_NO_LETTER = Reason(ReasonCode.OTHER, "a mark with no letter")
_LATIN = Reason(ReasonCode.LATIN, "Latin letters")
_ARABIC_BLOCKS = range(0x600, 0x900)


class Tokenizer:
    def __init__(self, script: Script, abbreviations: Sequence[str] = ()) -> None:
        """`abbreviations` are kept whole, even if they hold punctuation or foreign letters."""
        self._script, self._splitter = script, Splitter(script, abbreviations)
        self._plain_words = PlainWords(script, abbreviations)
        self._is_native = only(script.alphabet)
        self._repair = Repairer(script.alphabet, script.signs)
        self._chunks: dict[str, tuple[Token, ...]] = {"": ()}
        self._plain: dict[str, Token] = {}
        self._tokens: dict[tuple[Kind, str, str, Reason | None, bool], Token] = {}
        self._new: list[Token] = []

    def cut_all(self, chunks: Sequence[str]) -> list[tuple[Token, ...]]:
        """What `cut` gives for each, several times faster."""
        found: list[tuple[Token, ...]] = []
        plain, a_word = self._plain, Kind.WORD  # a member of an enum is slow to look up
        for chunk, (text, word, stops) in zip(chunks, self._plain_words.split(chunks), strict=True):
            if not word:
                found.append(self.cut(chunk))
                continue
            if (token := plain.get(text)) is None:
                token = plain[text] = Token(a_word, text, text if word == text else word)
                self._new.append(token)
            found.append((token, *self.cut(stops)) if stops else (token,))
        return found

    def cut(self, chunk: str) -> tuple[Token, ...]:
        if (found := self._chunks.get(chunk)) is None:
            found = self._chunks[chunk] = tuple(self._cut(chunk))
        return found

    def token(
        self,
        kind: Kind,
        text: str,
        word: str = "",
        reason: Reason | None = None,
        continued: bool = False,
    ) -> Token:
        key = kind, text, word, reason, continued
        if (token := self._tokens.get(key)) is None:
            token = self._tokens[key] = Token(*key)
            self._new.append(token)
        return token

    def take_new(self) -> list[Token]:
        """The tokens that have been made since this was last asked."""
        new, self._new = self._new, []
        return new

    def plainly(self, text: str) -> list[Token]:
        """The tokens of what looked like an abbreviation, and is none."""
        return [token for span in self._splitter.plainly(text) for token in self._of_span(span)]

    def _cut(self, chunk: str) -> list[Token]:
        if self._plain_words.is_stop(chunk):
            return self._pause(chunk)
        return [token for span in self._splitter.split(chunk) for token in self._of_span(span)]

    def _of_span(self, span: Span) -> list[Token]:
        kind, text = span.kind, span.text
        if kind == "pause":
            return self._pause(text)
        if kind == "tag":
            return [self.token(Kind.FILLER, text, tags.filler_phone(text), _TAG)]
        if kind == "short":
            return [self.token(Kind.SHORT, text, text)]
        if kind == "address":
            return [self.token(Kind.REJECTED, text, reason=_ADDRESS)]
        if kind == "word" or len(text) > MAX_TOKEN_LENGTH:
            return self._words(text)
        if kind == "number":
            return [self.token(Kind.NUMBER, text, text)]
        return [self.token(Kind.REJECTED, text, reason=_unknown(text))]

    def _pause(self, signs: str) -> list[Token]:
        return [PAUSE] if signs.strip(self._script.no_pause) else []

    def _words(self, text: str) -> list[Token]:
        if len(text) > MAX_TOKEN_LENGTH:
            return [self.token(Kind.REJECTED, text, reason=_TOO_LONG)]
        word = self._repair(text)
        if self._is_native(word) and word[:1].isalpha():
            return [self.token(Kind.WORD, text, word)]
        words = word.split()
        if not words:
            return [PAUSE]  # a tatweel on its own is a dash
        if reason := self._fault("".join(words)):
            return [self.token(Kind.REJECTED, text, reason=reason)]
        return [self.token(Kind.WORD, text, word, None, n > 0) for n, word in enumerate(words)]

    def _fault(self, word: str) -> Reason | None:
        if self._is_native(word):
            return None if word[0].isalpha() else _NO_LETTER
        alphabet = self._script.alphabet
        stranger = next(character for character in word if character not in alphabet)
        start = word[word.index(stranger) :].lstrip(f"{digits}-")
        if "a" not in alphabet and unicode_pattern(r"\p{Latin}").match(start):
            return _LATIN
        return _unknown(stranger)


def _unknown(character: str) -> Reason:
    is_arabic = ord(character) in _ARABIC_BLOCKS
    code = ReasonCode.UNKNOWN_SIGN if is_arabic else ReasonCode.UNKNOWN_CHARACTER
    return Reason(code, f"unknown character {character_name(character)}")
