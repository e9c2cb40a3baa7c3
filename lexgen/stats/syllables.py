"""Finders of syllables, their types and their sub-syllable units."""

import re
from collections.abc import Iterator
from functools import cache

from lexgen.lexicon.arrays import translated
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation, diphthong_patterns
from lexgen.phonology.phones import without_stress
from lexgen.phonology.syllables import Syllabifier, SyllableParts, WordEdge
from lexgen.phonology.units import Cutter
from lexgen.stats.finders import InContext
from lexgen.stats.stream import Stream

UNSAID = "<unk>"  # stands for a syllable that no units make
_DIPHTHONG = "\x01"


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


def skeletons(said: list[str], pack: Pack) -> list[str]:
    """Words with the same types of syllable, of which far fewer are distinct.

    Where every onset is one consonant, it does not matter which; elsewhere words stay as they are.
    """
    if set(pack.prosody.syllables[:2]) != {"onset", "simple-onset"} or pack.prosody.syllabic:
        return said
    diphthongs = pack.table.diphthongs
    glides = {glide for _, glide in diphthongs}
    kinds = {
        code: (phone.is_vowel, phone.is_vowel and "long" in phone.features)
        for code, phone in pack.phones.items()
    }
    stand_ins = {kind: c for c, kind in kinds.items() if pack.phones[c].base not in glides}
    text = "\n".join(said)
    for pattern in diphthong_patterns(pack.table, pack.phones):
        text = re.sub(pattern, _DIPHTHONG, text)
    table = {code: stand_ins.get(kind, code) for code, kind in kinds.items()}
    text = translated(without_stress(text), table)
    if diphthongs:
        codes = {phone.base: code for code, phone in pack.phones.items()}
        text = text.replace(_DIPHTHONG, "".join(codes[base] for base in next(iter(diphthongs))))
    return text.split("\n")
