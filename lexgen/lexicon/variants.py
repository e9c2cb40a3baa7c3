"""The entries that a word has although the corpus does not show them."""

from itertools import compress
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Floats, Integers, Numbering, paired, picked
from lexgen.lexicon.entries import FAINT, Entries
from lexgen.lexicon.frames import counterparts, frames, readings_of, variants_of
from lexgen.lexicon.observed import ObservedForms
from lexgen.lexicon.pronunciations import Naming
from lexgen.rules.bulk.bits import spread

_OTHER_START = 0.3  # its prior
_WORDS_TOGETHER = 2048  # headwords; the readings of all would take too much memory


class _Owners(NamedTuple):
    """Each form of each headword."""

    forms: list[str]
    words: Integers
    sources: Integers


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
        forms = list(map(attrgetter("form"), picked(observed.words, sure)))
        owners = _Owners(forms, self._words[sure], observed.sources[sure])
        rows, keys, _ = self._variants(owners, kind)
        self._entries.add(keys, owners.sources[rows])
        guessed = np.flatnonzero(self._is_open & observed.is_guessed)
        blocks = self._words[guessed] // _WORDS_TOGETHER
        if found := [self._guesses(guessed[blocks == n], kind) for n in np.unique(blocks)]:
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
            owners = _Owners(forms, self._words[indexes], observed.sources[indexes])
            rows, keys, _ = self._variants(owners, "usual")
            self._entries.add(keys, owners.sources[rows], _OTHER_START)

    def _guesses(self, indexes: Integers, kind: str) -> tuple[Integers, Integers, Floats]:
        """Keys, sources and priors. An entry is as likely as all the readings that are said so."""
        owners, shares = self._readings(indexes, kind)
        rows, keys, worths = self._variants(owners, kind)
        sources, parts = owners.sources[rows], shares[rows] * worths
        order = np.lexsort((parts, sources, keys))  # so that sums are always rounded alike
        keys, sources = keys[order], sources[order]
        starts = np.flatnonzero(np.diff(keys, prepend=-1) | np.diff(sources, prepend=-1))
        priors = np.clip(np.add.reduceat(parts[order], starts).round(6), FAINT, 1)
        return keys[starts], sources[starts], priors

    def _readings(self, indexes: Integers, kind: str) -> tuple[_Owners, Floats]:
        """The forms of the guessed words, and how likely each is for its word."""
        assert self._guessing
        bare = [token.typed for token in picked(self._observed.tokens, indexes)]
        readings = readings_of(self._guessing, self._phonetizer, set(bare), kind)
        words, sources = self._words[indexes].tolist(), self._observed.sources[indexes].tolist()
        shares = {
            (form, word, source): share
            for typed, word, source in sorted(set(zip(bare, words, sources, strict=True)))
            for form, share in readings[typed].items()
        }
        numbers = np.array([key[1:] for key in shares], np.int64).reshape(-1, 2).T
        owners = _Owners([form for form, _, _ in shares], *numbers)
        return owners, np.fromiter(shares.values(), np.float64)

    def _variants(self, owners: _Owners, kind: str) -> tuple[Integers, Integers, Floats]:
        """For each way to say each owner's form: the owner's index, an entry's key, its worth."""
        phonetizer, naming, forms = self._phonetizer, self._naming, Numbering[str]()
        numbers = forms.numbers(owners.forms)
        found = variants_of(phonetizer, forms.met, frames(phonetizer, kind), naming)
        sizes = np.bincount(found.forms, minlength=len(forms))
        ways = spread((np.cumsum(sizes) - sizes)[numbers], sizes[numbers])
        rows = np.repeat(np.arange(len(numbers)), sizes[numbers])
        keys = paired(owners.words[rows], found.said[ways])
        return rows, keys, found.worths[ways]
