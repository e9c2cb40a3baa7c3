"""Bare text to vowelled text."""

import re
from collections.abc import Iterable, Iterator
from typing import Unpack

from lexgen.api.keywords import GuessOptions, g2p_options
from lexgen.errors import LexgenError
from lexgen.g2p.diacritizer import Diacritized, Diacritizer
from lexgen.g2p.load import load_g2p


def diacritize(text: str, **options: Unpack[GuessOptions]) -> str:
    """The text with vowel marks added, and nothing else changed."""
    return "".join(map(str, diacritize_lines(re.split(r"(?<=[\r\n])", text), **options)))


def diacritize_lines(
    lines: Iterable[str], *, batch: int = 5000, **options: Unpack[GuessOptions]
) -> Iterator[Diacritized]:
    """Vowel any number of lines, `batch` at a time."""
    asked = g2p_options(options, GuessOptions)
    if asked.guess == "none":
        raise LexgenError("guess cannot be 'none'; choose one of morphology, neural")
    return Diacritizer(load_g2p(asked._replace(latin="reject")).transcriber).read(lines, batch)
