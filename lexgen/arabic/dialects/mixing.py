"""Which words of a phrase are said in dialect, and which in standard Arabic."""

from collections.abc import Sequence

# The evidence of one word for standard Arabic: a word that only it has, one that both may have,
# one of the pack's own list, one that it cannot read, and a sure sign of dialect.
STANDARD_ONLY, EITHER, LISTED, NOT_STANDARD, DIALECT_ONLY = 3.0, 0.55, 0.0, -1.2, -4.0
_FADING = 0.8  # what evidence keeps with each word of distance
_DOUBT = 2.0  # what the evidence must come to, since the user has asked for dialect


def are_standard(evidence: Sequence[float]) -> list[bool]:
    """For each word, by its own evidence and its neighbours'."""
    totals, carried = [], 0.0
    for own in evidence:
        totals.append(carried := _FADING * carried + own)
    carried = 0.0
    for place in reversed(range(len(evidence))):
        totals[place] += _FADING * carried
        carried = _FADING * carried + evidence[place]
    return [
        own == STANDARD_ONLY or (total > _DOUBT and own > DIALECT_ONLY)
        for own, total in zip(evidence, totals, strict=True)
    ]
