"""How often each syllable is said. Words are many, but their syllables are few."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering, Rows
from lexgen.phonology.notation import class_of
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.phonology.syllables import Syllabifier, SyllableParts, WordEdge
from lexgen.stats.finders import totals_of
from lexgen.stats.stream import Stream

Colour = Callable[[str], bool | None]
"""All that is asked of the codes after a syllable."""

_DIPHTHONG = "\x01"  # follows one
_NOTHING = SyllableParts("", "", "", "", "")  # the one syllable of a break


def syllable_counts(
    stream: Stream, cut: Syllabifier, colour: Colour = lambda _: None
) -> Counter[tuple[SyllableParts, bool | None]]:
    """Each syllable as it is said between its neighbours, with the colour of the next."""
    syllables = Numbering([_NOTHING])
    rows = _cut_all(stream.words, cut, syllables)
    edges = Numbering[tuple[WordEdge, bool | None]]([(WordEdge(), None)])
    # What each syllable is to its neighbour: across the edge of a word, and within one.
    ends = edges.numbers((cut.end_of(s), None) for s in syllables)
    starts = edges.numbers((cut.start_of(s), colour(s.codes)) for s in syllables)
    inner = edges.numbers((WordEdge(), colour(s.onset)) for s in syllables)
    size, lasts = len(edges), np.cumsum(rows.lengths) - 1
    word_ends, word_starts = ends[rows.flat[lasts]], starts[rows.flat[lasts + 1 - rows.lengths]]

    def contexts() -> Iterator[Integers]:
        for batch in stream:
            before, after = (
                np.roll(word_ends[batch.words], 1),
                np.roll(word_starts[batch.words], -1),
            )
            yield (batch.words * size + before) * size + after

    keys, times = totals_of(contexts())
    words = keys // size**2
    own, lengths = rows.joined(words), rows.lengths[words]
    before, after = np.zeros(len(own), np.int64), np.roll(inner[own], -1)
    before[np.cumsum(lengths) - lengths] = keys // size % size
    after[np.cumsum(lengths) - 1] = keys % size
    keys, indexes = np.unique((own * size + before) * size + after, return_inverse=True)
    times = np.bincount(indexes, np.repeat(times, lengths)).astype(np.int64)

    counts: Counter[tuple[SyllableParts, bool | None]] = Counter()
    sides, met = edges.met, syllables.met
    for key, count in zip(keys.tolist(), times.tolist(), strict=True):
        if number := key // size**2:
            (end, _), (start, following) = sides[key // size % size], sides[key % size]
            for syllable in cut.joined(end, (met[number],), start):
                counts[syllable, following] += count
    return counts


def _cut_all(words: Sequence[str], cut: Syllabifier, syllables: Numbering[SyllableParts]) -> Rows:
    """The syllables of each word on its own."""
    text = "\n".join([*words, ""])
    rows = Rows()
    if not cut.is_simple or any(mark in text for mark in STRESS_MARKS):
        rows.extend([cut.word(word) or (_NOTHING,) for word in words], syllables)
        return rows

    def parts(piece: str) -> SyllableParts:
        (syllable,) = cut.word(piece.replace(_DIPHTHONG, "")) or (_NOTHING,)
        if len(syllable.nucleus) == 2 and _DIPHTHONG not in piece:  # its glide is doubled
            return cut.word(piece + syllable.nucleus[::-1])[0]
        return syllable

    for pattern in cut.diphthong_patterns:
        text = re.sub(pattern, lambda found: found[0] + _DIPHTHONG, text)
    vowel = class_of(sorted(cut.vowels))
    other = f"[^\n{re.escape(''.join(sorted(cut.vowels)))}]"
    pieces = Numbering[str]()
    found = re.findall(f"{other}*+(?:{vowel}(?:{other}(?!{vowel}))*+\n?|\n)", text)
    numbers = pieces.numbers(found)
    is_last = np.array([piece.endswith("\n") for piece in pieces])[numbers]
    flat = syllables.numbers(parts(piece.removesuffix("\n")) for piece in pieces)[numbers]
    rows.append(np.diff(np.flatnonzero(is_last), prepend=-1), flat)
    return rows
