"""The grammar of a dialect: its own morphology and numbers, with standard Arabic's beside them."""

from collections.abc import Iterable, Sequence

from lexgen.arabic.abbreviations import AbbreviationRow, pack_abbreviations
from lexgen.arabic.dialects.notation import as_written
from lexgen.arabic.dialects.numbers import DialectNumbers, without_ending
from lexgen.arabic.language import Arabic
from lexgen.loader.morphology import dialect_tables
from lexgen.loader.pack import Pack
from lexgen.text.language import Abbreviation, Guesser, GuesserOptions, Habits, Mending


class _WithoutEndings(AbbreviationRow):
    def words(self, before: Sequence[str]) -> list[str]:
        return list(map(without_ending, super().words(before)))


class Dialect(Arabic):
    def __init__(self, pack: Pack) -> None:
        super().__init__(pack)
        self._pack, self.numbers = pack, DialectNumbers(pack)

    def abbreviations(self) -> Sequence[Abbreviation]:
        return [_WithoutEndings(*row) for row in pack_abbreviations(self._lineage)]

    def guesser(self, options: GuesserOptions) -> Guesser:
        from lexgen.arabic.dialects.load import dialect_guesser

        return dialect_guesser(self._pack, options)

    def written(self, reading: str) -> str:
        return as_written(reading)

    def other_variety(self, uses: Iterable[tuple[str, int]], tokens: int) -> str:
        return ""

    def is_doubtful(self, word: str, habits: Habits) -> bool:
        return True

    def doubts_marks(self, habits: Habits) -> bool:
        return False  # the rules send every word to the guesser

    def mending(self, typed: str, reading: str) -> Mending | None:
        from lexgen.arabic.dialects.typed_marks import are_kept
        from lexgen.arabic.mendings import SET_ASIDE

        found = super().mending(typed, written := as_written(reading))
        if found and found.name in ("hesitation", "stretched"):
            return found
        return None if typed.isalpha() or are_kept(typed, written) else SET_ASIDE

    def forget(self) -> None:
        from lexgen.arabic.dialects.load import standard_words

        standard_words.cache_clear()
        super().forget()

    def at_start(self, words: Iterable[str]) -> dict[int, str]:
        return {}

    def check_tables(self) -> None:
        super().check_tables()
        if not all(file.is_shipped for file in dialect_tables(self._lineage)):
            self.guesser(GuesserOptions())
