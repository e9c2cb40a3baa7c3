"""Stages that write a word's syllables and stress among its codes, and take them out again."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from lexgen.phonology.phones import STRESS_MARKS, without_stress
from lexgen.phonology.prosody import BOUNDARY
from lexgen.phonology.stress import stressed
from lexgen.phonology.syllables import Syllabifier
from lexgen.rules.compiler import CompiledRule
from lexgen.rules.expressions import PAUSE_ANSWER, Questions, Side, for_each
from lexgen.rules.stage import Stage, Step, Steps, Watch

if TYPE_CHECKING:
    from lexgen.rules.bulk.words import Neighbours, WordArray

_SYLLABLES = CompiledRule("syllables", "a dot starts each syllable", "", ())
_STRESS = CompiledRule("stress", "a mark stands before each stressed vowel", "", ())
# A word that ends in a consonant takes no other, and so is like a pause to the word after it.
_CLOSED = PAUSE_ANSWER


class Marking(Stage):
    def __init__(
        self, syllabifier: Syllabifier, *, forget: bool, stress: bool, boundaries: bool
    ) -> None:
        """`forget` drops the stress marks that a word has; the other two add marks."""
        super().__init__((), Questions())
        self._syllabifier = syllabifier
        self._forget, self._stress, self._boundaries = forget, stress, boundaries
        self._marked = cache(self._mark)
        self.heeds_words = boundaries and syllabifier.prosody.across_words
        self.knows_pauses = not self.heeds_words

    def answers(self, words: Sequence[str]) -> tuple[dict[str, str], dict[str, str]]:
        nothing = dict.fromkeys(words, "")
        if not self.heeds_words:
            return nothing, nothing
        ends = (self._syllabifier.end(word.replace(BOUNDARY, "")) for word in words)
        return {
            w: "" if end.takes else _CLOSED for w, end in zip(words, ends, strict=True)
        }, nothing

    def answers_of_array(self, words: WordArray) -> tuple[Neighbours, Neighbours]:
        from lexgen.phonology.bulk import ends_in_nucleus
        from lexgen.rules.bulk.words import Neighbours

        nothing = Neighbours.of("", len(words.starts))
        if self.heeds_words and self._is_plain(words) and BOUNDARY not in words.alphabet:
            is_open = ends_in_nucleus(words, self._syllabifier)
            return Neighbours([_CLOSED, ""], is_open.astype("int64")), nothing
        as_before = self.answers(texts := words.words())[0]
        return Neighbours.of([as_before[text] for text in texts], len(texts)), nothing

    def apply_to_array(self, words: WordArray, watch: Watch = None) -> Steps:
        import numpy as np

        from lexgen.phonology.bulk import may_lend, syllable_starts
        from lexgen.rules.bulk.bits import places_of

        if watch or self._stress or not self._is_plain(words):
            marked, steps = self.apply_to_few(words.words(), words.before.listed(), "", watch)
            words.put(np.arange(len(marked)), marked)
            words.heeds_pause |= self.heeds_words
            return steps
        words.replace(places_of(words.bits(frozenset(BOUNDARY))), 1, "")
        if self._boundaries:
            lenders = may_lend(words, self._syllabifier) & self.heeds_words
            words.heeds_pause |= lenders
            lends = lenders & ~words.before.giving(_CLOSED)
            words.replace(syllable_starts(words, self._syllabifier, lends), 0, BOUNDARY)
        return {}

    def _is_plain(self, words: WordArray) -> bool:
        return self._syllabifier.is_simple and words.alphabet.keys().isdisjoint(STRESS_MARKS)

    def apply_to_few(
        self, words: Sequence[str], before: Side, after: Side, watch: Watch
    ) -> tuple[list[str], Steps]:
        marked = [
            self._marked(word, self._boundaries and answers != _CLOSED)
            for word, answers in zip(words, for_each(before, words), strict=True)
        ]
        rule = _STRESS if self._stress else _SYLLABLES
        if not (watch and watch(rule) and (self._stress or self._boundaries)):
            return marked, {}
        changes = enumerate(zip(words, marked, strict=True))
        return marked, {i: [Step(rule, old, new)] for i, (old, new) in changes if old != new}

    def _mark(self, word: str, after_vowel: bool) -> str:
        cut = self._syllabifier.word
        word = word.replace(BOUNDARY, "")
        if self._forget:
            word = without_stress(word)
        if self._stress:
            word = stressed(cut(word), self._syllabifier.prosody)
        if not self._boundaries:
            # A rule may have deleted a stressed vowel, or put a consonant after its mark.
            is_tidy = self._stress or self._forget
            return word if is_tidy else "".join([syllable.codes for syllable in cut(word)])
        marked = BOUNDARY.join([syllable.codes for syllable in cut(word)])
        # What closes the last syllable of the word before stands ahead of the first dot.
        lent = self._syllabifier.start(word).gives if after_vowel else ""
        return lent + BOUNDARY + marked[len(lent) :] if marked != lent else marked
