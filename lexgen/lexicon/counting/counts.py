"""Counting how each token is said, a batch of utterances at a time."""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import compress, islice
from operator import attrgetter

import numpy as np

from lexgen.corpus.utterance import Utterance
from lexgen.errors import refusal
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.counting.corpus_encoder import CorpusEncoder, SpokenToken
from lexgen.lexicon.counting.spool import END, Numbers, Spool
from lexgen.lexicon.counting.workers import Merger, Pool
from lexgen.text.tokens import Kind, Token

BATCH_CHARACTERS = 2_000_000
_READ_AHEAD = 6  # batches
_WORD_CHARACTERS = 9  # a bare word is shorter than a vowelled one, but takes no less memory

Batch = list[Utterance]


class CorpusCounts:
    """Nothing may depend on the order of `spoken_tokens`, which workers change."""

    def __init__(self, transcriber: Transcriber, spool: Spool, whole_tokens: bool) -> None:
        self.transcriber = transcriber
        self.spool = spool
        self.whole_tokens = whole_tokens
        self.spoken_tokens: list[SpokenToken] = []
        self.parts: dict[Token, tuple[Token, ...]] = {}  # the encoder's; workers keep their own
        self.uses = np.zeros(0, dtype=np.int64)
        self.first_places: dict[int, tuple[str, int]] = {}  # of the rejected, in the text's order
        self._is_rejected = np.zeros(0, dtype=bool)

    def count(self, utterances: Iterable[Utterance], workers: Pool | None = None) -> None:
        """The whole corpus, once."""
        encoder = CorpusEncoder(self.transcriber, self.whole_tokens)
        self.spoken_tokens, self.parts = encoder.spoken_tokens, encoder.parts
        batches = _batches(utterances)
        has_words: dict[str, bool] = {}
        for batch, numbers in (
            self._by_workers(batches, encoder, workers) if workers else _here(batches, encoder)
        ):
            self._count(batch, numbers)
            if not has_words.get(batch[0].origin):
                has_words[batch[0].origin] = any(
                    _is_written(self.spoken_tokens[n]) for n in numbers
                )
        self.transcriber.language.finish_reading()
        for origin in (origin for origin, found in has_words.items() if not found):
            cause = f"it holds no {self.transcriber.phonetizer.pack.language} words"
            raise refusal(origin, None, cause, "check the file and its encoding, or the --pack")

    def _by_workers(
        self, batches: Iterable[Batch], encoder: CorpusEncoder, workers: Pool
    ) -> Iterator[tuple[Batch, Numbers]]:
        merger = Merger(encoder)
        self.spoken_tokens = merger.spoken_tokens
        waiting: deque[Batch] = deque()

        def sent() -> Iterator[list[str]]:
            for batch in batches:
                waiting.append(batch)
                yield _texts(batch)

        for result in workers(sent()):
            batch = waiting.popleft()
            yield batch, merger.numbers(result, _texts(batch))

    def _count(self, batch: Batch, numbers: Numbers) -> None:
        new = self.spoken_tokens[len(self.uses) :]
        rejected = np.fromiter(map(bool, map(attrgetter("reason"), new)), bool)
        self._is_rejected = np.append(self._is_rejected, rejected)
        uses = np.bincount(numbers, minlength=len(self.spoken_tokens))
        uses[: len(self.uses)] += self.uses
        self.uses = uses

        ends = np.flatnonzero(numbers == END)
        has_words = np.logical_or.reduceat(numbers > END, np.append(0, ends[:-1] + 1))
        self.spool.write(list(compress(batch, has_words)), numbers)
        if rejected.any():
            places = np.flatnonzero(self._is_rejected.take(numbers))
            lines = np.searchsorted(ends, places).tolist()
            for number, line in zip(numbers[places].tolist(), lines, strict=True):
                if number not in self.first_places:
                    self.first_places[number] = batch[line].source, batch[line].line
                    self._refuse_other_editions(self.spoken_tokens[number], batch[line])

    def _refuse_other_editions(self, spoken: SpokenToken, utterance: Utterance) -> None:
        pack, reason = self.transcriber.phonetizer.pack, spoken.reason
        if reason and self.transcriber.language.is_other_edition(reason):
            cause = (
                f'"{spoken.token.text}" has a sign that {pack.name} does not know: {reason.text}'
            )
            remedy = "give the text of this reading, or choose another --pack"
            raise refusal(utterance.source, utterance.line, cause, remedy)


def _is_written(spoken: SpokenToken) -> bool:
    """Whether it shows that a source is in the pack's language, as a number does not."""
    token = spoken.token
    is_word = spoken.listed or token.kind in (Kind.WORD, Kind.PHRASE) or token.typed
    is_foreign = token.typed and not spoken.listed and token.text.isascii()
    return bool(is_word) and not is_foreign and any(map(str.isalpha, token.text))


def _here(batches: Iterator[Batch], encoder: CorpusEncoder) -> Iterator[tuple[Batch, Numbers]]:
    while some := list(islice(batches, _READ_AHEAD)):
        yield from zip(some, encoder.encode(map(_texts, some)), strict=True)
        del some  # before the next are read


def _texts(batch: Batch) -> list[str]:
    return [utterance.text for utterance in batch]


def _batches(utterances: Iterable[Utterance]) -> Iterator[Batch]:
    """Each is of one source."""
    batch: Batch = []
    size = 0
    for utterance in utterances:
        if batch and (size >= BATCH_CHARACTERS or utterance.origin != batch[0].origin):
            yield batch
            batch, size = [], 0
        batch.append(utterance)
        size += max(len(utterance.text), _WORD_CHARACTERS * utterance.text.count(" ")) + 1
    if batch:
        yield batch
