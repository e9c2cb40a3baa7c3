"""The grammar of standard Arabic: its numbers, abbreviations and morphology."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from lexgen.arabic.abbreviations import pack_abbreviations
from lexgen.arabic.hesitations import hesitation
from lexgen.arabic.numerals import ArabicNumbers
from lexgen.loader.folders import Folder
from lexgen.loader.morphology import read_tables
from lexgen.loader.pack import Pack
from lexgen.text.language import (
    Abbreviation,
    Guesser,
    GuesserOptions,
    Habits,
    Language,
    Mending,
    SpellingModel,
)


class Arabic(Language):
    numbers = ArabicNumbers()
    guesses = True

    def __init__(self, pack: Pack) -> None:
        self._lineage = pack.grammar.lineage

    def abbreviations(self) -> Sequence[Abbreviation]:
        return pack_abbreviations(self._lineage)

    def guesser(self, options: GuesserOptions) -> Guesser:
        from lexgen.arabic.guessers.load import load_guesser

        return load_guesser(self._lineage, options)

    def finish_reading(self) -> None:
        from lexgen.arabic.recent import forget_recent

        forget_recent()

    def forget(self) -> None:
        from lexgen.arabic.guessers.readings import readings_for
        from lexgen.arabic.morphology.load import forget_analyzers

        readings_for.cache_clear()
        forget_analyzers()

    def habits(self, sample: Sequence[str]) -> Habits:
        if len(sample) == 1 and sample[0].count(" ") < 3:  # spares a quick answer the import
            return ()
        from lexgen.arabic.habits import habits_of

        return habits_of(sample)

    def other_variety(self, uses: Iterable[tuple[str, int]], tokens: int) -> str:
        from lexgen.arabic.dialects.recognition import dialect_warning

        return dialect_warning(uses, tokens)

    def is_doubtful(self, word: str, habits: Habits) -> bool:
        return word in ("و", "ب", "ك", "ل") or (
            word.endswith("ى") and ("dotless-ya", "usual") in habits
        )

    def doubts_marks(self, habits: Habits) -> bool:
        # The rules read ى for ي, but no other plain spelling.
        return any(
            rate == "usual" and name not in ("dotless-ya", "classical") for name, rate in habits
        )

    def mending(self, typed: str, reading: str) -> Mending | None:
        return self._mending_of(typed, reading)

    @cached_property
    def _mending_of(self) -> Callable[[str, str], Mending | None]:
        from lexgen.arabic.mendings import mending_of

        return mending_of

    def as_corrections(self, typed: str, readings: Iterable[str]) -> list[str]:
        return [text for text in readings if self._correction_fault(typed, text) is None]

    @cached_property
    def _correction_fault(self) -> Callable[[str, str], object]:
        from lexgen.arabic.guessers.training import correction_fault

        return correction_fault

    def hesitates(self, word: str) -> bool:
        return len(word) > 1 and bool(hesitation(word))

    def is_fragment(self, letters: str, following: str) -> bool:
        from lexgen.arabic.fragments import is_fragment

        return is_fragment(letters, following, self._lineage)

    def proclitic(self, letters: str, sound: str) -> str:
        from lexgen.arabic.proclitics import before_sound

        return before_sound(letters, sound)

    def at_start(self, words: Iterable[str]) -> dict[int, str]:
        # The grammar drops the hamza of ائتلاف there, and people say it.
        noun = re.compile("[اٱ]\u0650?ئ\u0652?(ت\u0650.\u064e?ا.*)")
        found = ((n, noun.match(word)) for n, word in enumerate(words) if "ئ" in word)
        return {n: f"إ\u0650ي{match[1]}" for n, match in found if match}

    def check_tables(self) -> None:
        if not all(file.is_shipped for file in read_tables(self._lineage)):
            self.abbreviations()
            self.guesser(GuesserOptions())

    def spelling_model(self) -> SpellingModel:
        return spelling_model_of(self._lineage)


def spelling_model_of(lineage: Sequence[Folder]) -> SpellingModel:
    from lexgen.arabic.guessers.homophones import Homophones, trigram_counts
    from lexgen.arabic.morphology.load import load_analyzer

    homophones = Homophones(load_analyzer(lineage))
    return SpellingModel(trigram_counts(), homophones.spelling_cost, homophones.is_known)
