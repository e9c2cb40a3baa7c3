"""The entries that a word has although the corpus does not show them."""

from collections.abc import Iterable
from itertools import compress
from operator import attrgetter

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import (
    Floats,
    Integers,
    Numbering,
    distinct,
    paired,
    picked,
    rows_of,
    unpaired,
)
from lexgen.lexicon.entries import FAINT, Entries
from lexgen.lexicon.frames import Variants, counterparts, frames, variants_of
from lexgen.lexicon.model import SOURCES
from lexgen.lexicon.observed import ObservedForms
from lexgen.lexicon.pronunciations import Naming
from lexgen.lexicon.readings import readings_of

_OTHER_START = 0.3  # its prior
_WORDS_TOGETHER = 4096  # headwords; the readings of all would take too much memory


class VariantGenerator:
    def __init__(
        self,
        entries: Entries,
        naming: Naming,
        transcriber: Transcriber,
        observed: ObservedForms,
        words: Integers,
    ) -> None:
        """`words` are the headwords of the observed forms."""
        self._entries, self._naming = entries, naming
        self._guessing, self._phonetizer = transcriber.guessing, transcriber.phonetizer
        self._language = transcriber.language
        self._observed, self._words = observed, words
        # The user's words get no variants of ours, and a number has only those that were seen.
        self._is_open = (observed.is_one_word | observed.is_guessed) & (words >= entries.listed)

    def add_variants(self, kind: str) -> None:
        observed = self._observed
        sure = np.flatnonzero(self._is_open & ~observed.is_guessed)
        self._add_forms(map(attrgetter("form"), picked(observed.words, sure)), sure, kind, 1)
        guessed = np.flatnonzero(self._is_open & observed.is_guessed)
        blocks = self._words[guessed] // _WORDS_TOGETHER
        if found := [self._guesses(guessed[blocks == n], kind) for n in distinct(blocks)]:
            self._entries.add(*map(np.concatenate, zip(*found, strict=True)))
        self._add_other_starts(kind)

    def add_counterparts(self, other: Phonetizer, naming: Naming) -> None:
        """Add how another pack, or another choice of rules, says each entry."""
        indexes = np.flatnonzero(self._is_open)
        headwords: dict[str, set[int]] = {}
        tokens = picked(self._observed.tokens, indexes)
        for token, word in zip(tokens, self._words[indexes].tolist(), strict=True):
            headwords.setdefault(token.word, set()).add(word)
        found = [
            (word, ours, theirs)
            for written, ours, theirs in counterparts(self._phonetizer, other, list(headwords))
            for word in headwords[written]
        ]
        entries, words = self._entries, np.array([row[0] for row in found], np.int64)
        rows = entries.rows(paired(words, self._naming.numbers([row[1] for row in found])))
        is_known = rows >= 0
        said = naming.numbers([row[2] for row in compress(found, is_known)])
        keys = paired(words[is_known], said)
        entries.add(keys, entries.sources[rows[is_known]], entries.priors[rows[is_known]])

    def _add_other_starts(self, kind: str) -> None:
        if kind == "seen":
            return
        observed, phonetizer = self._observed, self._phonetizer
        others = self._language.at_start(map(attrgetter("word"), observed.tokens))
        found = {n: word for n, word in others.items() if self._is_open[n]}
        phonetizer.learn(found.values())
        indexes = [n for n, word in found.items() if not phonetizer.words[word].reason]
        if indexes:
            forms = [phonetizer.words[found[n]].form for n in indexes]
            self._add_forms(forms, np.array(indexes), "usual", _OTHER_START)

    def _guesses(self, indexes: Integers, kind: str) -> tuple[Integers, Integers, Floats]:
        """Keys, sources and priors. An entry is as likely as all the readings that are said so."""
        assert self._guessing
        typed = Numbering[str]()
        numbers = typed.numbers(map(attrgetter("typed"), picked(self._observed.tokens, indexes)))
        readings = readings_of(self._guessing, self._phonetizer, typed.met, kind)
        found = self._of_forms(readings.forms, kind)
        keys = paired(readings.owners[found.forms], found.said)
        keys, rows = np.unique(keys, return_inverse=True)
        priors = np.bincount(rows, readings.shares[found.forms] * found.worths, len(keys))
        owners, said = unpaired(keys)
        # A typed word may stand under several headwords.
        words = self._words[indexes] * len(SOURCES) + self._observed.sources[indexes]
        numbers, words = unpaired(distinct(paired(numbers, words)))
        holders, rows = rows_of(owners, numbers)
        words, sources = np.divmod(words[holders], len(SOURCES))
        return paired(words, said[rows]), sources, np.clip(priors[rows].round(6), FAINT, 1)

    def _add_forms(self, forms: Iterable[str], indexes: Integers, kind: str, prior: float) -> None:
        """Add the ways to say each form, under the headword of the observed one at its index."""
        numbers = (known := Numbering[str]()).numbers(forms)
        found = self._of_forms(known.met, kind)
        holders, rows = rows_of(found.forms, numbers)
        keys = paired(self._words[indexes[holders]], found.said[rows])
        self._entries.add(keys, self._observed.sources[indexes[holders]], prior)

    def _of_forms(self, forms: list[str], kind: str) -> Variants:
        return variants_of(self._phonetizer, forms, frames(self._phonetizer, kind), self._naming)
