"""Counts of words and pairs of words in a user's own vowelled text."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from lexgen.arabic.guessers.candidates import Candidate
from lexgen.arabic.guessers.readings import Readings
from lexgen.arabic.morphology.marks import Typed, completed, contradicts_itself
from lexgen.arabic.morphology.script import is_arabic, loose
from lexgen.text.letters import ENDINGS, FATHATAN, KASRA, SHADDA, SUKUN, TANWIN, VOWELS, bare

_TRUST = 0.7  # how many sightings the morphology's own opinion is worth
_OWN_ENDING = 0.25  # the part of a sighting that goes to its ending; the rest goes to its stem
_PAIR = 6.0  # how much likelier each sighting beside the same neighbour makes a reading
_ENDINGS = ENDINGS + SHADDA
_LETTER = "[ء-ئب-غف-وي]"
# As most words of a guesser are. It spares them the slower test.
_PLAINLY_VOWELLED = re.compile(
    f"(?=[^{VOWELS}]*[{VOWELS}][{_ENDINGS}اى]*{_LETTER})"
    f"(?:{_LETTER}(?:[{VOWELS}]{SHADDA}?[وي]?|{SUKUN})|[اآ]|(?<=[ا{KASRA}])ل(?=.[{VOWELS}]{SHADDA}))*"
    f"(?:ى|{_LETTER}(?:{FATHATAN}{SHADDA}?[اى]|[{TANWIN}]?{SHADDA}?))?"
)


def is_vowelled(word: str) -> bool:
    """It has vowels, and those that it lacks go without saying."""
    if _PLAINLY_VOWELLED.fullmatch(word):
        return True
    stem = word.rstrip(_ENDINGS + "اى")
    has_vowels = any(mark in VOWELS for mark in (stem if len(bare(stem)) > 2 else word))
    return has_vowels and not contradicts_itself(word) and completed(word) is not None


class WordCounts:
    def __init__(self, readings: Readings) -> None:
        self._in_full = readings.in_full
        self._words: dict[str, Counter[str]] = {}
        self._pairs: Counter[tuple[str, str]] = Counter()

    def add(self, phrases: Iterable[Sequence[str]]) -> int:
        """Count a text; gives the number of its distinct vowelled words."""
        words: Counter[str] = Counter()
        for phrase in phrases:
            words.update(phrase)
            self._pairs.update(pairwise(phrase))
        vowelled = [word for word in words if is_arabic(word) and is_vowelled(word)]
        for word in vowelled:
            self._words.setdefault(loose(word), Counter())[word] += words[word]
        return len(vowelled)

    def __bool__(self) -> bool:
        return bool(self._words)

    def _spellings(self, word: str) -> dict[str, int]:
        """The vowelled words seen that have this word's letters, or that it could be a slip for."""
        seen = self._words.get(loose(word)) or Counter()
        letters = bare(word)
        return {
            other: count
            for other, count in seen.items()
            if all(a == b or a in "اىه" for a, b in zip(letters, bare(other), strict=True))
        }

    def reweigh(self, word: str, known: list[Candidate]) -> list[Candidate]:
        typed = Typed(word)
        seen: Counter[str] = Counter()
        total = sum(candidate.weight for candidate in known)
        found = [c._replace(weight=_TRUST * c.weight / total) for c in known]
        for other, count in self._spellings(word).items():
            if (full := self._in_full(other)) and typed.fit(full.text)[0]:
                seen[full.text] += count if bare(other) == typed.letters else 1
                if all(candidate.text != full.text for candidate in found):
                    found.append(full._replace(weight=1e-3))
        if not seen:
            return known
        for share, name in (1 - _OWN_ENDING, _stem), (_OWN_ENDING, str):
            counts: Counter[str] = Counter()
            weights: dict[str, float] = {}
            for text, count in seen.items():
                counts[name(text)] += count
            for c in found:
                weights[name(c.text)] = weights.get(name(c.text), 0) + c.weight
            found = [
                c._replace(
                    weight=c.weight * (1 + share * counts[name(c.text)] / weights[name(c.text)])
                )
                for c in found
            ]
        return sorted(found, key=lambda candidate: -candidate.weight)

    def beside(self, before: str, word: str, after: str) -> dict[str, float]:
        """A factor for each reading of the word that was seen with one of these neighbours."""
        factors: dict[str, float] = {}
        lefts, rights = self._spellings(before), self._spellings(after)
        for other in self._spellings(word):
            left = sum(self._pairs.get((one, other), 0) for one in (*lefts, bare(before)))
            right = sum(self._pairs.get((other, one), 0) for one in (*rights, bare(after)))
            if (left or right) and (full := self._in_full(other)):
                factor = (1 + _PAIR * left) * (1 + _PAIR * right / 3)
                factors[full.text] = factors.get(full.text, 1) + factor - 1
        return factors


def _stem(text: str) -> str:
    return text.rstrip(_ENDINGS)
