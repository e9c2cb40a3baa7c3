"""Which of a style's ways become entries, with what probabilities and silences."""

from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, unpaired
from lexgen.lexicon.entries import Entries
from lexgen.lexicon.model import Silence, SilenceModel
from lexgen.lexicon.silence import silence_model
from lexgen.lexicon.style.weights import Sayings
from lexgen.loader.pack import Style

# The least probability of an entry that no transcript names, for each kind of --variants.
LEAST = {"seen": 2.0, "usual": 0.1, "joined": 0.1, "all": 0.01}
_AS_WRITTEN = 0.25  # the least share of its tokens that the form in the transcripts is given
_USUAL_SILENCE = 0.25  # how far each entry's pauses are drawn towards those of all


class Pauses(NamedTuple):
    """How often a pause goes before and after some entries."""

    keys: Integers  # sorted
    before: Floats
    after: Floats
    overall: float

    def model(self, keys: Integers, boundary: Silence) -> tuple[SilenceModel, Integers]:
        """With the kind of each of these entries."""
        places = np.searchsorted(self.keys, keys) % len(self.keys)
        known = (self.keys[places] == keys) * (1 - _USUAL_SILENCE)
        before, after = (known * own[places] + (1 - known) * self.overall for own in self[1:3])
        silence, speech = before / self.overall, (1 - before) / (1 - self.overall)
        return silence_model(self.overall, boundary, after, silence, speech)


def add_sayings(
    entries: Entries, sayings: Sayings, style: Style, uses: Integers, kind: str
) -> Pauses:
    """`uses` are those of the entries so far. Every prior becomes its entry's probability."""
    expected = sayings.expected([rule.share for rule in style.rules])
    keys, rows = np.unique(np.append(entries.keys, sayings.keys), return_inverse=True)
    old, rows = rows[: len(uses)], rows[len(uses) :]
    tokens, before, after = (
        np.bincount(rows, expected * own, len(keys)).round(9)
        for own in (1, sayings.is_after_pause, sayings.is_before_pause)
    )
    weights = tokens.astype(float)
    weights[old] = np.maximum(weights[old], _AS_WRITTEN * np.maximum(uses, 0.1))
    words, _ = unpaired(keys)
    best = np.zeros(words.max() + 1)
    np.maximum.at(best, words, weights)
    probabilities = (weights / best[words]).round(4)
    is_kept = probabilities[rows] >= LEAST[kind]
    entries.add(sayings.keys[is_kept], sayings.sources[is_kept])
    kept = np.maximum(probabilities[np.searchsorted(keys, entries.keys)], LEAST["all"])
    entries.priors = (kept**style.power).round(4)
    overall = float(np.clip(after.sum() / max(tokens.sum(), 1), 0.01, 0.99))
    is_said = tokens > 0
    shares = (
        np.divide(own, tokens, out=np.full(len(keys), overall), where=is_said)
        for own in (before, after)
    )
    return Pauses(keys, next(shares), next(shares), overall)
