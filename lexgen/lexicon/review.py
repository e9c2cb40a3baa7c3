"""The guessed words, those most worth a person's time first: how often, times how doubtful."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.counting.spool import PAUSE
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.occurrences import occurrences
from lexgen.text.language import Diacritization, Language
from lexgen.text.letters import ENDINGS, SHADDA, bare
from lexgen.text.tokens import Kind, Token

BETWEEN = "\N{ARABIC COMMA} "  # the other readings

_ENDING = re.compile(f"[{ENDINGS}](?={SHADDA}?$)")
_MOST_OTHERS = 5
_AROUND = 6  # tokens on each side of a word, in its sentence
_NEIGHBOURS = 2  # on each side, when it is read again
_MOST_READ_AGAIN = 8000  # words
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

    def __init__(self, language: Language) -> None:
        self._written = language.written
        self.chosen: Counter[str] = Counter()
        self.wrong = 0.0  # how many are expected to be, whatever their neighbours
        self._shares: dict[str, float] = {}
        self._endings: dict[str, set[str]] = {}

    def add(self, spoken: SpokenToken, readings: Sequence[Diacritization], uses: float) -> str:
        is_glued = spoken.token.kind is Kind.PHRASE and readings
        reading = readings[0].text if is_glued else self._written(spoken.token.word)
        stem, shares = _ENDING.sub("", reading), dict[str, float]()
        self._endings.setdefault(stem, set()).add(reading)
        for guess, share in readings:
            text = self._written(guess)
            self._endings.setdefault(own := _ENDING.sub("", text), set()).add(text)
            shares[own] = shares.get(own, 0) + share
            self._shares[own] = self._shares.get(own, 0) + uses * share
        self.wrong += uses * (1 - shares.get(stem, 0)) if readings else 0
        return stem

    def shown(self, word: str, best: str, transcriber: Transcriber) -> tuple[str, str]:
        """The best, and the others that a correction could name.

        One that can take several endings is given none, so that as a correction it still can.
        """
        stems = sorted(
            self._shares, key=lambda stem: (-self.chosen[stem], -self._shares[stem], stem)
        )
        texts = {stem: min(own) if len(own) == 1 else stem for stem, own in self._endings.items()}
        others = [texts[stem] for stem in stems if stem != best][:_MOST_OTHERS]
        takes = transcriber.language.takes_correction
        return texts[best], BETWEEN.join(text for text in others if takes(word, text))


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
        # In an order of their own, since workers change that of the spool's numbers.
        for n in sorted(_guessed(transcriber, spoken), key=lambda n: (-uses[n], _key(spoken[n]))):
            tokens.setdefault(bare(spoken[n].token.typed), []).append(n)
        stems = [""] * len(spoken)
        words: dict[str, _Said] = {}
        for word, numbers in tokens.items():  # one at a time, since all readings take much memory
            own = _Guesses(transcriber.language)
            readings = _readings(transcriber, map(spoken.__getitem__, numbers))
            for n in numbers:
                stems[n] = own.add(spoken[n], readings[spoken[n].token.typed], uses[n])
                own.chosen[stems[n]] += uses[n]
            best = own.chosen.most_common(1)[0][0]
            first = next(n for n in numbers if stems[n] == best)
            shown = own.shown(word, best, transcriber)
            words[word] = _Said(numbers, first, own.chosen.total(), own.wrong, *shown)
        sentences = _sentences(lexicon, [said.first for said in words.values()])
        for word in _by_worth(transcriber, lexicon, words, stems):
            _, first, count, _, reading, others = words[word]
            self._said.append(Doubt(word, count, reading, others, sentences[first]))
        self._rank_listed(words)

    def add_listed(
        self, transcriber: Transcriber, spoken: Sequence[SpokenToken], weights: Sequence[float]
    ) -> None:
        found = _guessed(transcriber, spoken)
        readings = _readings(transcriber, (spoken[index] for index in found))
        for index in found:
            own, word = _Guesses(transcriber.language), bare(typed := spoken[index].token.typed)
            stem = own.add(spoken[index], readings[typed], weights[index])
            self._listed += "\t".join([word, *own.shown(word, stem, transcriber)]).encode()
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
    doubts: dict[str, list[float]] = {word: [] for word in first}
    for (run, index), readings in zip(runs, transcriber.guessing.readings_in(places), strict=True):
        word = first[owners[run[index]]]
        stem, written = stems[run[index]], transcriber.language.written
        others = (share for text, share in readings if _ENDING.sub("", written(text)) != stem)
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


def _readings(
    transcriber: Transcriber, spoken: Iterable[SpokenToken]
) -> dict[str, list[Diacritization]]:
    guessing, typed = transcriber.guessing, dict.fromkeys(item.token.typed for item in spoken)
    return {word: guessing.readings(word) for word in typed} if guessing else {}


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
