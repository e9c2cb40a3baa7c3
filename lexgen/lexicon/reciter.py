"""Lines of text as an array of numbers: one for each token that a speaker says."""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering, Rows, among
from lexgen.lexicon.spool import END
from lexgen.lexicon.transcriber import Transcriber
from lexgen.text.reading import END_CHUNK
from lexgen.text.tokens import LINE_END, PAUSE, Token


class Reciter:
    """It reads as `Transcriber.transcribe` does, but most tokens cost it one look-up."""

    def __init__(self, transcriber: Transcriber) -> None:
        self.tokens: Numbering[Token] = Numbering([PAUSE, LINE_END])  # as in the spool
        self.codes: Numbering[str] = Numbering()
        self.forms = np.zeros(0, np.int64)  # of each token, as numbers of `codes`
        self._is_unsettled = np.zeros(0, bool)
        self._short: list[int] = []  # the tokens that may be abbreviations
        self._transcriber = transcriber
        self._chunks = Numbering([END_CHUNK])
        self._cuts = Rows()  # the tokens of each chunk
        self._cuts.extend([[LINE_END]], self.tokens)

    def read(self, lines: Sequence[str]) -> Integers:
        """Numbers that count in `self.tokens`, with an END after each line."""
        reader = self._transcriber.reader
        chunks = self._chunks.numbers(chain.from_iterable(map(reader.chunks, lines)))
        self._cuts.extend(reader.cut(self._chunks.met[len(self._cuts.lengths) :]), self.tokens)
        self._learn()
        stream = self._settled(self._cuts.joined(chunks))
        self._learn()
        return stream

    def _learn(self) -> None:
        if new := self.tokens.met[len(self.forms) :]:
            self.forms = np.append(self.forms, self.codes.numbers(self._transcriber.forms(new)))
            unsettled = self._transcriber.unsettled(new)
            self._is_unsettled = np.pad(self._is_unsettled, (0, len(new)))
            self._is_unsettled[self.tokens.numbers(unsettled)] = True
            self._short += map(self.tokens.__getitem__, unsettled & self._transcriber.reader.short)

    def _settled(self, stream: Integers) -> Integers:
        """Each passage that holds an unsettled token is read as a line of its own."""
        places = np.flatnonzero(self._is_unsettled[stream])
        if not len(places):
            return stream
        ends = _passage_ends(stream, places[among(stream[places], self._short)])
        is_open = np.zeros(len(ends), bool)
        is_open[np.searchsorted(ends, places)] = True
        lengths = np.diff(ends, prepend=-1)
        is_taken = np.repeat(is_open, lengths)
        breaks, stream[ends] = stream[ends], END
        said = self.tokens.numbers(self._transcriber.settled(self.tokens.named(stream[is_taken])))

        lengths[is_open] = np.diff(np.flatnonzero(said == END), prepend=-1)
        is_said = np.repeat(is_open, lengths)
        settled = np.empty(len(is_said), np.int64)
        settled[is_said], settled[~is_said] = said, stream[~is_taken]
        settled[np.cumsum(lengths) - 1] = breaks
        return settled


def _passage_ends(stream: Integers, short: Integers) -> Integers:
    """The breaks over which no token looks. An abbreviation in brackets looks back over one."""
    breaks = np.flatnonzero(stream <= END)
    is_end = np.ones(len(breaks), bool)
    is_end[np.searchsorted(breaks, short) - 1] = False
    return np.compress(is_end | (stream[breaks] == END), breaks)
