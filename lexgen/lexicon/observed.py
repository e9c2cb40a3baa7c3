"""The tokens that are words of the dictionary, as they were said: a column for each fact."""

from collections.abc import Sequence
from itertools import repeat
from operator import attrgetter, is_

import numpy as np

from lexgen.g2p.phonetizer import Word
from lexgen.lexicon.arrays import Numbering
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.model import SOURCES
from lexgen.text.tokens import Kind, Token


class ObservedForms:
    def __init__(self, everything: Sequence[SpokenToken]) -> None:
        numbers = [n for n, spoken in enumerate(everything) if spoken.said or spoken.listed]
        self.numbers = np.array(numbers, np.int64)  # in the spool
        spoken = list(map(everything.__getitem__, numbers))
        self.tokens: list[Token] = [item.token for item in spoken]
        self.words: list[Word] = [item.word for item in spoken]
        self.said = [item.said for item in spoken]
        self.listed = {index: item.listed for index, item in enumerate(spoken) if item.listed}
        self.sources = Numbering(SOURCES).numbers(map(attrgetter("source"), self.words))
        self.is_guessed = np.fromiter(map(attrgetter("typed"), self.tokens), bool)
        kinds = map(attrgetter("kind"), self.tokens)
        self.is_one_word = np.fromiter(map(is_, kinds, repeat(Kind.WORD)), bool)
