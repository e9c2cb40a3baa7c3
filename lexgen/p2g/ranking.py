"""The order of a word's spellings."""

from collections import Counter
from collections.abc import Mapping

from lexgen.p2g.speller import Spelt

_SAME_LETTERS_COST = 3.0  # for each better spelling that differs only in its marks
_FAINT = 22.0  # a spelling that costs this much more than the best is not offered


def ranked_spellings(spelt: Spelt, letters: Mapping[str, str]) -> list[str]:
    """Other letters say more than other endings do, so they come sooner."""
    seen: Counter[str] = Counter()
    ranked = []
    for cost, text in spelt.spellings:
        bare = letters[text]
        ranked.append((cost + _SAME_LETTERS_COST * seen[bare], text))
        seen[bare] += 1
    (best, first), *rest = ranked
    return [first, *(text for cost, text in sorted(rest) if cost < best + _FAINT)]
