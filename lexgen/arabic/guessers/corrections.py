"""A user's own readings, which win over every guess."""

from collections.abc import Mapping, Sequence
from functools import cache

from lexgen.arabic.guessers.learning import in_full
from lexgen.arabic.guessers.readings import Candidate, candidates, declined, fitting, noun_prefixes
from lexgen.arabic.morphology.affixes import Prefix
from lexgen.arabic.morphology.script import ENDINGS, bare, loose
from lexgen.arabic.morphology.spelling import with_proclitics


class Corrections:
    """`readings` gives the vowelled forms of each bare word, the usual one first."""

    def __init__(self, readings: Mapping[str, Sequence[str]]) -> None:
        self._readings = readings
        self._slips = {loose(word): word for word in readings}
        self.of = cache(self._find)

    def _given(self, letters: str) -> Sequence[str]:
        if letters not in self._readings:
            meant = self._slips.get(loose(letters), letters)
            if all(a == b or a in "اى" for a, b in zip(letters, meant, strict=True)):
                letters = meant
        return self._readings.get(letters, ())

    def _find(self, word: str) -> list[Candidate]:
        """Nothing if the word is not corrected, or if its own marks say otherwise."""
        letters = bare(word)
        for prefix, start in noun_prefixes(letters):
            found = []
            for rank, given in enumerate(self._given(letters[start:])):
                own = _attached(prefix, given) if not start or _is_cut_so(word, prefix) else []
                total = sum(candidate.weight for candidate in own) * 2**rank
                found += [c._replace(weight=c.weight / total) for c in own]
            if found := fitting(word, found):
                return found
        return []


def _is_cut_so(word: str, prefix: Prefix) -> bool:
    """The word's first letters are these proclitics, or nothing known speaks against it."""
    best = candidates(word)[:1]
    return not (best and best[0].listed) or best[0].proclitics == prefix.parts


def _attached(prefix: Prefix, given: str) -> list[Candidate]:
    full = in_full(given)
    if full is None:
        return []
    stem = full.text.rstrip(ENDINGS)
    has_ending = given.rstrip(ENDINGS) != given
    is_governed = prefix.article or "preposition" in prefix.tags
    if has_ending and not is_governed:
        return [full._replace(text=with_proclitics(prefix.clitics, False, full.text))]
    # A reading that has no ending takes each that the morphology gives it.
    text = with_proclitics(prefix.clitics, prefix.article, stem)
    known = [c for c in candidates(text) if c.listed and c.text.rstrip(ENDINGS) == text]
    if known or (is_governed and any(c.listed for c in candidates(given)[:1]) and has_ending):
        return known
    return declined(full.text if has_ending and not prefix.article else stem, prefix)
