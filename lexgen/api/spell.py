"""Phones to spellings."""

from collections.abc import Iterable, Iterator
from typing import Unpack

from lexgen.api.keywords import SpeechOptions, g2p_options
from lexgen.errors import LexgenError
from lexgen.p2g.lines import BATCH, SpelledLine, spell_source


def spell(phones: str, *, max_spellings: int = 10, **options: Unpack[SpeechOptions]) -> SpelledLine:
    """Spell one line of what `phonetize` writes with the same options."""
    if len(phones.strip().splitlines()) > 1:
        raise LexgenError("spell takes one line; give several to spell_lines")
    return next(spell_lines([phones], max_spellings=max_spellings, **options))


def spell_lines(
    lines: Iterable[str],
    *,
    max_spellings: int = 10,
    batch: int = BATCH,
    **options: Unpack[SpeechOptions],
) -> Iterator[SpelledLine]:
    """Spell any number of lines, about `batch` words at a time."""
    return spell_source(lines, "<phones>", max_spellings, g2p_options(options), batch)
