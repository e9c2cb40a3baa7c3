"""Bare text to vowelled text."""

import re
from collections.abc import Iterable, Iterator
from typing import Unpack

from lexgen.api.keywords import GuessOptions, g2p_options
from lexgen.api.morphology import pack_with_morphology
from lexgen.errors import LexgenError
from lexgen.files.paths import StrPath
from lexgen.g2p.diacritizer import Diacritized, Diacritizer
from lexgen.g2p.load import load_g2p


def diacritize(text: str, *, pack: StrPath | None = None, **options: Unpack[GuessOptions]) -> str:
    """The text with vowel marks added, and nothing else changed."""
    return "".join(map(str, diacritize_lines(re.split(r"(?<=[\r\n])", text), pack=pack, **options)))


def diacritize_lines(
    lines: Iterable[str],
    *,
    batch: int = 5000,
    pack: StrPath | None = None,
    **options: Unpack[GuessOptions],
) -> Iterator[Diacritized]:
    """Vowel any number of lines, `batch` at a time."""
    asked = g2p_options(options, GuessOptions)
    if asked.guess == "none":
        raise LexgenError("guess cannot be 'none'; choose one of morphology, neural")
    if pack is not None:
        pack_with_morphology(pack)
    g2p = load_g2p(asked._replace(pack=pack, latin="reject"))
    return Diacritizer(g2p.transcriber).read(lines, batch)
