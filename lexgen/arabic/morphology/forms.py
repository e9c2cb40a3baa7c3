"""A stem between its affixes, spelt with each ending and held against the typed word."""

from functools import partial
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Prefix, Suffix, SuffixChoice
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.spelling import inflected, with_proclitics, written
from lexgen.arabic.morphology.stems import Stem
from lexgen.text.letters import SHADDA

WEIGHT = itemgetter(0)


class Form(NamedTuple):
    """One reading of a word. A function word has no suffix."""

    weight: float
    text: str
    prefix: Prefix
    stem: Stem | FunctionWord
    suffix: Suffix | None


class FormGroup(NamedTuple):
    """Readings that differ only in their endings, best first."""

    weight: float
    forms: list[Form]


class StemCut(NamedTuple):
    weight: float
    prefix: Prefix
    start: int  # of the stem
    stem: Stem | FunctionWord
    choice: SuffixChoice | None
    merges: bool  # the stem's last letter may be the suffix's first


_form = partial(tuple.__new__, Form)  # twice as quick as the class's own


def spell(prefix: Prefix, stem: Stem | FunctionWord, suffix: Suffix | None) -> str:
    word = written(prefix.person + inflected(stem.text, suffix.text)) if suffix else stem.text
    return with_proclitics(prefix.clitics, prefix.article, word) if prefix.parts else word


def group_of(cut: StemCut, typed: Typed, likelihood: float, is_minor: bool) -> FormGroup | None:
    """The forms that agree with the word. A minor group gets only its likeliest ending."""
    weight, prefix, start, stem, choice, merges = cut
    if typed.marked and choice and not typed.allows(stem.text, start):
        return None
    base = likelihood * stem.weight * prefix.weight
    is_plain = likelihood == 1 and typed.is_plain and not merges
    # Most endings change nothing before them, and so agree or fail together.
    are_alike = not (typed.marked or merges or "ء" in stem.text[-2:]) and len(stem.text) > 2
    forms = []
    for share, suffix in choice.suffixes if choice else [(1.0, None)]:
        text = spell(prefix, stem, suffix)
        agreement, text = (1.0, text) if is_plain else typed.fit(text)
        if agreement and is_minor:
            form = Form(base * share * agreement, text, prefix, stem, suffix)
            return FormGroup(weight * likelihood * agreement, [form])
        if are_alike and choice:
            if not agreement:
                return None
            ends = choice.doubled if stem.text[-1] == SHADDA else choice.texts
            if text.endswith(ends[0]):
                head, base = text.removesuffix(ends[0]), base * agreement
                forms = [
                    _form((base * share, head + end, prefix, stem, suffix))
                    for end, (share, suffix) in zip(ends, choice.suffixes, strict=False)
                ]
                return FormGroup(base * choice.total, forms)
            are_alike = False
        if agreement:
            forms.append(_form((base * share * agreement, text, prefix, stem, suffix)))
    forms.sort(key=WEIGHT, reverse=True)
    return FormGroup(sum(map(WEIGHT, forms)), forms) if forms else None
