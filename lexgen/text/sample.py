"""Enough of a text's start to show what kind of text it is."""

from collections.abc import Iterable
from itertools import islice

SAMPLED, SAMPLED_CHARACTERS = 200, 2000  # lines, and of each


def sample_of(lines: Iterable[str]) -> list[str]:
    return [line[:SAMPLED_CHARACTERS] for line in islice(filter(str.strip, lines), SAMPLED)]
