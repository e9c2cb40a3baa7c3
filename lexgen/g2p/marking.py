"""Stages that write a word's syllables and stress among its codes, and take them out again."""

from collections.abc import Callable, Sequence
from functools import cache

from lexgen.phonology.phones import without_stress
from lexgen.phonology.prosody import BOUNDARY
from lexgen.phonology.stress import stressed
from lexgen.phonology.syllables import Syllabifier
from lexgen.rules.compiler import CompiledRule
from lexgen.rules.expressions import PAUSE_ANSWER, Questions
from lexgen.rules.stage import Side, Stage, Step, for_each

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

    def answers(self, words: Sequence[str]) -> tuple[dict[str, str], dict[str, str]]:
        nothing = dict.fromkeys(words, "")
        if not (self._boundaries and self._syllabifier.prosody.across_words):
            return nothing, nothing
        ends = (self._syllabifier.end(word.replace(BOUNDARY, "")) for word in words)
        return {
            w: "" if end.takes else _CLOSED for w, end in zip(words, ends, strict=True)
        }, nothing

    def apply(
        self,
        words: Sequence[str],
        before: Side = "",
        after: Side = "",
        watch: Callable[[CompiledRule], object] | None = None,
    ) -> tuple[list[str], dict[int, list[Step]]]:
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
