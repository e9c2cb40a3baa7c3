"""A guesser as the options ask for it, with the user's own text and corrections."""

from collections.abc import Sequence

from lexgen.arabic.guessers.guesser import Guesser
from lexgen.errors import LexgenError
from lexgen.files.paths import StrPath

_GUESSERS = ("morphology", "neural")


def load_guesser(
    name: str = _GUESSERS[0], learn_from: Sequence[StrPath] = (), corrections: StrPath | None = None
) -> Guesser:
    if name not in _GUESSERS:
        raise LexgenError(f"guess cannot be {name!r}; choose one of {', '.join(_GUESSERS)}")
    counts = readings = None
    if corrections is not None:
        from lexgen.arabic.guessers.training import read_corrections

        readings = read_corrections(corrections)
    if learn_from:
        from lexgen.arabic.guessers.training import count_words

        counts = count_words(learn_from) or None
    if name == "neural":
        from lexgen.arabic.guessers.neural import NeuralGuesser

        return NeuralGuesser(counts=counts, corrections=readings)
    return Guesser(counts=counts, corrections=readings)
