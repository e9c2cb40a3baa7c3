"""Vowels from the text2tashkeel model, held to the writer's own letters and marks."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib import import_module
from unicodedata import normalize

from lexgen.arabic.guessers.guesser import Guesser
from lexgen.arabic.guessers.learning import WordCounts, in_full, is_vowelled
from lexgen.arabic.guessers.readings import candidates
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import bare
from lexgen.errors import LexgenError

_WINDOW, _MARGIN = 60, 6  # words given to the model at once, and those on each side for context


class NeuralGuesser(Guesser):
    """The model chooses in context. The morphology stands in wherever its answer cannot be used."""

    def __init__(
        self,
        *,
        counts: WordCounts | None = None,
        corrections: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        super().__init__(counts=counts, corrections=corrections)
        try:
            self._model = import_module("text2tashkeel").Diacritizer()
        except ImportError:
            remedy = "run `pip install 'lexgen[neural]'`, or use --guess morphology"
            raise LexgenError(f"--guess neural needs text2tashkeel; {remedy}") from None
        self._usable = cache(self._make_usable)

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        return [self._revise(phrase, self._guess(phrase)) for phrase in phrases]

    def _revise(self, phrase: Sequence[str], found: list[str | None]) -> list[str | None]:
        # The model does better on letters that the morphology has put right.
        words = [(n, bare(reading)) for n, reading in enumerate(found) if reading]
        for start in range(0, len(words), _WINDOW):
            margin = min(start, _MARGIN)
            window = words[start - margin : start + _WINDOW + _MARGIN]
            answers = self._model.diacritize(" ".join(letters for _, letters in window)).split()
            if len(answers) == len(window):
                pairs = list(zip(window, answers, strict=True))[margin : margin + _WINDOW]
                for (n, letters), answer in pairs:
                    found[n] = self._usable(phrase[n], letters, answer) or found[n]
        return found

    def _make_usable(self, word: str, letters: str, answer: str) -> str | None:
        answer = normalize("NFC", answer)
        if self.is_corrected(word) or bare(answer) != letters or not is_vowelled(answer):
            return None
        full = in_full(answer)
        if not _is_listed(answer) and _is_listed(word):
            return None  # the model made up a word where a real one fits
        agreement, text = Typed(word).fit(full.text) if full else (0, "")
        return text if agreement else None


def _is_listed(word: str) -> bool:
    return any(candidate.listed for candidate in candidates(word)[:1])
