"""Tables of entries made one, so that those of the first keep their order and their numbers."""

from typing import Any, NamedTuple

import numpy as np

from lexgen.g2p.dictionary import distance
from lexgen.lexicon.arrays import Flags, Integers, picked, ranks, run_starts
from lexgen.lexicon.model import DICTIONARY, FILLER, Columns, EntryTable

_LEAST = 1e-6  # the least probability that is written
NARROW: Any = np.int32  # stands in for `Integers` where there may be millions
TYPES = NARROW, object, np.int8, np.int64, np.float64, NARROW  # of the `Columns`


class Merged(NamedTuple):
    table: EntryTable
    firsts: Integers  # the row that each of the first table's has now
    seconds: Integers  # of one that is left out, its stand-in if it is said, and else -1
    is_cut: Flags  # said, but left out for the limit on variants


def merged(
    first: EntryTable, second: EntryTable, is_wanted: Flags, is_said: Flags, limit: int | None
) -> Merged:
    """The second's new words come whole. An old word gains the rows that are wanted or said."""
    numbers = {word: number for number, word in enumerate(first.headwords)}
    words = np.array([numbers.setdefault(word, len(numbers)) for word in second.headwords], NARROW)
    headwords, size = list(numbers), len(first.columns.words)
    ours, theirs = first.columns, second.columns._replace(words=words[second.columns.words])
    starts = np.searchsorted(ours.words, np.arange(len(first.headwords) + 1))
    sizes = np.pad(np.diff(starts), (0, len(headwords) - len(first.headwords)))
    is_old = theirs.words < len(first.headwords)
    stand_ins = np.full(len(is_old), -1)  # as rows of both tables, end to end
    is_kept = ~is_old | is_wanted | is_said | (theirs.sources == DICTIONARY)
    for row in np.flatnonzero(is_old).tolist():
        start, end = starts[theirs.words[row] :][:2].tolist()
        if ours.sources[start] == FILLER or theirs.sources[row] == FILLER:
            stand_ins[row] = start
        elif theirs.spelt[row] in (known := ours.spelt[start:end].tolist()):
            stand_ins[row] = start + known.index(theirs.spelt[row])
        else:  # as unlikely as a form that the first's text never showed
            theirs.probabilities[row] = max(
                _LEAST, theirs.probabilities[row] / (1 + ours.uses[start])
            )
    is_kept &= stand_ins < 0
    is_cut = np.zeros(len(is_kept), bool)
    if limit:
        rows = np.flatnonzero(is_kept)
        ranked = np.arange(len(rows)) - run_starts(theirs.words[rows]) + sizes[theirs.words[rows]]
        is_cut[rows] = (ranked >= limit) & (theirs.sources[rows] < DICTIONARY)
        is_kept &= ~is_cut

    order = ranks(headwords).astype(NARROW)
    all_words = order[np.append(ours.words, theirs.words)]
    rows = np.flatnonzero(np.append(np.ones(size, bool), is_kept))
    rows = rows[np.argsort(all_words[rows], kind="stable")]
    places = np.full(len(all_words), -1, NARROW)
    places[rows] = np.arange(len(rows))
    theirs = theirs._replace(silences=theirs.silences + len(first.silences))
    rest: list[Any] = [np.append(a, b)[rows] for a, b in zip(ours[1:], theirs[1:], strict=True)]
    columns = Columns(all_words[rows], *rest)
    seconds = np.where(stand_ins < 0, places[size:], places[stand_ins])
    for row in np.flatnonzero(is_cut & is_said).tolist():
        seconds[row] = _nearest(columns, all_words[size + row], theirs.spelt[row])
    table = EntryTable(
        picked(headwords, np.argsort(order)), columns, first.silences + second.silences
    )
    return Merged(table, places[:size], seconds, is_cut & is_said)


def _nearest(columns: Columns, word: int, spelt: bytes) -> int:
    rows = range(*np.searchsorted(columns.words, np.array([word, word + 1], NARROW)).tolist())
    said = spelt.decode().split()
    return min(rows, key=lambda row: distance(bytes(columns.spelt[row]).decode().split(), said))


def compact(columns: Columns) -> Columns:
    """Narrower numbers, for a vocabulary of millions of entries."""
    narrow: list[Any] = [c.astype(type, copy=False) for c, type in zip(columns, TYPES, strict=True)]
    return Columns(*narrow)
