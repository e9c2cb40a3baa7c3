"""Words to roots, patterns and features, and back."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial

from lexgen.arabic.morphology.analyzer import MOST_LETTERS, Form, Reach, shared_analyzer
from lexgen.arabic.morphology.description import features_of, suffixes_of
from lexgen.arabic.morphology.marks import contradicts_itself
from lexgen.arabic.morphology.script import bare, is_arabic
from lexgen.arabic.written_words import phrases
from lexgen.errors import LexgenError

_MOST_OF_BARE, _MOST_OF_MARKED = 30, 200
_BEAM = 1e-4  # unless a number is asked for, a bare word's remoter analyses are left out
_WITH_EVERY_ENDING = 0.05  # a stem this likely beside the best is given with each of its endings


@dataclass(frozen=True, slots=True, kw_only=True)
class Analysis:
    """One vowelled word, taken apart. Particles and most foreign words have no root or pattern."""

    root: str
    pattern: str
    vowelled: str
    features: Mapping[str, str]
    prefixes: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()
    listed: bool = False  # a word list holds the stem
    probability: float = 0.0  # among the analyses of the word


@dataclass(frozen=True, slots=True, kw_only=True)
class AnalyzedWord:
    """A word's analyses, best first. One that has none has a reason."""

    text: str
    analyses: tuple[Analysis, ...] = ()
    reason: str = ""


def analyze(text: str, *, max_analyses: int | None = None) -> tuple[AnalyzedWord, ...]:
    """Analyse each word of a text on its own. Its marks, if it has any, narrow the choice."""
    return next(analyze_lines([text], max_analyses=max_analyses))


def analyze_lines(
    lines: Iterable[str], *, max_analyses: int | None = None
) -> Iterator[tuple[AnalyzedWord, ...]]:
    """The words of each line. A word that comes again is not analysed again."""
    if max_analyses is not None and max_analyses < 1:
        raise LexgenError(f"max_analyses cannot be {max_analyses}; give a number above 0")
    analyzed = lru_cache(1 << 15)(partial(_analyzed, max_analyses))
    return (
        tuple(analyzed(word.text, word.word) for phrase in phrases(line) for word in phrase)
        for line in lines
    )


def generate(
    root: str, *, pattern: str | None = None, features: Mapping[str, str] | None = None
) -> tuple[Analysis, ...]:
    """The vowelled words of a root, the commonest pattern first.

    With neither `pattern` nor `features`, the dictionary form of each pattern.
    """
    from lexgen.arabic.morphology import generator

    return tuple(_analysis(form, 0) for form in generator.generate(root, pattern, features or {}))


def _analyzed(most: int | None, text: str, word: str) -> AnalyzedWord:
    beam = 0.0
    if most is None:
        most, beam = (_MOST_OF_BARE, _BEAM) if word == bare(word) else (_MOST_OF_MARKED, 0)
    groups = shared_analyzer().analyses(word, Reach(most, beam, _WITH_EVERY_ENDING))
    if not groups:
        return AnalyzedWord(text=text, reason=_reason(word))
    total = sum([group.weight for group in groups])
    found = [form for group in groups for form in group.forms][:most]
    return AnalyzedWord(text=text, analyses=tuple([_analysis(f, f.weight / total) for f in found]))


def _analysis(form: Form, probability: float) -> Analysis:
    stem = form.stem
    return Analysis(
        root=stem.root,
        pattern=stem.pattern,
        vowelled=form.text,
        features=features_of(form),
        prefixes=form.prefix.parts,
        suffixes=suffixes_of(form),
        listed=stem.listed,
        probability=probability,
    )


def _reason(word: str) -> str:
    if not is_arabic(word):
        return "not an Arabic word"
    if len(bare(word)) > MOST_LETTERS:
        return f"longer than {MOST_LETTERS} letters"
    if contradicts_itself(word):
        return "vowel marks that contradict each other"
    return "no pattern or word list fits it"
