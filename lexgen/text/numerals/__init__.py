"""Written numbers as fully vowelled Arabic words, in their connected form."""

from collections.abc import Sequence

from lexgen.text.numerals.notation import NUMBER, SIGNS, UnreadableNumber

__all__ = ["NUMBER", "SIGNS", "UnreadableNumber", "read_number"]


def read_number(token: str, before: Sequence[str], after: Sequence[str]) -> tuple[str, ...]:
    """The vowelled words said for one token that matches NUMBER or is one of SIGNS.

    `before` and `after` hold up to three tokens of the same phrase, in the order of the text.
    """
    from lexgen.text.numerals.reader import words_of  # most text has no number

    return words_of(token, before, after)
