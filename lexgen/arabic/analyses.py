"""A word's analyses, as users are given them."""

from collections.abc import Mapping
from dataclasses import dataclass

from lexgen.arabic.morphology.analyzer import MOST_LETTERS, Analyzer, Reach
from lexgen.arabic.morphology.description import features_of, suffixes_of
from lexgen.arabic.morphology.forms import Form
from lexgen.arabic.morphology.marks import contradicts_itself
from lexgen.arabic.morphology.script import is_arabic
from lexgen.text.letters import bare

_BEAM = 1e-4  # unless a number is asked for, a bare word's remoter analyses are left out
_WITH_EVERY_ENDING = 0.05  # a stem this likely beside the best is given with each of its endings
_MOST_OF_BARE, _MOST_OF_MARKED = 30, 200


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


def analyzed_word(analyzer: Analyzer, most: int | None, text: str, word: str) -> AnalyzedWord:
    beam = 0.0
    if most is None:
        most, beam = (_MOST_OF_BARE, _BEAM) if word == bare(word) else (_MOST_OF_MARKED, 0)
    groups = analyzer.analyses(word, Reach(most, beam, _WITH_EVERY_ENDING))
    if not groups:
        return AnalyzedWord(text=text, reason=reason_for(word))
    total = sum([group.weight for group in groups])
    found = [form for group in groups for form in group.forms][:most]
    return AnalyzedWord(
        text=text, analyses=tuple([analysis_of(f, f.weight / total) for f in found])
    )


def analysis_of(form: Form, probability: float) -> Analysis:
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


def reason_for(word: str) -> str:
    if not is_arabic(word):
        return "not an Arabic word"
    if len(bare(word)) > MOST_LETTERS:
        return f"longer than {MOST_LETTERS} letters"
    if contradicts_itself(word):
        return "vowel marks that contradict each other"
    return "no pattern or word list fits it"
