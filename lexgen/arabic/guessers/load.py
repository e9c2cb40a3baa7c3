"""A guesser as the options ask for it, with the user's own text and corrections."""

from collections.abc import Callable, Sequence

from lexgen.arabic.guessers.mending import MendingGuesser
from lexgen.arabic.guessers.model.weights import load_weights
from lexgen.arabic.guessers.morphological import MorphologyGuesser
from lexgen.arabic.guessers.readings import Readings, readings_for
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.morphology.load import load_analyzer
from lexgen.errors import LexgenError
from lexgen.loader.folders import Folder
from lexgen.loader.formulae import read_formulae
from lexgen.loader.morphology import read_tables
from lexgen.text.language import Guesser, GuesserOptions


def _neural(fallback: Guesser, readings: Readings) -> Guesser:
    from lexgen.arabic.guessers.neural import NeuralGuesser

    return NeuralGuesser(fallback, readings)


# Each is given the morphology's guesser, and its readings.
_GUESSERS: dict[str, Callable[[Guesser, Readings], Guesser]] = {
    "morphology": lambda guesser, _: guesser,
    "neural": _neural,
}


def load_guesser(lineage: Sequence[Folder], options: GuesserOptions) -> Guesser:
    if options.name not in _GUESSERS:
        choices = ", ".join(_GUESSERS)
        raise LexgenError(f"guess cannot be {options.name!r}; choose one of {choices}")
    readings, phrases = readings_for(load_analyzer(lineage)), _set_phrases(lineage)
    make, counts, weights = _GUESSERS[options.name], None, load_weights(lineage)
    if options.learn_from:
        from lexgen.arabic.guessers.training import count_words

        counts = count_words(options.learn_from, readings) or None
    if options.corrections is None:
        own = MorphologyGuesser(readings, phrases, weights, counts)
        return MendingGuesser(make(own, readings), own, phrases)
    from lexgen.arabic.guessers.corrections import CorrectedGuesser, Corrections
    from lexgen.arabic.guessers.training import read_corrections

    corrections = Corrections(read_corrections(options.corrections), readings)
    own = MorphologyGuesser(readings, phrases, weights, counts, corrections.of)
    corrected = CorrectedGuesser(make(own, readings), corrections, own)
    return MendingGuesser(corrected, own, phrases, corrections.of)


def _set_phrases(lineage: Sequence[Folder]) -> SetPhrases:
    """A pack's own come before those that it inherits, and its formulae last."""
    files = reversed(read_tables(lineage, ["phrases"]))
    lines = [" ".join(row.cells) for file in files for row in file.rows()]
    return SetPhrases([*lines, *read_formulae(lineage, [])])
