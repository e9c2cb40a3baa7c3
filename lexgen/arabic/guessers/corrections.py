"""A user's own readings, which win over every guess."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from lexgen.arabic.guessers.candidates import Candidate
from lexgen.arabic.guessers.readings import Readings, fitting
from lexgen.arabic.morphology.affixes import Prefix
from lexgen.arabic.morphology.script import loose
from lexgen.arabic.morphology.spelling import with_proclitics
from lexgen.text.language import Diacritization, Guesser, Habits
from lexgen.text.letters import ENDINGS, bare


class Corrections:
    """`given` holds the vowelled forms of each bare word, the usual one first."""

    def __init__(self, given: Mapping[str, Sequence[str]], readings: Readings) -> None:
        self._words, self._readings = given, readings
        self._slips = {loose(word): word for word in given}
        self.of = cache(self._find)

    def _given(self, letters: str) -> Sequence[str]:
        if letters not in self._words:
            meant = self._slips.get(loose(letters), letters)
            if all(a == b or a in "اى" for a, b in zip(letters, meant, strict=True)):
                letters = meant
        return self._words.get(letters, ())

    def _find(self, word: str) -> list[Candidate]:
        """Nothing if the word is not corrected, or if its own marks say otherwise."""
        letters = bare(word)
        for prefix, start in self._readings.names.prefixes(letters):
            found = []
            for rank, given in enumerate(self._given(letters[start:])):
                own = (
                    self._attached(prefix, given)
                    if not start or self._is_cut_so(word, prefix)
                    else []
                )
                total = sum(candidate.weight for candidate in own) * 2**rank
                found += [c._replace(weight=c.weight / total) for c in own]
            if found := fitting(word, found):
                return found
        return []

    def _is_cut_so(self, word: str, prefix: Prefix) -> bool:
        """The word's first letters are these proclitics, or nothing known speaks against it."""
        best = self._readings.candidates(word)[:1]
        return not (best and best[0].listed) or best[0].proclitics == prefix.parts

    def _attached(self, prefix: Prefix, given: str) -> list[Candidate]:
        full = self._readings.in_full(given)
        if full is None:
            return []
        stem = full.text.rstrip(ENDINGS)
        has_ending = given.rstrip(ENDINGS) != given
        is_governed = prefix.article or "preposition" in prefix.tags
        if has_ending and not is_governed:
            return [full._replace(text=with_proclitics(prefix.clitics, False, full.text))]
        # A reading that has no ending takes each that the morphology gives it.
        text = with_proclitics(prefix.clitics, prefix.article, stem)
        known = [
            c
            for c in self._readings.candidates(text)
            if c.listed and c.text.rstrip(ENDINGS) == text
        ]
        if known or (
            is_governed
            and any(c.listed for c in self._readings.candidates(given)[:1])
            and has_ending
        ):
            return known
        return self._readings.names.declined(
            full.text if has_ending and not prefix.article else stem, prefix
        )


class CorrectedGuesser:
    """Any guesser, with a user's corrections over it."""

    def __init__(self, guesser: Guesser, corrections: Corrections, own: Guesser) -> None:
        """`own` has the corrections as its candidates, and so finds their endings in context."""
        self._guesser, self._own = guesser, own
        self._corrected = corrections.of

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        phrases = list(phrases)
        guesses = self._guesser.guess(phrases)
        chosen = [n for n, phrase in enumerate(phrases) if any(map(self._corrected, phrase))]
        for n, own in zip(chosen, self._own.guess(phrases[n] for n in chosen), strict=True):
            for place, word in enumerate(phrases[n]):
                if self._corrected(word):
                    guesses[n][place] = own[place]
        return guesses

    def readings(self, word: str) -> list[Diacritization]:
        return (self._own if self._corrected(word) else self._guesser).readings(word)

    def adopt(self, habits: Habits) -> None:
        self._guesser.adopt(habits)  # which falls back on `own`
