"""Bare text to vowelled text."""

import re
from collections.abc import Iterable, Iterator
from typing import Unpack

from lexgen.api.keywords import GuessOptions, g2p_options
from lexgen.arabic.diacritizer import Diacritized, diacritized
from lexgen.arabic.guessers.load import load_guesser
from lexgen.loader.folders import default_lineage


def diacritize(text: str, **options: Unpack[GuessOptions]) -> str:
    """The text with vowel marks added, and nothing else changed."""
    return "".join(map(str, diacritize_lines(re.split(r"(?<=[\r\n])", text), **options)))


def diacritize_lines(
    lines: Iterable[str], **options: Unpack[GuessOptions]
) -> Iterator[Diacritized]:
    """Vowel any number of lines, far faster than a call for each."""
    asked = g2p_options(options, GuessOptions)
    guesser = load_guesser(default_lineage(), asked.guesser)
    return (diacritized(guesser, line) for line in lines)
