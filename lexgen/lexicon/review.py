"""The guessed words, those most worth a person's time first: how often, times how doubtful."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Floats, Integers, Numbering, picked, ranks
from lexgen.lexicon.counting.corpus_encoder import SpokenToken
from lexgen.lexicon.counting.spool import PAUSE
from lexgen.lexicon.guesses import BETWEEN, guesses_of, without_ending
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.occurrences import occurrences
from lexgen.text.letters import bare
from lexgen.text.tokens import Kind, Token

_WORDS_TOGETHER = 2000  # the readings of all would take too much memory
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
    """The guessed words of the transcripts."""

    words: list[str]
    uses: Integers
    wrong: Floats  # as in `Guesses`
    owners: Integers  # for each number in the spool, the index of its word, or -1
    stems: Sequence[str]  # likewise, of its reading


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
        spoken = lexicon.spoken_tokens
        words, numbers, owners, keys = _by_word(lexicon, _guessed(transcriber, spoken))
        uses, stems = lexicon.token_uses[numbers].astype(float), np.full(len(spoken), "", object)
        firsts, wrong = np.zeros(len(words), np.int64), np.zeros(len(words))
        shown: list[tuple[str, str]] = []
        for first, last in _blocks(len(words)):
            own = slice(*np.searchsorted(owners, [first, last]))
            tokens = [item.token for item in picked(spoken, numbers[own])]
            found, stems[numbers[own]] = guesses_of(
                transcriber, words[first:last], tokens, owners[own] - first, uses[own]
            )
            firsts[first:last], wrong[first:last] = keys[own][found.firsts], found.wrong
            shown += zip(found.best, found.others, strict=True)
        of_tokens = np.full(len(spoken), -1)
        of_tokens[numbers] = owners
        said = _Said(
            words, np.bincount(owners, uses).astype(np.int64), wrong, of_tokens, stems.tolist()
        )
        quoted = np.full(len(spoken), -1)
        quoted[numbers] = np.where(keys == firsts[owners], owners, -1)
        sentences, counts = _sentences(lexicon, quoted, len(words)), said.uses.tolist()
        for n in _by_worth(transcriber, lexicon, said).tolist():
            best, others = shown[n]
            self._said.append(Doubt(said.words[n], counts[n], best, others, sentences[n]))
        self._rank_listed(words)

    def add_listed(
        self, transcriber: Transcriber, spoken: Sequence[SpokenToken], weights: Sequence[float]
    ) -> None:
        indexes = _guessed(transcriber, spoken)
        for first, last in _blocks(len(indexes)):
            tokens = [spoken[index].token for index in indexes[first:last]]
            words, uses = _bare(tokens), np.array([weights[n] for n in indexes[first:last]], float)
            found, _ = guesses_of(transcriber, words, tokens, np.arange(len(words)), uses)
            for row in zip(words, found.best, found.others, strict=True):
                self._listed += "\t".join(row).encode()
                self._ends.append(len(self._listed))
            self._worths.extend((found.wrong + _LEAST_DOUBT * uses).tolist())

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


def _by_word(
    lexicon: Lexicon, guessed: list[int]
) -> tuple[list[str], Integers, Integers, Integers]:
    """The words of these numbers of the spool; and by word, the numbers, their words and keys.

    The commonest come first. Workers change the numbers' order, and merge those of one key.
    """
    numbers, words, known = np.array(guessed, np.int64), Numbering[str](), Numbering[str]()
    items = picked(lexicon.spoken_tokens, numbers)
    owners = words.numbers(_bare([item.token for item in items]))
    keys = known.numbers(map(_key, items))
    uses = np.bincount(keys, lexicon.token_uses[numbers])
    order = np.lexsort((ranks(known.met)[keys], -uses[keys], owners))
    return words.met, numbers[order], owners[order], keys[order]


def _blocks(words: int) -> Iterator[tuple[int, int]]:
    return pairwise([*range(0, words, _WORDS_TOGETHER), words])


def _bare(tokens: Sequence[Token]) -> list[str]:
    return [typed if (typed := token.typed).isalpha() else bare(typed) for token in tokens]


def _by_worth(transcriber: Transcriber, lexicon: Lexicon, said: _Said) -> Integers:
    """The likeliest to be wrong are read again in some of their places, which tell far more."""
    uses, wrong, alphabetical = said.uses, said.wrong.copy(), ranks(said.words)

    def ranked() -> Integers:
        return np.lexsort((alphabetical, -uses, -(wrong + _LEAST_DOUBT * uses).round(4)))

    first, spoken = ranked()[:_MOST_READ_AGAIN], lexicon.spoken_tokens
    if not (len(first) and transcriber.guessing):
        return first
    wanted = np.zeros(len(uses), np.int64)
    wanted[first] = np.maximum(_LEAST_PLACES, _PLACES // (np.arange(len(first)) + 100))
    runs = list(occurrences(lexicon.spool, said.owners, wanted, _NEIGHBOURS, crosses_pauses=False))
    typed = {n: _as_typed(spoken[n].token) for n in {n for run, _ in runs for n in run}}
    places = [(list(map(typed.__getitem__, run)), index) for run, index in runs]
    blocks = (places[n : n + _READ_TOGETHER] for n in range(0, len(places), _READ_TOGETHER))
    again = chain.from_iterable(map(transcriber.guessing.readings_in, blocks))
    numbers, written = [run[index] for run, index in runs], transcriber.language.written
    doubts = [
        sum([share for text, share in readings if without_ending(written(text)) != stem])
        for stem, readings in zip(map(said.stems.__getitem__, numbers), again, strict=True)
    ]
    seen, found = (np.bincount(said.owners[numbers], own, len(uses)) for own in (None, doubts))
    wrong[first] = (found + (uses - seen) * (found + wrong / uses) / (seen + 1))[first]
    return ranked()


def _as_typed(token: Token) -> str:
    return token.word if token.continued else token.typed or token.word or token.text


def _key(spoken: SpokenToken) -> str:
    token = spoken.token
    return f"{token.text}\0{token.word}\0{spoken.said}\0{token.kind is Kind.WORD}"


def _guessed(transcriber: Transcriber, spoken: Sequence[SpokenToken]) -> list[int]:
    """The indexes of those that a correction bears on, as it does not on a Latin word."""
    is_native = transcriber.phonetizer.pack.alphabet.issuperset
    return [
        index
        for index, item in enumerate(spoken if transcriber.guessing else ())
        if item.token.typed and item.word.source == "guess" and not item.listed
        if is_native(item.token.typed)
    ]


def _sentences(lexicon: Lexicon, owners: Integers, words: int) -> list[str]:
    """The tokens around each word's first use. `owners` are as in `occurrences`."""
    found = [""] * words
    if not found:
        return found
    texts = ["" if item.token.continued else item.token.text for item in lexicon.spoken_tokens]
    texts[PAUSE] = "\N{ARABIC COMMA}"
    for run, index in occurrences(
        lexicon.spool, owners, np.ones(words, int), _AROUND, crosses_pauses=True
    ):
        line = " ".join(filter(None, map(texts.__getitem__, run)))
        found[owners[run[index]]] = line.replace(f" {texts[PAUSE]}", texts[PAUSE]).strip(BETWEEN)
    return found
