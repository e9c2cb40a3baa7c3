"""Words to roots, patterns and features."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial

from lexgen.arabic.analyses import AnalyzedWord, analyzed_word
from lexgen.arabic.morphology.load import default_analyzer, load_analyzer
from lexgen.arabic.written_words import phrases
from lexgen.errors import LexgenError
from lexgen.files.paths import StrPath


def analyze(
    text: str, *, max_analyses: int | None = None, pack: StrPath | None = None
) -> tuple[AnalyzedWord, ...]:
    """Analyse each word of a text on its own. Its marks, if it has any, narrow the choice."""
    return next(analyze_lines([text], max_analyses=max_analyses, pack=pack))


def analyze_lines(
    lines: Iterable[str], *, max_analyses: int | None = None, pack: StrPath | None = None
) -> Iterator[tuple[AnalyzedWord, ...]]:
    """The words of each line. A word that comes again is not analysed again."""
    if max_analyses is not None and max_analyses < 1:
        raise LexgenError(f"max_analyses cannot be {max_analyses}; give a number above 0")
    analyzed = lru_cache(1 << 15)(_analyzer(pack, max_analyses))
    return (
        tuple(analyzed(word.text, word.word) for phrase in phrases(line) for word in phrase)
        for line in lines
    )


def _analyzer(name: StrPath | None, most: int | None) -> Callable[[str, str], AnalyzedWord]:
    if name is None:
        return partial(analyzed_word, default_analyzer(), most)
    from lexgen.api.morphology import pack_with_morphology
    from lexgen.arabic.dialects.analyses import analyzed_dialect_word
    from lexgen.arabic.dialects.load import dialect_analyzer

    if (pack := pack_with_morphology(name)).grammar.name == "dialect":
        return partial(analyzed_dialect_word, dialect_analyzer(pack), most)
    return partial(analyzed_word, load_analyzer(pack.grammar.lineage), most)
