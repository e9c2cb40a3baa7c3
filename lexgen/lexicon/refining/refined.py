"""The entries that stay, in their new order."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from lexgen.g2p.dictionary import distance
from lexgen.lexicon.arrays import Flags, Integers
from lexgen.lexicon.model import DICTIONARY, Columns, EntryTable, SilenceModel
from lexgen.lexicon.nearest import phones_in, rows_with
from lexgen.lexicon.refining.habits import by_counts, by_kinds
from lexgen.lexicon.refining.heard import Heard
from lexgen.lexicon.refining.kinds import Kinds
from lexgen.lexicon.refining.pauses import pauses_of

# The least probability of an entry that stays, if it was never heard and if it was.
LEAST_UNHEARD, LEAST_HEARD = 0.1, 0.02


class Refined(NamedTuple):
    table: EntryTable
    silence: SilenceModel
    moved: int  # tokens of the transcripts whose entry has gone


def refined(
    table: EntryTable, silence: SilenceModel, heard: Heard, kinds: Kinds, power: float
) -> Refined:
    """The new probabilities are raised to the `power`."""
    columns, words = table.columns, table.columns.words
    shares = by_kinds(columns.probabilities, heard.counts, words, kinds.groupings())
    shares = by_counts(shares, heard.counts, words)
    best = np.zeros(len(table.headwords))
    np.maximum.at(best, words, shares)
    columns = columns._replace(probabilities=np.maximum((shares / best[words]).round(4), 1e-4))
    if heard.gaps.sum():
        silence, numbers = pauses_of(heard, kinds, silence, columns.silences)
        columns = columns._replace(silences=numbers)
    is_kept = columns.probabilities >= np.where(heard.counts > 0, LEAST_HEARD, LEAST_UNHEARD)
    is_kept |= columns.sources >= DICTIONARY
    while True:
        kept = _kept(columns, is_kept)
        if not len(needed := _needed(columns, kept)):
            break
        is_kept[needed] = True
    kept = kept._replace(probabilities=(kept.probabilities**power).round(4))
    table = EntryTable(table.headwords, kept, silence.kinds)
    return Refined(table, silence, int(columns.uses[~is_kept].sum()))


def nearest(spelt: bytes, choices: Iterable[bytes]) -> int:
    """The index of the first of the nearest."""
    phones = spelt.decode().split()
    distances = [distance(other.decode().split(), phones) for other in choices]
    return distances.index(min(distances))


def _kept(columns: Columns, is_kept: Flags) -> Columns:
    """The nearest that stays takes the uses of one that goes."""
    rows = np.lexsort([-columns.probabilities, columns.words])
    kept, lost = columns.where(rows[is_kept[rows]]), columns.where(~is_kept & (columns.uses > 0))
    starts, ends = (np.searchsorted(kept.words, lost.words + n) for n in (0, 1))
    for spelt, uses, start, end in zip(lost.spelt, lost.uses, starts, ends, strict=True):
        kept.uses[start + nearest(spelt, kept.spelt[start:end])] += uses
    return kept


def _needed(columns: Columns, kept: Columns) -> Integers:
    """A row for each phone that would leave the dictionary, or the transcripts that train it."""
    found = []
    for least in 0, 1:
        rows = np.flatnonzero(columns.uses >= least)
        lost = phones_in(columns.spelt, columns.uses >= least)
        lost -= phones_in(kept.spelt, kept.uses >= least)
        for phone in lost:
            holders = rows[list(rows_with(columns.spelt[rows], [phone]))]
            found.append(holders[columns.probabilities[holders].argmax()])
    return np.array(found, np.int64)
