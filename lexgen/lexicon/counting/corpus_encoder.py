"""Lines of text as numbers: one for each token as it is said beside its neighbours."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer, Word
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Integers, PairTable
from lexgen.lexicon.counting.joining import JoiningStage
from lexgen.lexicon.counting.spool import END, Numbers
from lexgen.lexicon.counting.token_encoder import TokenEncoder
from lexgen.reasons import Reason
from lexgen.rules.batch import records
from lexgen.rules.running import GAP
from lexgen.text.tokens import LINE_END, PAUSE, Kind, Token

_NO_WORD = Word("", GAP, "", None, ())


class SpokenToken(NamedTuple):
    """A token as it was said."""

    token: Token
    word: Word
    said: str  # its codes, if the rules read it; a space parts the words of a token of several
    reason: Reason | None  # why it is rejected
    listed: str  # its word in the user's dictionary


BREAKS = tuple(SpokenToken(token, _NO_WORD, "", None, "") for token in (PAUSE, LINE_END))


class CorpusEncoder:
    def __init__(
        self, transcriber: Transcriber, whole_tokens: bool, joiner: Phonetizer | None = None
    ) -> None:
        """With `whole_tokens`, the words of a number or a ligature count as one.

        `joiner` joins the words, in place of the transcriber's own phonetizer.
        """
        self.parts: dict[Token, tuple[Token, ...]] = {}  # of each token that stands for several
        self.spoken_tokens = list(BREAKS)
        self._transcriber = transcriber
        self._joins = attrgetter("continued" if whole_tokens else "glued")
        self._token_encoder = encoder = TokenEncoder(transcriber)
        self.tokens, self._codes = encoder.tokens, encoder.codes
        self._is_continued = np.zeros(0, bool)  # of each token
        stages = (joiner or transcriber.phonetizer).joining
        self._stages = [JoiningStage(running.stage, self._codes) for running in stages]
        self._numbers = PairTable()

    def encode(self, batches: Iterable[Sequence[str]]) -> Iterator[Numbers]:
        """Each one's lines as numbers of `self.spoken_tokens`, with an END after each line."""
        return map(self.join, self._token_encoder.read(batches))

    def join(self, tokens: Integers) -> Numbers:
        """The same for whole lines that are numbers of `self.tokens`."""
        self._token_encoder.learn()
        said = self._token_encoder.forms[tokens]
        for stage in self._stages:
            said = stage.run(said)
        tokens, said = self._with_parts_joined(tokens, said)
        return self._numbers.look_up(tokens, said, self._learn).astype(np.uint32)

    def _learn(self, tokens: Integers, said: Integers) -> Integers:
        is_spoken = tokens > END
        numbers = np.where(is_spoken, len(self.spoken_tokens) + np.cumsum(is_spoken) - 1, tokens)
        self.spoken_tokens += self._all_spoken(
            self.tokens.named(tokens[is_spoken]), self._codes.named(said[is_spoken])
        )
        return numbers

    def _all_spoken(self, tokens: list[Token], said: list[str]) -> list[SpokenToken]:
        """Nearly all are words that the rules have read as they stand."""
        phonetizer = self._transcriber.phonetizer
        if self._transcriber.dictionary:
            return list(map(self._spoken, tokens, said))
        words = map(phonetizer.words.get, map(attrgetter("word"), tokens))
        spoken = records(SpokenToken, tokens, words, said, repeat(None), repeat(""))
        guessed = compress(count(), map(attrgetter("typed"), tokens))
        for index in {*phonetizer.faulty(said), *guessed}:
            spoken[index] = self._spoken(tokens[index], said[index])
        return spoken

    def _spoken(self, token: Token, said: str) -> SpokenToken:
        transcriber = self._transcriber
        reason = transcriber.rejection(token, said.replace(" ", ""))
        listed = transcriber.listed(token)
        if not reason:
            return SpokenToken(token, transcriber.word(token), said, None, listed)
        is_read = listed or token.kind is Kind.FILLER
        return SpokenToken(token, _NO_WORD, "", None if is_read else reason, listed)

    def _with_parts_joined(self, tokens: Integers, said: Integers) -> tuple[Integers, Integers]:
        new = self.tokens.met[len(self._is_continued) :]
        flags = np.fromiter(map(self._joins, new), bool)
        self._is_continued = np.append(self._is_continued, flags)
        if not self._is_continued.any():
            return tokens, said
        is_continued = self._is_continued[tokens]
        for first, last in np.flatnonzero(np.diff(is_continued)).reshape(-1, 2).tolist():
            span = slice(first, last + 1)
            parts = tuple(self.tokens.named(tokens[span]))
            self.parts[whole := self._transcriber.whole(parts)] = parts
            tokens[first] = self.tokens[whole]
            said[first] = self._codes[" ".join(self._codes.named(said[span]))]
        return tokens[~is_continued], said[~is_continued]
