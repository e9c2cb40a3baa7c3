"""Vowels from the text2tashkeel model, held to the writer's own letters and marks."""

from collections.abc import Iterable, Sequence
from functools import cache
from importlib import import_module
from unicodedata import normalize

from lexgen.arabic.guessers.learning import is_vowelled
from lexgen.arabic.guessers.readings import Readings
from lexgen.arabic.morphology.marks import Typed
from lexgen.errors import LexgenError
from lexgen.extras import install_command
from lexgen.text.language import Diacritization, Guesser, Habits
from lexgen.text.letters import bare

_WINDOW, _MARGIN = 60, 6  # words given to the model at once, and those on each side for context


class NeuralGuesser:
    """The model chooses in context. Another guesser stands in where its answer cannot be used."""

    def __init__(self, fallback: Guesser, readings: Readings) -> None:
        self._fallback, self._readings = fallback, readings
        try:
            self._model = import_module("text2tashkeel").Diacritizer()
        except ImportError:
            remedy = f"run `{install_command('neural')}`, or use --guess morphology"
            raise LexgenError(f"--guess neural needs text2tashkeel; {remedy}") from None
        self._usable = cache(self._make_usable)

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        phrases = list(phrases)
        return list(map(self._revise, phrases, self._fallback.guess(phrases)))

    def adopt(self, habits: Habits) -> None:
        self._fallback.adopt(habits)

    def readings(self, word: str) -> list[Diacritization]:
        return self._fallback.readings(word)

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
        if bare(answer) != letters or not is_vowelled(answer):
            return None
        full = self._readings.in_full(answer)
        if not self._is_listed(answer) and self._is_listed(word):
            return None  # the model made up a word where a real one fits
        agreement, text = Typed(word).fit(full.text) if full else (0, "")
        return text if agreement else None

    def _is_listed(self, word: str) -> bool:
        return any(candidate.listed for candidate in self._readings.candidates(word)[:1])
