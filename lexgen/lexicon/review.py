"""The guessed words, those most worth a person's time first: how often, times how doubtful."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.counting.spool import PAUSE
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.occurrences import occurrences
from lexgen.text.letters import ENDINGS, SHADDA, bare
from lexgen.text.tokens import Kind, Token

BETWEEN = "\N{ARABIC COMMA} "  # the other readings

_MOST_OTHERS = 5
_AROUND = 6  # tokens on each side of a word, in its sentence
_NEIGHBOURS = 2  # on each side, when it is read again
_MOST_READ_AGAIN = 8000  # words
_READ_TOGETHER = 2000  # places, whose readings take much memory
_PLACES, _LEAST_PLACES = 3000, 2  # the first word is read in 30, and the thousandth in 2
_LEAST_DOUBT = 0.02  # a guess that looks sure is wrong about so often


class Doubt(NamedTuple):
    word: str  # without marks
    uses: int
    reading: str
    others: str
    sentence: str


class _Said(NamedTuple):
    """What is kept of a word's `_Guesses`."""

    numbers: list[int]  # its tokens'
    first: int  # the commonest of those that have its best reading
    uses: int
    wrong: float
    reading: str
    others: str


class _Guesses:
    """The tokens of one word. Readings that differ only in their case ending are one."""

    def __init__(self, transcriber: Transcriber) -> None:
        self._language, self._guessing = transcriber.language, transcriber.guessing
        self.chosen: dict[str, float] = {}
        self.wrong = 0.0  # how many are expected to be, whatever their neighbours
        self._shares: dict[str, float] = {}
        self._texts: dict[str, str] = {}  # a stem's only reading, or else the stem
        self._typed: dict[str, tuple[str, dict[str, float]]] = {}

    def add(self, token: Token, uses: float) -> str:
        """Gives the stem of its reading."""
        if token.typed not in self._typed:
            self._typed[token.typed] = self._readings(token.typed)
        best, shares = self._typed[token.typed]
        is_glued = token.kind is Kind.PHRASE and best
        stem = self._stem(best if is_glued else self._language.written(token.word))
        for own, share in shares.items():
            self._shares[own] = self._shares.get(own, 0) + uses * share
        self.wrong += uses * (1 - shares.get(stem, 0)) if shares else 0
        return stem

    def shown(self, word: str, best: str) -> tuple[str, str]:
        """The best, and the others that a correction could name.

        One that can take several endings is given none, so that as a correction it still can.
        """
        ranks = [(-self.chosen.get(s, 0), -n, s) for s, n in self._shares.items() if s != best]
        others = [self._texts[stem] for _, _, stem in sorted(ranks)[:_MOST_OTHERS]]
        others = others and self._language.as_corrections(word, others)
        return self._texts[best], BETWEEN.join(others)

    def _readings(self, typed: str) -> tuple[str, dict[str, float]]:
        """The likeliest, and the share of each stem."""
        assert self._guessing
        readings, shares = self._guessing.readings(typed), dict[str, float]()
        for text, share in readings:
            stem = self._stem(self._language.written(text))
            shares[stem] = shares.get(stem, 0) + share
        return readings[0].text if readings else "", shares

    def _stem(self, text: str) -> str:
        stem = _without_ending(text)
        if self._texts.setdefault(stem, text) != text:
            self._texts[stem] = stem
        return stem


def _without_ending(text: str) -> str:
    return text[:-1].rstrip(ENDINGS) + SHADDA if text[-1:] == SHADDA else text.rstrip(ENDINGS)


class Review:
    def __init__(self) -> None:
        self._said: list[Doubt] = []
        # A vocabulary's may be very many, so their rows stand end to end.
        self._listed, self._ends, self._worths = bytearray(), array("q", [0]), array("d")
        self._order = np.zeros(0, np.int64)

    def __len__(self) -> int:
        return len(self._said) + len(self._order)

    def __iter__(self) -> Iterator[Doubt]:
        """The words of the transcripts, and then those that only a vocabulary has."""
        yield from self._said
        for index in map(int, self._order):
            word, reading, others = self._row(index).decode().split("\t")
            yield Doubt(word, 0, reading, others, "")

    def add_said(self, transcriber: Transcriber, lexicon: Lexicon) -> None:
        spoken, uses = lexicon.spoken_tokens, lexicon.token_uses.tolist()
        tokens: dict[str, list[int]] = {}
        for n in _guessed(transcriber, spoken):
            tokens.setdefault(bare(spoken[n].token.typed), []).append(n)
        stems = [""] * len(spoken)
        words: dict[str, _Said] = {}
        for word, numbers in tokens.items():  # one at a time, since all readings take much memory
            own = _Guesses(transcriber)
            if len(numbers) > 1:  # an order of their own, since workers change that of the numbers
                numbers.sort(key=lambda n: (-uses[n], _key(spoken[n])))
            for n in numbers:
                stems[n] = stem = own.add(spoken[n].token, uses[n])
                own.chosen[stem] = own.chosen.get(stem, 0) + uses[n]
            best = max(own.chosen, key=own.chosen.__getitem__)
            first = next(n for n in numbers if stems[n] == best)
            total = sum(map(uses.__getitem__, numbers))
            words[word] = _Said(numbers, first, total, own.wrong, *own.shown(word, best))
        sentences = _sentences(lexicon, [said.first for said in words.values()])
        for word in _by_worth(transcriber, lexicon, words, stems):
            _, first, count, _, reading, others = words[word]
            self._said.append(Doubt(word, count, reading, others, sentences[first]))
        self._rank_listed(words)

    def add_listed(
        self, transcriber: Transcriber, spoken: Sequence[SpokenToken], weights: Sequence[float]
    ) -> None:
        for index in _guessed(transcriber, spoken):
            own, token = _Guesses(transcriber), spoken[index].token
            stem, word = own.add(token, weights[index]), bare(token.typed)
            self._listed += "\t".join([word, *own.shown(word, stem)]).encode()
            self._ends.append(len(self._listed))
            self._worths.append(own.wrong + _LEAST_DOUBT * weights[index])

    def _row(self, index: int) -> bytes:
        return bytes(self._listed[self._ends[index] : self._ends[index + 1]])

    def _rank_listed(self, said: Iterable[str]) -> None:
        """Each word once."""
        seen, is_first = {word.encode() for word in said}, np.zeros(len(self._worths), bool)
        for index in range(len(is_first)):
            word = self._row(index).partition(b"\t")[0]
            is_first[index] = word not in seen
            seen.add(word)
        order = np.argsort(-np.array(self._worths), kind="stable")
        self._order = order[is_first[order]]


def _by_worth(
    transcriber: Transcriber, lexicon: Lexicon, words: dict[str, _Said], stems: Sequence[str]
) -> list[str]:
    """The likeliest to be wrong are read again in some of their places, which tell far more."""

    def ranked() -> list[str]:
        worths = {w: round(wrong[w] + _LEAST_DOUBT * uses[w], 4) for w in words}
        return sorted(words, key=lambda word: (-worths[word], -uses[word], word))

    uses = {word: own.uses for word, own in words.items()}
    wrong = {word: own.wrong for word, own in words.items()}
    first, spoken = ranked()[:_MOST_READ_AGAIN], lexicon.spoken_tokens
    if not (first and transcriber.guessing):
        return first
    owners = np.full(len(spoken), -1)
    for rank, word in enumerate(first):
        owners[words[word].numbers] = rank
    wanted = np.maximum(_LEAST_PLACES, _PLACES // (np.arange(len(first)) + 100))
    runs = list(occurrences(lexicon.spool, owners, wanted, _NEIGHBOURS, crosses_pauses=False))
    typed = {n: _as_typed(spoken[n].token) for n in {n for run, _ in runs for n in run}}
    places = [(list(map(typed.__getitem__, run)), index) for run, index in runs]
    blocks = (places[n : n + _READ_TOGETHER] for n in range(0, len(places), _READ_TOGETHER))
    again = chain.from_iterable(map(transcriber.guessing.readings_in, blocks))
    doubts: dict[str, list[float]] = {word: [] for word in first}
    for (run, index), readings in zip(runs, again, strict=True):
        word = first[owners[run[index]]]
        stem, written = stems[run[index]], transcriber.language.written
        others = (share for text, share in readings if _without_ending(written(text)) != stem)
        doubts[word].append(sum(others))
    for word, own in doubts.items():
        elsewhere = (sum(own) + wrong[word] / uses[word]) / (len(own) + 1)
        wrong[word] = sum(own) + (uses[word] - len(own)) * elsewhere
    return ranked()


def _as_typed(token: Token) -> str:
    return token.word if token.continued else token.typed or token.word or token.text


def _key(spoken: SpokenToken) -> tuple[str, ...]:
    return spoken.token.text, spoken.token.word, spoken.said, spoken.token.kind.name


def _guessed(transcriber: Transcriber, spoken: Sequence[SpokenToken]) -> list[int]:
    """The indexes of those that a correction bears on, as it does not on a Latin word."""
    is_native = transcriber.phonetizer.pack.alphabet.issuperset
    return [
        index
        for index, item in enumerate(spoken if transcriber.guessing else ())
        if item.token.typed and item.word.source == "guess" and not item.listed
        if is_native(item.token.typed)
    ]


def _sentences(lexicon: Lexicon, wanted: list[int]) -> dict[int, str]:
    """The words around the first use of each of these numbers of the spool."""
    found: dict[int, str] = {}
    if not wanted:
        return found
    texts = ["" if item.token.continued else item.token.text for item in lexicon.spoken_tokens]
    texts[PAUSE] = "\N{ARABIC COMMA}"
    owners = np.full(len(texts), -1)
    owners[wanted] = np.arange(len(wanted))
    for run, index in occurrences(
        lexicon.spool, owners, np.ones(len(wanted), int), _AROUND, crosses_pauses=True
    ):
        words = " ".join(filter(None, map(texts.__getitem__, run)))
        found[run[index]] = words.replace(f" {texts[PAUSE]}", texts[PAUSE]).strip(BETWEEN)
    return found
