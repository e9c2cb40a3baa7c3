"""Silence probabilities from alignments, as in `silence.py`, but smoothed by kinds."""

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers
from lexgen.lexicon.model import Silence, SilenceModel
from lexgen.lexicon.refining.heard import Heard
from lexgen.lexicon.refining.kinds import Kinds
from lexgen.lexicon.silence import SMOOTHING, silence_model

_KIND_GAPS = 10  # what its kind is worth beside an entry's own gaps


def pauses_of(heard: Heard, kinds: Kinds) -> tuple[SilenceModel, Integers]:
    """With the kind of silence of each entry. Its end bears on what follows, as its start does."""
    size = len(heard.pauses_after)
    ends, starts = kinds.end.numbers, kinds.start.numbers * 2 + kinds.start.varies
    ends, starts = (np.append(own + 2, [0, 1]) for own in (ends, starts))
    gaps = np.bincount(heard.firsts, heard.gaps, size).astype(float)
    overall = heard.pauses_after.sum() / gaps.sum()
    after = np.clip(_rates(heard.pauses_after, gaps, ends, overall), 0.01, 0.99)
    expected = np.bincount(heard.seconds, heard.gaps * after[heard.firsts], size).astype(float)
    gaps = np.bincount(heard.seconds, heard.gaps, size).astype(float)
    silence = _rates(heard.pauses_before, expected, starts, 1, overall)
    speech = _rates(gaps - heard.pauses_before, gaps - expected, starts, 1, 1 - overall)
    boundary = Silence(*(max(0.01, round(float(own[-2]), 2)) for own in (after, silence, speech)))
    return silence_model(float(overall), boundary, after[:-2], silence[:-2], speech[:-2])


def _rates(
    found: Floats, chances: Floats, classes: Integers, usual: float, gap: float = 1
) -> Floats:
    """`gap` is the number of chances that one gap gives."""
    by_class = np.bincount(classes, found) + SMOOTHING * usual
    by_class /= np.bincount(classes, chances) + SMOOTHING
    weight = max(_KIND_GAPS * gap, SMOOTHING)
    rates: Floats = (found + weight * by_class[classes]) / (chances + weight)
    return rates
