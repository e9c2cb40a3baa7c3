"""Numbers and abbreviations as the words that are said for them."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import compress, count, takewhile

from lexgen.loader.pack import Pack
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.language import Abbreviation, Language, UnreadableNumber
from lexgen.text.marks import marks_of
from lexgen.text.repair import TATWEEL
from lexgen.text.script import script_of
from lexgen.text.tags import SPOKEN_NOISE
from lexgen.text.tokenizer import Tokenizer
from lexgen.text.tokens import PAUSE, Kind, Token

_REACH = 3  # how many neighbours on each side can bear on a token
_MOST_PARTS = 3  # of an abbreviation that is written with spaces
_MOST_GROUPS = 5  # of three digits
_FRAGMENT = Reason(ReasonCode.TAG, "a word that is broken off")
_SAID = (Kind.WORD, Kind.NUMBER, Kind.SHORT)


class Verbalizer:
    def __init__(
        self, pack: Pack, language: Language, abbreviations: Iterable[Abbreviation]
    ) -> None:
        self._language, self._numbers = language, language.numbers
        self._rows: dict[str, list[Abbreviation]] = {}
        for row in abbreviations:
            self._rows.setdefault(row.written, []).append(row)
        self._number_of: dict[Token, Token] = {}  # by the first word that is said for it
        self._starts = {form[:n] for form in self._rows for n in range(1, len(form) + 1)}
        dotted = {start for start in self._starts if start.endswith(".")}
        self.tokenizer = Tokenizer(script_of(pack), sorted(dotted.union(self._rows)))

    def may_verbalize(self, tokens: Iterable[Token]) -> list[Token]:
        word, others, starts = Kind.WORD, (Kind.NUMBER, Kind.SHORT), self._starts
        return [t for t in tokens if (t.word in starts if t.kind is word else t.kind in others)]

    def verbalize(self, tokens: list[Token], places: list[int]) -> list[Token]:
        """`places` are those of the tokens that it may spell.

        Abbreviations come first, since a number agrees with the unit that one stands for.
        """
        if not places:
            return tokens
        return self._with_numbers_said(*self._expanded(tokens, places))

    def agreed(self, tokens: list[Token]) -> list[Token]:
        """Tokens that it gave, with their numbers read again beside words that now have vowels."""
        if not self._number_of or self._number_of.keys().isdisjoint(tokens):
            return tokens
        found: list[Token] = []
        numbers, done = [], 0
        for index in compress(count(), map(self._number_of.__contains__, tokens)):
            found += tokens[done:index]
            numbers.append(len(found))
            found.append(self._number_of[tokens[index]])
            done = index + 1
            while tokens[done].continued:
                done += 1
        return self._with_numbers_said(found + tokens[done:], numbers)

    def _with_numbers_said(self, tokens: list[Token], numbers: list[int]) -> list[Token]:
        said: list[Token] = []
        done = 0
        for index in numbers:
            said += tokens[done:index]
            said += self._number(tokens[index], _before(tokens, index), _after(tokens, index + 1))
            done = index + 1
        return said + tokens[done:] if done else tokens

    def _expanded(self, tokens: list[Token], places: list[int]) -> tuple[list[Token], list[int]]:
        """The tokens with no abbreviation left, and where the numbers then stand."""
        found: list[Token] = []
        numbers = []
        done = 0
        for index in places:
            if index < done:
                continue
            found += tokens[done:index]
            if self._is_code_of_price(found, tokens[index], tokens[index + 1]):
                tokens[index : index + 2] = tokens[index + 1], tokens[index]
            if tokens[index].kind is Kind.NUMBER:
                said, done = self._gathered(found, tokens, index)
                numbers.append(len(found))
            else:
                said, done = self._abbreviation(found, tokens, index)
            found += said
        found += tokens[done:]
        return found, numbers

    def _is_code_of_price(self, found: list[Token], code: Token, number: Token) -> bool:
        """USD 20 is said as 20 USD is."""
        is_code = code.kind is Kind.SHORT and code.word.isupper() and code.word in self._rows
        return (
            is_code
            and number.kind is Kind.NUMBER
            and not _follows_number(found)
            and self._rows[code.word][0].fits([number.word], [])
            and not self._rows[code.word][0].fits([], [])
        )

    def _abbreviation(
        self, found: list[Token], tokens: list[Token], index: int
    ) -> tuple[list[Token], int]:
        """What is said for the longest that starts here, and where the rest starts."""
        parts = list(takewhile(lambda t: t.kind in _SAID, tokens[index : index + _MOST_PARTS]))
        token = tokens[index]
        # اه is the end of a quotation only in a vowelled book.
        hesitates = self._language.hesitates(token.text) and not any(
            map(marks_of, _before(found, len(found))[-1:])
        )
        for size in range(0 if hesitates and not _follows_number(found) else len(parts), 0, -1):
            written = abbreviation_key("".join(part.word for part in parts[:size]))
            for row in self._rows.get(written) or self._rows.get(written.removesuffix(".")) or ():
                # Brackets may part (ص) from the name that it follows.
                is_apart = found[-1:] == [PAUSE] and row.follows_words
                before = _before(found, len(found) - is_apart)
                if row.fits(before, _after(tokens, index + size)):
                    said = self._said("".join(p.text for p in parts[:size]), row.words(before))
                    return said if written == row.written else [*said, PAUSE], index + size
        following = parts[1].word if len(parts) > 1 else ""
        if token.text[-1] == "-" and self._language.is_fragment(token.text[:-1], following):
            return [
                self.tokenizer.token(Kind.FILLER, token.text, SPOKEN_NOISE, _FRAGMENT)
            ], index + 1
        said = self.tokenizer.plainly(token.text) if token.kind is Kind.SHORT else [token]
        return said, index + 1

    def _gathered(
        self, found: list[Token], tokens: list[Token], index: int
    ) -> tuple[list[Token], int]:
        """A number with what a space has parted from it: الـ 20, and the sign of $5 مليون."""
        number, end = tokens[index], index + 1
        if not self._numbers:
            return [number], end
        token = self.tokenizer.token
        if tokens[end].kind is Kind.NUMBER:
            word, size = self._numbers.grouped(_phrase(tokens[index : index + _MOST_GROUPS]))
            end = index + size
            number = token(Kind.NUMBER, "".join(t.text for t in tokens[index:end]), word)
        last = found[-1] if found else PAUSE
        if last.kind is Kind.WORD and self._numbers.joins(last.word, number.word):
            number = token(Kind.NUMBER, found.pop().text + number.text, last.word + number.word)
        parts = [number, *takewhile(lambda t: t.kind in _SAID, tokens[end : end + 2])]
        for size in range(1, len(parts)):  # the sign may be a token of its own
            price, scale = parts[:size], parts[size]
            if read := self._numbers.price_in_scale("".join(p.word for p in price), scale.word):
                amount = token(Kind.NUMBER, "".join(p.text for p in price), read[0])
                return [amount, *self._said(scale.text, read[1])], end + size
        return [number], end

    def _said(self, text: str, words: Sequence[str]) -> list[Token]:
        """A user's table may hold anything, so its words are checked as the text's are."""
        tokens = [t for word in words for t in self.tokenizer.cut(word) if t is not PAUSE]
        if not tokens or any(token.kind is not Kind.WORD for token in tokens):
            reason = Reason(ReasonCode.OTHER, "an abbreviation whose reading is not all words")
            return [self.tokenizer.token(Kind.REJECTED, text, reason=reason)]
        return self._words(text, [token.word for token in tokens])

    def _number(self, number: Token, before: list[str], after: list[str]) -> list[Token]:
        try:
            if not self._numbers:
                raise UnreadableNumber("a number, which this pack cannot read")
            words = self._words(number.text, self._numbers.read(number.word, before, after))
        except UnreadableNumber as error:
            reason = Reason(ReasonCode.NUMBER, str(error))
            return [self.tokenizer.token(Kind.REJECTED, number.text, reason=reason)]
        self._number_of[words[0]] = number
        return words

    def _words(self, text: str, words: Sequence[str]) -> list[Token]:
        token = self.tokenizer.token
        return [token(Kind.WORD, text, word, None, n > 0) for n, word in enumerate(words)]


def abbreviation_key(written: str) -> str:
    """Writers differ in the spaces inside an abbreviation, and in the tatweel of هـ."""
    return unicodedata.normalize("NFC", "".join(written.replace(TATWEEL, "").split()))


def _follows_number(tokens: list[Token]) -> bool:
    return bool(tokens) and tokens[-1].kind is Kind.NUMBER


def _before(tokens: list[Token], end: int) -> list[str]:
    return _phrase(tokens[max(0, end - _REACH) : end][::-1])[::-1]


def _after(tokens: list[Token], start: int) -> list[str]:
    return _phrase(tokens[start : start + _REACH])


def _phrase(outward: list[Token]) -> list[str]:
    """The neighbours on one side, as far as the phrase goes."""
    return [token.word for token in takewhile(lambda token: token.kind in _SAID, outward)]
