"""A build's headwords: how often each is used, and where it first is."""

from collections.abc import Iterable
from operator import attrgetter

import numpy as np

from lexgen.lexicon.arrays import Numbering
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.spool import END
from lexgen.stats.stream import Batch

_NEVER = np.iinfo(np.int64).max
_POINTS = 50


class Vocabulary:
    def __init__(self, lexicon: Lexicon) -> None:
        self._spool = lexicon.spool
        # Word 0 stands for all that is no headword: breaks, tags and rejected tokens.
        self._numbers = Numbering([""])
        words = self._numbers.numbers(map(attrgetter("word"), lexicon.entries))
        words = np.pad(words, (0, len(lexicon.fillers)))[lexicon.said]
        self._counts = np.zeros(len(self._numbers), np.int64)
        self._firsts = np.full(len(self._numbers), _NEVER)  # as indexes of tokens
        self._tokens = 0
        for _, heard in self._spool:
            tokens = words[heard[heard > END]]
            new = np.flatnonzero(self._counts[tokens] == 0)
            np.minimum.at(self._firsts, tokens[new], new + self._tokens)
            self._counts += np.bincount(tokens, minlength=len(self._counts))
            self._tokens += len(tokens)

    def growth(self) -> list[tuple[int, int]]:
        """The distinct words among so many first tokens, at even steps."""
        steps = sorted({self._tokens * step // _POINTS for step in range(_POINTS + 1)})
        words = np.searchsorted(np.sort(self._firsts[1:]), steps)
        return list(zip(steps, words.tolist(), strict=True))

    def commonest(self, most: int) -> dict[str, int]:
        """With their counts. Equals come in the order of their first use."""
        order = np.lexsort((self._firsts[1:], -self._counts[1:]))[:most] + 1
        order = order[self._counts[order] > 0]
        return dict(zip(self._numbers.named(order), self._counts[order].tolist(), strict=True))

    def first_utterances(self, words: Iterable[str]) -> dict[str, str]:
        """The id of the utterance in which each word first stands."""
        wanted = sorted(((int(self._firsts[self._numbers[w]]), w) for w in words), reverse=True)
        found: dict[str, str] = {}
        start = 0
        for ids, numbers in self._spool:
            if not wanted:
                break
            heard = numbers.astype(np.int64)
            places = np.flatnonzero(heard > END)
            if wanted[-1][0] < start + len(places):
                utterances = Batch(ids, heard, heard).utterances()
                while wanted and wanted[-1][0] < start + len(places):
                    index, word = wanted.pop()
                    found[word] = ids[utterances[places[index - start]]]
            start += len(places)
        return found
