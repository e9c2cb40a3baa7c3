"""A build's headwords: how often each is used, and where it first is."""

from bisect import bisect_left
from collections.abc import Iterable

import numpy as np

from lexgen.lexicon.arrays import Integers, among, picked
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.model import FILLER, Entry, Lexicon
from lexgen.stats.stream import Batch

_NEVER = np.iinfo(np.int64).max
_POINTS = 50


class Vocabulary:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._spool = lexicon, lexicon.spool
        columns, size = lexicon.columns, len(lexicon.headwords)
        self._counts = np.bincount(lexicon.used.words, lexicon.used.uses, size).astype(np.int64)
        self._firsts = np.full(size, _NEVER)  # as indexes of tokens
        self._tokens = int(columns.uses.sum())
        words = columns.words[lexicon.said]
        is_awaited = (columns.sources[lexicon.said] != FILLER) & (lexicon.said >= 0)
        start = 0
        for numbers in self._spool.numbers():
            tokens = numbers[numbers > END]
            new = np.flatnonzero(is_awaited.take(tokens))
            np.minimum.at(self._firsts, words[tokens[new]], new + start)
            is_awaited[tokens[new]] = False
            start += len(tokens)

    def growth(self) -> list[tuple[int, int]]:
        """The distinct words among so many first tokens, at even steps."""
        steps = sorted({self._tokens * step // _POINTS for step in range(_POINTS + 1)})
        words = np.searchsorted(np.sort(self._firsts), steps)
        return list(zip(steps, words.tolist(), strict=True))

    def commonest(self, most: int) -> tuple[dict[str, int], list[Entry]]:
        """With their counts, and their entries. Equals come in the order of their first use."""
        order: Integers = np.lexsort((self._firsts, -self._counts))[:most]
        order = order[self._counts[order] > 0]
        lexicon = self._lexicon
        counts = zip(picked(lexicon.headwords, order), self._counts[order].tolist(), strict=True)
        is_shown = np.repeat(among(np.arange(len(self._counts)), order), np.diff(lexicon.starts))
        columns = lexicon.columns.where(is_shown & (lexicon.columns.sources != FILLER))
        return dict(counts), lexicon.entries(columns)

    def first_utterances(self, words: Iterable[str]) -> dict[str, str]:
        """The id of the utterance in which each word first stands."""
        firsts = ((self._firsts[bisect_left(self._lexicon.headwords, w)], w) for w in words)
        wanted = sorted(firsts, reverse=True)
        found: dict[str, str] = {}
        start = 0
        for ids, numbers in self._spool:
            if not wanted:
                break
            spooled = numbers.astype(np.int64)
            places = np.flatnonzero(spooled > END)
            if wanted[-1][0] < start + len(places):
                utterances = Batch(ids, spooled, spooled).utterances()
                while wanted and wanted[-1][0] < start + len(places):
                    index, word = wanted.pop()
                    found[word] = ids[utterances[places[index - start]]]
            start += len(places)
        return found
