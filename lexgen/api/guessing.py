"""A guesser as the options ask for it, with the user's own text and corrections."""

from collections.abc import Iterable
from typing import TypedDict

from lexgen.arabic.guessers.guesser import Guesser
from lexgen.errors import LexgenError
from lexgen.files.paths import StrPath, each_path

_GUESSERS = ("morphology", "neural")


class GuessOptions(TypedDict, total=False):
    """Each is the command line's option of the same name."""

    guess: str
    learn_from: StrPath | Iterable[StrPath]
    corrections: StrPath


def prepare_guesser(options: GuessOptions) -> Guesser:
    if unknown := sorted(set(options) - set(GuessOptions.__annotations__)):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    name = options.get("guess", _GUESSERS[0])
    if name not in _GUESSERS:
        raise LexgenError(f"guess cannot be {name!r}; choose one of {', '.join(_GUESSERS)}")
    counts = corrections = None
    if (path := options.get("corrections")) is not None:
        from lexgen.arabic.guessers.training import read_corrections

        corrections = read_corrections(path)
    if sources := options.get("learn_from"):
        from lexgen.arabic.guessers.training import count_words

        counts = count_words(each_path(sources)) or None
    if name == "neural":
        from lexgen.arabic.guessers.neural import NeuralGuesser

        return NeuralGuesser(counts=counts, corrections=corrections)
    return Guesser(counts=counts, corrections=corrections)
