"""Written numbers as fully vowelled Arabic words, in their connected form."""

import re
from collections.abc import Sequence

# A lone و is a word that can be said as it stands.
_PROCLITIC = "[وفبكلاٱ\u064e-\u0652]*[بكل][\u064e-\u0652]?"


class ArabicNumbers:
    """A `NumberReader`. Most text has no number, so each part is imported when it is needed."""

    def read(self, number: str, before: Sequence[str], after: Sequence[str]) -> tuple[str, ...]:
        from lexgen.arabic.numerals.reader import words_of

        return words_of(number, before, after)

    def grouped(self, tokens: Sequence[str]) -> tuple[str, int]:
        from lexgen.arabic.numerals.neighbours import grouped

        return grouped(tokens)

    def joins(self, word: str, number: str) -> bool:
        from lexgen.arabic.numerals.neighbours import is_number

        return bool(re.fullmatch(_PROCLITIC, word)) and is_number(word + number)

    def price_in_scale(self, price: str, scale: str) -> tuple[str, list[str]] | None:
        from lexgen.arabic.numerals.neighbours import price_in_scale

        return price_in_scale(price, scale)
