"""Finders of syllables, their types and their sub-syllable units."""

from collections.abc import Iterator
from functools import cache

from lexgen.phonology.notation import Notation
from lexgen.phonology.syllables import Syllabifier, SyllableParts, WordEdge
from lexgen.phonology.units import Cutter
from lexgen.stats.finders import InContext
from lexgen.stats.stream import Stream

UNSAID = "<unk>"  # stands for a syllable that no units make


def type_finder(stream: Stream, cut: Syllabifier) -> InContext:
    """The stream may be one of `skeletons`."""
    return InContext(
        stream, cut.end, cut.start, lambda *context: [s.type for s in cut.in_context(context)]
    )


def syllable_finder(stream: Stream, cut: Syllabifier, notation: Notation) -> InContext:

    @cache
    def name(syllable: SyllableParts) -> str:
        # Named part by part, so that half of a doubled glide makes no diphthong.
        parts = syllable.onset, syllable.stress + syllable.nucleus, syllable.coda
        return " ".join(notation.names(" ".join(parts)))

    return InContext(
        stream, cut.end, cut.start, lambda *context: map(name, cut.in_context(context))
    )


def unit_finder(stream: Stream, cut: Syllabifier, cutter: Cutter) -> InContext:
    """The stream is of the pack's deepest level."""
    names = {unit: unit.name for unit in cutter.inventory}

    def units(before: WordEdge, word: str, after: tuple[WordEdge, bool | None]) -> Iterator[str]:
        for own in cutter.cut(cut.in_context((before, word, after[0])), after[1]):
            yield from [names.get(unit) or unit.name for unit in own.units] or [UNSAID]

    return InContext(stream, cut.end, lambda word: (cut.start(word), cutter.colour(word)), units)
