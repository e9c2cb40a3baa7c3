"""Silence probabilities from the pauses of the text.

The model is that of "Pronunciation and Silence Probability Modeling for ASR", as Kaldi has it.
Punctuation and the ends of a line stand in for the silences that an alignment would find.
"""

from collections.abc import Iterator

import numpy as np

from lexgen.lexicon.arrays import Flags, Floats, Integers, distinct
from lexgen.lexicon.counting.spool import END, PAUSE, Spool
from lexgen.lexicon.model import Silence, SilenceModel
from lexgen.rules.batch import records

SMOOTHING = 2
_NO_TEXT = 0.5  # the probability of a pause that Kaldi starts from


def estimate_silence(
    spool: Spool, said: Integers, entries: int, pause: bool
) -> tuple[SilenceModel, Integers]:
    """With the kind of each of so many entries. `pause` says whether a line ends in one."""
    # Index 0 is the utterance's boundary, which precedes its first word and follows its last.
    indexes, size = said + 1, entries + 1
    totals, pauses_after, pauses_before, expected = np.zeros((4, size))
    for before, after, is_silent in _gaps(spool, indexes, pause):
        totals += np.bincount(after, minlength=size)
        pauses_after += np.bincount(before[is_silent], minlength=size)
        pauses_before += np.bincount(after[is_silent], minlength=size)
    overall = pauses_after.sum() / totals.sum() if totals.any() else np.array(_NO_TEXT)
    percents = _percents((pauses_after + SMOOTHING * overall) / (totals + SMOOTHING))
    # Pauses before each entry, going by what precedes it. Whole per cents add up exactly.
    for before, after, _ in _gaps(spool, indexes, pause):
        expected += np.bincount(after, weights=percents[before], minlength=size)
    expected /= 100

    silence = 100 * ((pauses_before + SMOOTHING) / (expected + SMOOTHING))
    speech = 100 * ((totals - pauses_before + SMOOTHING) / (totals - expected + SMOOTHING))
    del totals, pauses_after, pauses_before, expected  # this is the peak of a build's memory
    kinds, indexes = _kinds(percents, silence, speech)
    return SilenceModel(float(_percents(overall)) / 100, kinds[indexes[0]], kinds), indexes[1:]


def silence_model(
    overall: float, boundary: Silence, after: Floats, silence: Floats, speech: Floats
) -> tuple[SilenceModel, Integers]:
    """With the kind of each entry, given the three fields of `Silence` for each."""
    kinds, indexes = _kinds(_percents(after), 100 * silence, 100 * speech)
    return SilenceModel(min(0.99, max(0.01, round(overall, 2))), boundary, kinds), indexes


def _kinds(*hundredths: Floats) -> tuple[list[Silence], Integers]:
    """The distinct rows of three columns, and the index of each row among them."""
    keys = np.zeros(len(hundredths[0]), np.int64)
    for column in map(_whole, hundredths):
        keys *= column.max() + 1
        keys += column
    indexes = np.searchsorted(present := distinct(keys), keys)
    rows = np.zeros(len(present), np.int64)
    rows[indexes] = np.arange(len(keys))
    return records(Silence, *((_whole(own[rows]) / 100).tolist() for own in hundredths)), indexes


def _whole(hundredths: Floats) -> Integers:
    return np.maximum(1, hundredths.round()).astype(np.int64)


def _gaps(
    spool: Spool, indexes: Integers, pause: bool
) -> Iterator[tuple[Integers, Integers, Flags]]:
    """For each gap in an utterance: what precedes it, what follows it, and whether it is silent."""
    for numbers in spool.numbers():
        is_kept = numbers != PAUSE
        kept = numbers[is_kept]
        after = indexes.take(kept)
        before = np.roll(after, 1)  # a batch ends in a boundary
        is_silent = ~np.roll(is_kept, 1)[is_kept] | (before == 0)
        if pause:
            is_silent |= kept == END
        has_word = (before | after) != 0
        yield before[has_word], after[has_word], is_silent[has_word]


def _percents(probabilities: Floats) -> Floats:
    """Kaldi takes the logarithm of a probability and of its complement, so neither is 0."""
    return np.clip(np.round(100 * probabilities), 1, 99)
