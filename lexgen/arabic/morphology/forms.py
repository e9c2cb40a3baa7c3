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
_ALONE = ((1.0, None),)  # a function word's share and suffix


class Form(NamedTuple):
    """One reading of a word. A function word has no suffix."""

    weight: float
    text: str
    prefix: Prefix
    stem: Stem | FunctionWord
    suffix: Suffix | None


class FormGroup(NamedTuple):
    """Readings that differ only in their endings, best first.

    Each is `head` and one of `ends`, and weighs `base` times its share.
    """

    weight: float
    prefix: Prefix
    stem: Stem | FunctionWord
    base: float
    head: str
    shares: tuple[float, ...]
    ends: tuple[str, ...]
    suffixes: tuple[Suffix | None, ...]

    @property
    def forms(self) -> list[Form]:
        return [
            Form(self.base * share, self.head + end, self.prefix, self.stem, suffix)
            for share, end, suffix in zip(self.shares, self.ends, self.suffixes, strict=True)
        ]


StemCut = tuple[float, Prefix, int, Stem | FunctionWord, SuffixChoice | None, bool]
"""Its weight and prefix, where its stem starts, the stem, its suffixes, and whether the stem's last
letter may be the suffix's first. A named tuple would take five times as long to make."""

_group = partial(tuple.__new__, FormGroup)  # twice as quick as the class's own


def spell(prefix: Prefix, stem: Stem | FunctionWord, suffix: Suffix | None) -> str:
    word = written(prefix.person + inflected(stem.text, suffix.text)) if suffix else stem.text
    return with_proclitics(prefix.clitics, prefix.article, word) if prefix.parts else word


def group_of(cut: StemCut, typed: Typed, likelihood: float, is_minor: bool) -> FormGroup | None:
    """The forms that agree with the word. A minor group gets only its likeliest ending."""
    weight, prefix, start, stem, choice, merges = cut
    if typed.marked and choice and not typed.allows(stem.text, start, likelihood == 1):
        return None
    base, text = likelihood * stem.weight * prefix.weight, stem.text
    is_plain = likelihood == 1 and typed.is_plain and not merges
    # Most endings change nothing before them, and so agree or fail together.
    if choice and not (typed.marked or merges or is_minor or "ء" in text[-2:]) and len(text) > 2:
        total, suffixes, shares, ends, doubled = choice
        if text[-1] == SHADDA:
            text, ends = text[:-1], doubled
        head = written(prefix.person + text)
        if prefix.parts:
            head = with_proclitics(prefix.clitics, prefix.article, head)
        agreement, text = (1.0, "") if is_plain else typed.fit(head + ends[0])
        if not agreement:
            return None
        if is_plain or text.endswith(ends[0]):
            head, base = head if is_plain else text.removesuffix(ends[0]), base * agreement
            return _group((base * total, prefix, stem, base, head, shares, ends, suffixes))
    forms = []
    for share, suffix in zip(choice.shares, choice.suffixes, strict=True) if choice else _ALONE:
        if suffix and typed.marked and not typed.allows_ending(suffix.text):
            continue
        text = spell(prefix, stem, suffix)
        agreement, text = (1.0, text) if is_plain else typed.fit(text)
        if agreement:
            forms.append((base * share * agreement, text, suffix))
            if is_minor:
                break
    if not forms:
        return None
    weights, texts, own = zip(*sorted(forms, key=WEIGHT, reverse=True), strict=True)
    weight = weight * likelihood * agreement if is_minor else sum(weights)
    return _group((weight, prefix, stem, 1.0, "", weights, texts, own))
