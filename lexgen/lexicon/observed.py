"""The tokens that are words of the dictionary: a column for each fact."""

from collections.abc import Sequence
from itertools import repeat
from operator import attrgetter, is_

import numpy as np

from lexgen.g2p.phonetizer import Word
from lexgen.lexicon.arrays import Numbering, picked
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.model import SOURCES
from lexgen.text.tokens import Kind, Token


class ObservedForms:
    """A row for each distinct token. `numbers`, `said` and `rows` have one for each way of one."""

    def __init__(self, everything: Sequence[SpokenToken]) -> None:
        numbers = [n for n, spoken in enumerate(everything) if spoken.said or spoken.listed]
        self.numbers = np.array(numbers, np.int64)  # in the spool
        spoken, tokens = picked(everything, self.numbers), Numbering[Token]()
        self.said: list[str] = list(map(attrgetter("said"), spoken))
        self.rows = tokens.numbers(map(attrgetter("token"), spoken))
        firsts = picked(spoken, np.unique(self.rows, return_index=True)[1])
        self.tokens = list(tokens)
        self.words: list[Word] = list(map(attrgetter("word"), firsts))
        self.listed = {index: item.listed for index, item in enumerate(firsts) if item.listed}
        self.sources = Numbering(SOURCES).numbers(map(attrgetter("source"), self.words))
        self.is_guessed = np.fromiter(map(attrgetter("typed"), self.tokens), bool)
        kinds = map(attrgetter("kind"), self.tokens)
        self.is_one_word = np.fromiter(map(is_, kinds, repeat(Kind.WORD)), bool)
