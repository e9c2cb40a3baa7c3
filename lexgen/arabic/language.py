"""The grammar of standard Arabic: its numbers, abbreviations and morphology."""

from collections.abc import Sequence

from lexgen.arabic.abbreviations import pack_abbreviations
from lexgen.arabic.numerals import ArabicNumbers
from lexgen.loader.folders import Folder
from lexgen.loader.morphology import read_tables
from lexgen.loader.pack import Pack
from lexgen.text.language import Abbreviation, Guesser, GuesserOptions, Language, SpellingModel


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

    def check_tables(self) -> None:
        if not all(file.is_shipped for file in read_tables(self._lineage)):
            self.abbreviations()
            self.guesser(GuesserOptions())

    def spelling_model(self) -> SpellingModel:
        return spelling_model_of(self._lineage)


def spelling_model_of(lineage: Sequence[Folder]) -> SpellingModel:
    from lexgen.arabic.guessers.homophones import Homophones
    from lexgen.arabic.morphology.load import load_analyzer

    homophones = Homophones(load_analyzer(lineage))
    return SpellingModel(homophones.sample_words(), homophones.spelling_cost)
