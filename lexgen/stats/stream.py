"""What was said, as arrays of word numbers, so that work on tokens stays in numpy."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import break_for
from lexgen.lexicon.arrays import Integers, Numbering, Rows
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.counting.spool import END, Spool
from lexgen.rules import running

# The first words have no sound. A gap is speech that is not known, such as a rejected token.
PAUSE, GAP, FIRST_WORD = 0, 1, 2


class Batch(NamedTuple):
    ids: Sequence[str]
    tokens: Integers  # for each word or break, the spool's number of its token
    words: Integers

    def utterances(self) -> Integers:
        """For each word, the index of its utterance in `ids`. A break has that of a neighbour."""
        is_end = self.tokens == END
        lines: Integers = np.cumsum(is_end) - is_end
        if is_end.sum() == len(self.ids):
            return lines
        # A line with no word has no id.
        has_words = np.bincount(lines[self.tokens > END], minlength=int(is_end.sum())) > 0
        indexes: Integers = np.maximum(np.cumsum(has_words) - 1, 0)
        return indexes[lines]


class Stream:
    """`words` holds the codes of each distinct word as it was said."""

    def __init__(self, said: Sequence[str], spool: Spool, pause: bool) -> None:
        """`said` is from `sounds`, and `pause` says whether a line ends in one."""
        self._spool = spool
        numbering = Numbering([running.PAUSE, running.GAP])
        said = [running.PAUSE, running.PAUSE if pause else running.GAP, *said[END + 1 :]]
        self._parts = None
        if " " in "".join(said):
            self._parts = Rows()
            self._parts.extend([codes.split(" ") for codes in said], numbering)
        else:
            self._numbers = numbering.numbers(said)
        self.words: list[str] = ["", "", *numbering.met[FIRST_WORD:]]

    def __iter__(self) -> Iterator[Batch]:
        for ids, numbers in self._spool:
            if not len(ids):
                continue
            tokens = numbers.astype(np.int64)
            if self._parts is None:
                yield Batch(ids, tokens, self._numbers[tokens])
            else:
                yield Batch(ids, tokens[self._parts.owners(tokens)], self._parts.joined(tokens))


def sounds(spoken: Iterable[SpokenToken]) -> list[str]:
    """The codes of each item of the spool, or the break that stands for it."""
    return [item.said or break_for(item.token) for item in spoken]
