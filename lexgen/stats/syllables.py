"""Finders of syllables, their types and their sub-syllable units."""

from collections import Counter
from collections.abc import Iterator
from functools import cache, partial

from lexgen.phonology.notation import Notation
from lexgen.phonology.syllables import Syllabifier, SyllableParts, WordEdge
from lexgen.phonology.units import Cut, Cutter
from lexgen.stats.finders import InContext
from lexgen.stats.stream import Stream
from lexgen.stats.syllable_counts import syllable_counts

UNSAID = "<unk>"  # stands for a syllable that no units make


def type_finder(stream: Stream, cut: Syllabifier) -> InContext:
    """The stream may be one of `skeletons`."""
    return InContext(
        stream, cut.end, cut.start, lambda *context: [s.type for s in cut.in_context(context)]
    )


def syllable_finder(stream: Stream, cut: Syllabifier, notation: Notation) -> InContext:
    name = cache(partial(_name, notation))
    return InContext(
        stream, cut.end, cut.start, lambda *context: map(name, cut.in_context(context))
    )


def unit_finder(stream: Stream, cut: Syllabifier, cutter: Cutter) -> InContext:
    """The stream is of the pack's deepest level."""
    names = cache(_unit_names)

    def units(before: WordEdge, word: str, after: tuple[WordEdge, bool | None]) -> Iterator[str]:
        for own in cutter.cut(cut.in_context((before, word, after[0])), after[1]):
            yield from names(own)

    return InContext(stream, cut.end, lambda word: (cut.start(word), cutter.colour(word)), units)


def syllable_totals(stream: Stream, cut: Syllabifier, notation: Notation) -> Counter[str]:
    """The `counts` of `syllable_finder`, several times faster."""
    totals: Counter[str] = Counter()
    for (syllable, _), count in syllable_counts(stream, cut).items():
        totals[_name(notation, syllable)] += count
    return totals


def unit_totals(stream: Stream, cut: Syllabifier, cutter: Cutter) -> Counter[str]:
    """Likewise for `unit_finder`."""
    totals: Counter[str] = Counter()
    names = cache(_unit_names)
    for (syllable, following), count in syllable_counts(stream, cut, cutter.colour).items():
        for name in names(*cutter.cut([syllable], following)):
            totals[name] += count
    return totals


def _name(notation: Notation, syllable: SyllableParts) -> str:
    # Named part by part, so that half of a doubled glide makes no diphthong.
    parts = syllable.onset, syllable.stress + syllable.nucleus, syllable.coda
    return " ".join(notation.names(" ".join(parts)))


def _unit_names(cut: Cut) -> list[str]:
    return [unit.name for unit in cut.units] or [UNSAID]
