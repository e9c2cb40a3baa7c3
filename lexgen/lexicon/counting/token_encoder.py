"""Lines of text as an array of numbers: one for each token that a speaker says."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import chain, islice

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Integers, Numbering, Rows, distinct
from lexgen.lexicon.counting.chunks import Chunks
from lexgen.lexicon.counting.spool import END
from lexgen.rules.bulk.bits import spread
from lexgen.rules.stage import MANY
from lexgen.text.tokens import LINE_END, PAUSE, Token

# Bits that say how the reading of a token may depend on its neighbours.
_IN_FORMULA, _BARE_IN_FORMULA, _SHORT, _GUESSED = 1, 2, 4, 8
_CUT_TOGETHER = 3000  # chunks; more would not fit the processor's cache


class TokenEncoder:
    """It reads as `Transcriber.transcribe` does, but most tokens cost it one look-up."""

    def __init__(self, transcriber: Transcriber) -> None:
        self.tokens: Numbering[Token] = Numbering([PAUSE, LINE_END])  # as in the spool
        self.codes: Numbering[str] = Numbering()
        self.forms = np.zeros(0, np.int64)  # of each token, as numbers of `codes`
        self._traits = np.zeros(0, np.uint8)  # of each token
        self._transcriber, self._normalizer = transcriber, transcriber.normalizer
        self._chunks = Chunks()
        self._cuts = Rows()  # the tokens of each chunk
        self._cuts.extend([[LINE_END]], self.tokens)

    def read(self, batches: Iterable[Sequence[str]]) -> Iterator[Integers]:
        """Each batch's lines as numbers that count in `self.tokens`, with an END after each.

        The new words of all are learnt together, which is quicker than a batch at a time.
        """
        chunks = [self._chunks.numbers(map(self._normalizer.spoken, lines)) for lines in batches]
        new = self._chunks.numbering.met[len(self._cuts.lengths) :]
        for start in range(0, len(new), _CUT_TOGETHER):
            self._cuts.extend(self._cut(new[start : start + _CUT_TOGETHER]), self.tokens)
        known = len(self.forms)
        self.learn()
        self._expect(known + np.flatnonzero(self._traits[known:] == _GUESSED))
        for own in chunks:
            stream = self._with_formulae(self._cuts.joined(own.astype(np.int64)))
            self.learn()
            yield self._settled(stream)

    def learn(self) -> None:
        """Bring `forms` up to date with `tokens`."""
        if not (new := self.tokens.met[len(self.forms) :]):
            return
        normalizer, guessing = self._normalizer, self._transcriber.guessing
        normalizer.classify()
        self.forms = np.append(self.forms, self.codes.numbers(self._transcriber.forms(new)))
        self._traits = np.pad(self._traits, (0, len(new)))
        holders: dict[int, Container[Token]] = {
            _IN_FORMULA: normalizer.formulae.parts,
            _BARE_IN_FORMULA: normalizer.formulae.bare,
            _SHORT: normalizer.short,
            _GUESSED: guessing.bare if guessing else (),
        }
        for trait, tokens in holders.items():
            self._traits[self.tokens.numbers(filter(tokens.__contains__, new))] |= trait

    def _expect(self, bare: Integers) -> None:
        """A few may all turn out to be parts of abbreviations, and need no guesser."""
        if len(bare) >= MANY and (guessing := self._transcriber.guessing):
            guessing.expect(self.tokens.named(bare))

    def _cut(self, chunks: list[bytes]) -> list[tuple[Token, ...]]:
        """Bytes were split only at the spaces of ASCII, so a chunk may hold others."""
        text = b" ".join(chunks).decode(errors="surrogatepass")
        texts = text.split(" ") if chunks else []
        if text.split() == texts:
            return self._normalizer.cut(texts)
        parts = [own.split() for own in texts]
        cuts = iter(self._normalizer.cut(list(chain.from_iterable(parts))))
        return [
            next(cuts) if len(own) == 1 else tuple(chain(*islice(cuts, len(own)))) for own in parts
        ]

    def _with_formulae(self, stream: Integers) -> Integers:
        """Few of the runs of a formula's words are distinct."""
        traits = self._traits[stream]
        edges = np.flatnonzero(np.diff(traits & _IN_FORMULA > 0, prepend=False))
        starts, ends = edges.reshape(-1, 2).T
        bare = np.searchsorted(ends, np.flatnonzero(traits & _BARE_IN_FORMULA), side="right")
        starts, ends = starts[distinct(bare)], ends[distinct(bare)]
        places = spread(starts, ends - starts)
        bounds = np.cumsum(ends - starts).tolist()
        words = tuple(stream[places].tolist())
        runs: Numbering[tuple[int, ...]] = Numbering()
        numbers = runs.numbers(map(words.__getitem__, map(slice, [0, *bounds], bounds)))
        vowelled, met = Rows(), self.tokens.met
        formulae = self._normalizer.formulae
        vowelled.extend([formulae.vowelled([met[n] for n in run]) for run in runs], self.tokens)
        stream[places] = vowelled.joined(numbers)
        return stream

    def _settled(self, stream: Integers) -> Integers:
        """Each passage that holds a short or a bare token is read as a line of its own."""
        traits = self._traits[stream]
        places = np.flatnonzero(traits & (_SHORT | _GUESSED))
        if not len(places):
            return stream
        ends = _passage_ends(stream, np.flatnonzero(traits & _SHORT))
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
