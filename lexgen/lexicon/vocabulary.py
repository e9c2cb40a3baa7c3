"""Entries for the words of a vocabulary, each under its own spelling, a batch at a time."""

import gc
import re
from collections.abc import Callable, Container, Iterator, Sequence
from copy import copy
from itertools import groupby
from typing import NamedTuple

import numpy as np

from lexgen.corpus.word_lists import WordList
from lexgen.g2p.phonetizer import Word
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.counting.corpus_encoder import BREAKS, SpokenToken
from lexgen.lexicon.headwords import in_buckwalter
from lexgen.lexicon.maker import Maker
from lexgen.lexicon.merging import compact
from lexgen.lexicon.model import GUESS, UNKNOWN_WORD, EntryTable, Lexicon, Rejection
from lexgen.lexicon.parts import without_text
from lexgen.lexicon.review import Review
from lexgen.phonology.phones import Phone
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.tokens import LINE_END, PAUSE, Kind, Token

BATCH = 10_000  # words; what the guesser and the rules remember of them is dropped after each
LEAST_GUESS = 0.01  # such entries are a fifth of all, and are said in 0.3% of tokens

_UNWRITABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ufffe\uffff]|.\(.*\)$|^(?:##|;;)")
_NO_HEADWORD = Reason(ReasonCode.OTHER, "a space, brackets or a sign that no headword can have")
_NO_LETTERS = Reason(ReasonCode.OTHER, "no letters")


class _Listed(NamedTuple):
    headword: str
    text: str  # as it is read
    weight: float  # its share of its list
    file: str
    line: int


class ListedEntries:
    def __init__(self, maker: Maker, review: Review) -> None:
        kind = "all" if maker.shape.variants == "all" else "joined"
        self._script, self._review = maker.shape.script, review
        self._maker = maker.shaped(headwords="original", script="arabic", variants=kind)
        self.phones: dict[str, Phone] = {}
        self.rejected: list[Rejection] = []
        self.aliases: dict[str, str] = {}  # the user's own headword for a word of theirs

    def tables(
        self, lists: Sequence[WordList], known: Container[str], progress: Callable[[float], None]
    ) -> Iterator[EntryTable]:
        """Of all but the `known` words, in their order. `progress` is told the share done."""
        size, done = sum(len(own.words) for own in lists), 0
        for batch in self._batches(lists, known):
            table = self._table(self._maker.afresh() if size > BATCH else self._maker, batch)
            if size > BATCH:
                self._maker.g2p.language.forget()
                gc.collect()  # a guesser and its caches refer to each other
            done += len(batch)
            progress(done / size)
            yield table
        progress(1)

    def _batches(self, lists: Sequence[WordList], known: Container[str]) -> Iterator[list[_Listed]]:
        """Sorted, each word once, with its first place. There is one at least."""
        words = [word for own in lists for word in own.words]
        if self._script == "buckwalter":
            words = [word if word.isascii() else in_buckwalter(word) for word in words]
        starts = np.cumsum([0, *(len(own.words) for own in lists)]).tolist()
        order = np.array(sorted(range(len(words)), key=words.__getitem__), np.int64)
        owners = np.searchsorted(starts, order, side="right") - 1
        totals = [sum(own.weights) or 1 for own in lists]
        batch: list[_Listed] = []
        for word, places in groupby(zip(order, owners, strict=True), lambda place: words[place[0]]):
            if word in known or word == UNKNOWN_WORD:
                continue
            if len(batch) == BATCH:
                yield batch
                batch = []
            index, owner = next(places)
            own, at = lists[owner], index - starts[owner]
            share = own.weights[at] / totals[owner]
            batch.append(_Listed(word, own.text_of(own.words[at]), share, own.name, own.lines[at]))
        yield batch

    def _table(self, maker: Maker, batch: list[_Listed]) -> EntryTable:
        transcriber = maker.g2p.transcriber
        tokens, _, said = transcriber.transcribe([item.text for item in batch])
        pairs = iter(zip(tokens, said, strict=True))
        spoken, weights = [], []
        for item in batch:
            own = _line(pairs)
            if len(own) == 1 and (theirs := transcriber.listed(own[0][0])):
                self.aliases[item.headword] = theirs
            elif isinstance(found := _spoken(transcriber, item.headword, own), Reason):
                place = item.file, item.line
                self.rejected.append(Rejection(item.headword, 0, found.text, *place, found.code))
            else:
                spoken.append(found)
                weights.append(item.weight)
        self._review.add_listed(transcriber, spoken, weights)
        plain = copy(transcriber)
        plain.dictionary = None  # whose entries the build has already
        return self._compact(maker.lexicon(without_text(plain, spoken)))

    def _compact(self, lexicon: Lexicon) -> EntryTable:
        """Without the unknown word, which every batch has, and the least likely guesses."""
        self.phones |= lexicon.phones
        headwords, columns = lexicon.headwords, lexicon.columns
        unknown = headwords.index(UNKNOWN_WORD)
        is_faint = (columns.sources == GUESS) & (columns.probabilities < LEAST_GUESS)
        is_faint &= self._maker.shape.variants != "all"
        columns = compact(columns.where((columns.words != unknown) & ~is_faint))
        columns.words[columns.words > unknown] -= 1
        headwords = headwords[:unknown] + headwords[unknown + 1 :]
        return EntryTable(headwords, columns, lexicon.silence.kinds)


def _line(pairs: Iterator[tuple[Token, str]]) -> list[tuple[Token, str]]:
    """The next line's tokens, and how each is said."""
    line = []
    while (pair := next(pairs))[0] is not LINE_END:
        line.append(pair)
    return [pair for pair in line if pair[0] is not PAUSE]


def _spoken(
    transcriber: Transcriber, headword: str, parts: Sequence[tuple[Token, str]]
) -> SpokenToken | Reason:
    """One token, although a number or a word with a hyphen is read as several."""
    if _UNWRITABLE.search(headword) or not parts:
        return _NO_HEADWORD if parts else _NO_LETTERS
    first = parts[0][0]
    if len(parts) == 1 and first.kind is Kind.FILLER:
        return BREAKS[0]._replace(token=Token(Kind.FILLER, headword, first.word, first.reason))
    if reason := next(filter(None, (transcriber.rejection(*part) for part in parts)), None):
        return reason
    words, said = [transcriber.word(token) for token, _ in parts], " ".join(s for _, s in parts)
    if len(parts) == 1 or all(token.glued for token, _ in parts[1:]):
        kind = Kind.WORD if len(parts) == 1 else Kind.PHRASE
        token = Token(kind, headword, first.word, typed=first.typed)
        return SpokenToken(token, words[0], said, None, "")
    source = "guess" if any(word.source == "guess" for word in words) else "rule"
    text, form = " ".join(token.word for token, _ in parts), " ".join(word.form for word in words)
    return SpokenToken(
        Token(Kind.WORD, headword, text), Word(text, form, source, None, ()), said, None, ""
    )
