"""The order of a dictionary's entries, their probabilities, and the limit on variants."""

from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, ranks
from lexgen.lexicon.dictionary import distance
from lexgen.lexicon.entries import Entries, parts_of


class Ranking(NamedTuple):
    rows: Integers  # those that are kept, by word and then by likelihood
    counts: Integers  # of these
    probabilities: Floats
    places: Integers  # of every row among these; one that is said but cut has its stand-in's
    cut_tokens: int


def ranked(entries: Entries, counts: Integers, limit: int | None) -> Ranking:
    """The user's own entries keep their order and their probabilities, and are never cut."""
    words, pronunciations = parts_of(entries.keys)
    given = entries.rows(np.fromiter(entries.given, np.int64))
    given_order = np.zeros(len(words), np.int64)
    given_order[given] = np.arange(len(given))
    word_ranks = ranks(entries.words.met)[words]
    phone_ranks = ranks(entries.pronunciations.met)[pronunciations]

    def order() -> Integers:
        return np.lexsort((phone_ranks, -entries.priors, -counts, given_order, word_ranks))

    rows, stand_ins, cut_tokens = order(), np.arange(len(words)), 0
    if limit:
        firsts = _firsts(words[rows])
        is_cut = (np.arange(len(rows)) - firsts >= limit) & (words[rows] >= entries.listed)
        phones = entries.pronunciations.met
        for place in np.flatnonzero(is_cut & (counts[rows] > 0)).tolist():
            said = phones[pronunciations[rows[place]]].split()
            kept = rows[firsts[place] : firsts[place] + limit]
            distances = [distance(phones[number].split(), said) for number in pronunciations[kept]]
            stand_ins[rows[place]] = kept[np.argmin(distances)]
        cut = rows[is_cut]
        cut_tokens = int(counts[cut].sum())
        counts = np.bincount(stand_ins, counts, len(rows)).astype(np.int64)
        rows = order()
        rows = rows[~np.isin(rows, cut)]

    weights = counts + entries.priors
    probabilities = np.ones(len(words))
    probabilities[rows] = np.minimum(1, weights[rows] / weights[rows[_firsts(words[rows])]])
    probabilities[given] = list(entries.given.values())
    places = np.zeros(len(words), np.int64)
    places[rows] = np.arange(len(rows))
    return Ranking(rows, counts[rows], probabilities[rows], places[stand_ins], cut_tokens)


def _firsts(words: Integers) -> Integers:
    """For each, the place at which its run of equals starts."""
    return np.maximum.accumulate(np.where(np.diff(words, prepend=-1), np.arange(len(words)), 0))
