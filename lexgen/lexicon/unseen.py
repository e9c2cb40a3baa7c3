"""The entries that a word has although the corpus does not show them."""

from collections.abc import Sequence
from itertools import compress, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, Numbering, picked, spread
from lexgen.lexicon.entries import Entries, Naming, keys_of, surenesses
from lexgen.lexicon.listener import Heard
from lexgen.lexicon.transcriber import Transcriber
from lexgen.lexicon.variants import counterparts, frames, readings_of, variants_of
from lexgen.packs.phonetizer import Phonetizer

FAINT = 1e-4  # the least prior


class _Owners(NamedTuple):
    """Each form of each headword."""

    forms: Sequence[str]
    words: Integers
    sources: Integers


class Unseen:
    def __init__(
        self,
        entries: Entries,
        naming: Naming,
        transcriber: Transcriber,
        heard: list[Heard],
        words: Integers,
    ) -> None:
        """`heard` are the tokens that may have more entries, and `words` their headwords."""
        self._entries, self._naming = entries, naming
        self._guessing, self._phonetizer = transcriber.guessing, transcriber.phonetizer
        self._heard, self._words = heard, words

    def add_variants(self, kind: str) -> None:
        is_guessed = np.fromiter(map(attrgetter("token.typed"), self._heard), bool)
        sure = list(map(attrgetter("word"), compress(self._heard, (~is_guessed).tolist())))
        forms, sources = (list(map(attrgetter(name), sure)) for name in ("form", "source"))
        owners = _Owners(forms, self._words[~is_guessed], surenesses(sources))
        rows, keys, _ = self._variants(owners, kind)
        self._entries.add(keys, owners.sources[rows])
        if is_guessed.any():
            self._add_readings(np.flatnonzero(is_guessed), kind)

    def add_counterparts(self, other: Phonetizer, naming: Naming) -> None:
        """Add how another pack, or another choice of rules, says each entry."""
        headwords: dict[str, set[int]] = {}
        for heard, word in zip(self._heard, self._words.tolist(), strict=True):
            headwords.setdefault(heard.token.word, set()).add(word)
        found = [
            (word, ours, theirs)
            for written, ours, theirs in counterparts(self._phonetizer, other, list(headwords))
            for word in headwords[written]
        ]
        entries, words = self._entries, np.array([word for word, _, _ in found], np.int64)
        rows = entries.rows(keys_of(words, self._naming.numbers(ours for _, ours, _ in found)))
        known = np.flatnonzero(rows >= 0)
        keys = keys_of(words[known], naming.numbers(t for _, _, t in picked(found, known)))
        entries.add(keys, entries.sources[rows[known]], entries.priors[rows[known]])

    def _add_readings(self, indexes: Integers, kind: str) -> None:
        """A guess's entry is as likely as all the readings that can be said in that way."""
        owners, shares = self._readings(indexes, kind)
        rows, keys, worths = self._variants(owners, kind)
        sources, parts = owners.sources[rows], shares[rows] * worths
        order = np.lexsort((parts, sources, keys))  # so that sums are always rounded alike
        keys, sources = keys[order], sources[order]
        starts = np.flatnonzero(np.diff(keys, prepend=-1) | np.diff(sources, prepend=-1))
        priors = np.clip(np.add.reduceat(parts[order], starts).round(6), FAINT, 1)
        self._entries.add(keys[starts], sources[starts], priors)

    def _readings(self, indexes: Integers, kind: str) -> tuple[_Owners, Floats]:
        assert self._guessing
        pairs = zip(picked(self._heard, indexes), self._words[indexes].tolist(), strict=True)
        guessed = sorted({(heard.token.typed, word, heard.word.source) for heard, word in pairs})
        readings = readings_of(self._guessing, self._phonetizer, {g[0] for g in guessed}, kind)
        shares: dict[tuple[str, int, str], float] = {}
        for typed, word, source in guessed:
            forms = readings[typed]
            shares.update(
                zip(zip(forms, repeat(word), repeat(source)), forms.values(), strict=True)
            )
        owners = _Owners(
            [form for form, _, _ in shares],
            np.array([word for _, word, _ in shares], np.int64),
            surenesses(source for _, _, source in shares),
        )
        return owners, np.fromiter(shares.values(), np.float64)

    def _variants(self, owners: _Owners, kind: str) -> tuple[Integers, Integers, Floats]:
        """For each way to say each owner's form: the owner's index, an entry's key, its worth."""
        forms: Numbering[str] = Numbering()
        numbers = forms.numbers(owners.forms)
        found = variants_of(self._phonetizer, forms.met, frames(self._phonetizer, kind))
        sizes = np.bincount(found.forms, minlength=len(forms))
        ways = spread((np.cumsum(sizes) - sizes)[numbers], sizes[numbers])
        rows = np.repeat(np.arange(len(numbers)), sizes[numbers])
        keys = keys_of(owners.words[rows], self._naming.numbers(found.codes)[ways])
        return rows, keys, found.worths[ways]
