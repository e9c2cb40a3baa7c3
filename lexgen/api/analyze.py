"""Words to roots, patterns and features."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from lexgen.arabic.analyses import AnalyzedWord, analyzed_word
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.arabic.written_words import phrases
from lexgen.errors import LexgenError


def analyze(text: str, *, max_analyses: int | None = None) -> tuple[AnalyzedWord, ...]:
    """Analyse each word of a text on its own. Its marks, if it has any, narrow the choice."""
    return next(analyze_lines([text], max_analyses=max_analyses))


def analyze_lines(
    lines: Iterable[str], *, max_analyses: int | None = None
) -> Iterator[tuple[AnalyzedWord, ...]]:
    """The words of each line. A word that comes again is not analysed again."""
    if max_analyses is not None and max_analyses < 1:
        raise LexgenError(f"max_analyses cannot be {max_analyses}; give a number above 0")
    analyzed = lru_cache(1 << 15)(partial(analyzed_word, default_analyzer(), max_analyses))
    return (
        tuple(analyzed(word.text, word.word) for phrase in phrases(line) for word in phrase)
        for line in lines
    )
