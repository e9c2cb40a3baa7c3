"""Which syllables of a word are stressed."""

from collections.abc import Sequence

from lexgen.phonology.phones import PRIMARY, SECONDARY
from lexgen.phonology.prosody import POSITIONS, WEIGHTS, Prosody
from lexgen.phonology.syllables import SyllableParts


def stressed(syllables: Sequence[SyllableParts], prosody: Prosody) -> str:
    """The word's codes with their stress marks. Marks that it already has are kept."""
    marks = [syllable.stress for syllable in syllables]
    if PRIMARY not in marks and prosody.stress and syllables and syllables[0].nucleus:
        marks[_primary(syllables, prosody)] = PRIMARY
    if prosody.secondary != "none" and PRIMARY in marks and SECONDARY not in marks:
        for index in _secondary(syllables, marks.index(PRIMARY), prosody.secondary):
            # Two stresses never stand side by side.
            if not any(marks[max(0, index - 1) : index + 2]):
                marks[index] = SECONDARY
    return "".join(
        [s.onset + mark + s.nucleus + s.coda for s, mark in zip(syllables, marks, strict=True)]
    )


def _primary(syllables: Sequence[SyllableParts], prosody: Prosody) -> int:
    count = len(syllables)
    for position, weight in prosody.weight:
        index = POSITIONS[position]
        if -count <= index < count and syllables[index].morae >= WEIGHTS[weight]:
            return index
    for position in prosody.stress:
        index = POSITIONS[position]
        if -count <= index < count:
            return index
    return 0 if index < 0 else -1  # the nearest syllable that so short a word has


def _secondary(syllables: Sequence[SyllableParts], primary: int, pattern: str) -> list[int]:
    """The candidates, from the primary stress outwards."""
    outwards = [*range(primary - 1, -1, -1), *range(primary + 1, len(syllables))]
    if pattern == "initial":
        return [0]
    if pattern == "heavy":
        return [index for index in outwards if syllables[index].morae >= WEIGHTS["heavy"]]
    return outwards
