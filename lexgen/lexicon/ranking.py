"""The order of a dictionary's entries, their probabilities, and the limit on variants."""

from typing import NamedTuple

import numpy as np

from lexgen.g2p.dictionary import distance
from lexgen.lexicon.arrays import Floats, Integers, among, ranks, run_starts, unpaired
from lexgen.lexicon.entries import Entries
from lexgen.lexicon.model import FILLER


class Ranking(NamedTuple):
    rows: Integers  # those that are kept, by word and then by likelihood
    uses: Integers  # of these
    probabilities: Floats
    places: Integers  # of every row among these; one that is said but cut has its stand-in's
    cut_tokens: int


def ranked(
    entries: Entries, word_ranks: Integers, uses: Integers, limit: int | None, counted: bool = True
) -> Ranking:
    """The user's own entries keep their order and their probabilities, and are never cut.

    Unless the uses are `counted`, the priors alone decide.
    """
    words, pronunciations = unpaired(entries.keys)
    given = entries.rows(np.fromiter(entries.given, np.int64))
    given_order = np.zeros(len(words), np.int64)
    given_order[given] = np.arange(len(given))

    def order() -> Integers:
        keys = [-entries.priors, -uses * counted, given_order, word_ranks[words]]
        rows = np.lexsort(keys)
        # The phones decide between equals, and only those need be spelt.
        is_new = np.any([np.diff(key[rows], prepend=-1) != 0 for key in keys], axis=0)
        tied = np.flatnonzero(~(is_new & np.append(is_new[1:], True)))
        phones = ranks(entries.pronunciations.spelt(pronunciations[rows[tied]]))
        rows[tied] = rows[tied[np.lexsort((phones, np.cumsum(is_new)[tied]))]]
        return rows

    rows, stand_ins, cut_tokens = order(), np.arange(len(words)), 0
    if limit:
        firsts, phones = run_starts(words[rows]), entries.pronunciations.phones
        is_cut = (np.arange(len(rows)) - firsts >= limit) & (words[rows] >= entries.listed)
        for place in np.flatnonzero(is_cut & (uses[rows] > 0)).tolist():
            said = phones(pronunciations[rows[place]])
            kept = rows[firsts[place] : firsts[place] + limit]
            distances = [distance(phones(number), said) for number in pronunciations[kept]]
            stand_ins[rows[place]] = kept[np.argmin(distances)]
        cut = rows[is_cut]
        cut_tokens = int(uses[cut].sum())
        uses = np.bincount(stand_ins, uses, len(rows)).astype(np.int64)
        rows = order()
        rows = rows[~among(rows, cut)]

    weights = uses * counted + entries.priors
    probabilities = np.ones(len(words))
    probabilities[rows] = np.minimum(1, weights[rows] / weights[rows[run_starts(words[rows])]])
    probabilities[entries.sources == FILLER] = 1
    probabilities[given] = list(entries.given.values())
    places = np.zeros(len(words), np.int64)
    places[rows] = np.arange(len(rows))
    return Ranking(rows, uses[rows], probabilities[rows], places[stand_ins], cut_tokens)
