"""What a user's own corrections and vowelled text say of a dialect's words."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from lexgen.arabic.dialects.analyzer import DialectAnalyzer
from lexgen.arabic.dialects.marking import as_typed
from lexgen.arabic.dialects.notation import as_listed
from lexgen.arabic.dialects.typed_marks import differences, is_marked_in_full
from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.script import cells, is_arabic, loose
from lexgen.text.letters import bare

_OF_CORRECTION = "1e6"  # its weight as a stem, with which it wins behind any clitics


class OwnReadings:
    def __init__(self, analyzer: DialectAnalyzer, corrections: Mapping[str, Sequence[str]]) -> None:
        self._analyzer = analyzer
        self._corrections = {loose(word): readings for word, readings in corrections.items()}
        self._seen: dict[str, Counter[str]] = {}
        self._fitting = cache(self._find_fitting)
        for readings in corrections.values():
            self._list(readings[0])

    def count(self, words: Iterable[str]) -> int:
        """Gives the number of distinct vowelled words among them."""
        counts = Counter(words)
        vowelled = [word for word in counts if is_arabic(word) and is_marked_in_full(cells(word))]
        for word in vowelled:
            self._seen.setdefault(bare(word), Counter())[word] += counts[word]
        return len(vowelled)

    def reweighed(self, word: str, shares: dict[str, float]) -> dict[str, float]:
        """Each sighting counts for more than the guesser's own opinion."""
        if word not in self._seen:
            return shares
        found = dict(shares)
        for text, share in self._sounded(self._seen[word]).items():
            found[text] = found.get(text, 0) + 2 * share
        return found

    def corrected(self, word: str) -> list[tuple[str, float]]:
        """Nothing if the word is not corrected, or if its own marks say otherwise."""
        return self._fitting(word) if self._corrections and loose(word) in self._corrections else []

    def _find_fitting(self, word: str) -> list[tuple[str, float]]:
        given, typed = self._corrections[loose(word)], cells(tidy(word))
        fitting = [
            reading
            for reading in given
            if len(own := list(map("".join, cells(tidy(reading))))) == len(typed)
            and differences(own, typed)[0]
        ]
        found = self._sounded({reading: 0.5**rank for rank, reading in enumerate(fitting)})
        total = sum(found.values())
        return [(text, share / total) for text, share in found.items()]

    def _sounded(self, weights: Mapping[str, float]) -> dict[str, float]:
        """Vowelled words as they stand, with each sound that their consonants may have."""
        found: dict[str, float] = {}
        for word, weight in weights.items():
            for text, share in self._analyzer.as_marked(word):
                found[text] = found.get(text, 0) + weight * share
        return found

    def _list(self, reading: str) -> None:
        """A noun that is corrected is so with clitics too."""
        best = self._analyzer.readings(reading)[:1]
        setting = best[0].setting if best else None
        if not setting or (setting.host == "noun" and not setting.before):
            said = as_listed(as_typed(cells(tidy(reading))))
            row = {"word": bare(reading), "said": said, "kind": "noun", "tags": ""}
            self._analyzer.stems.add(row | {"weight": _OF_CORRECTION})
