"""Silence probabilities from alignments, as in `silence.py`, but smoothed by kinds."""

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers
from lexgen.lexicon.model import Silence, SilenceModel
from lexgen.lexicon.refining.heard import Heard
from lexgen.lexicon.refining.kinds import Kinds
from lexgen.lexicon.silence import SMOOTHING, silence_model

_KIND_GAPS = 10  # what its kind is worth beside an entry's own gaps


def pauses_of(
    heard: Heard, kinds: Kinds, old: SilenceModel, numbers: Integers
) -> tuple[SilenceModel, Integers]:
    """A new model and `numbers`. An entry's end bears on what follows, as its start does."""
    size = len(heard.pauses_after)
    others = [old.boundary, Silence(old.overall, 1, 1)]
    after, silence, speech = np.vstack([np.array(old.kinds)[numbers], others]).T
    ends, starts = kinds.end.numbers, kinds.start.numbers * 2 + kinds.start.varies
    ends, starts = (np.append(own + 2, [0, 1]) for own in (ends, starts))
    gaps = np.bincount(heard.firsts, heard.gaps, size).astype(float)
    overall = heard.pauses_after.sum() / gaps.sum()
    after = np.clip(_rates(heard.pauses_after, gaps, ends, after), 0.01, 0.99)
    expected = np.bincount(heard.seconds, heard.gaps * after[heard.firsts], size).astype(float)
    gaps = np.bincount(heard.seconds, heard.gaps, size).astype(float)
    silence = _rates(heard.pauses_before, expected, starts, silence, overall)
    speech = _rates(gaps - heard.pauses_before, gaps - expected, starts, speech, 1 - overall)
    boundary = Silence(*(max(0.01, round(float(own[-2]), 2)) for own in (after, silence, speech)))
    return silence_model(float(overall), boundary, after[:-2], silence[:-2], speech[:-2])


def _rates(
    found: Floats, chances: Floats, classes: Integers, old: Floats, gap: float = 1
) -> Floats:
    """The old ones, which know the text, are first corrected by how far they missed each class.

    `gap` is the number of chances that one gap gives.
    """
    foretold = np.bincount(classes, chances * old)
    factors = (np.bincount(classes, found) + SMOOTHING) / (foretold + SMOOTHING)
    weight = max(_KIND_GAPS * gap, SMOOTHING)
    rates: Floats = (found + weight * old * factors[classes]) / (chances + weight)
    return rates
