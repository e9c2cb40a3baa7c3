"""The stems that some letters can stand for. Patterns propose them, and the word lists rank them.

A weight is an estimate of uses in a million words.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Declension
from lexgen.arabic.morphology.declensions import Declensions, verb_declension
from lexgen.arabic.morphology.matching import Matchers, StemKind, with_radicals
from lexgen.arabic.morphology.patterns import Pattern, Patterns, Template, shape_of
from lexgen.arabic.morphology.relatives import UNKNOWN_ROOT, RelativeFinder
from lexgen.arabic.morphology.tables import Features
from lexgen.arabic.morphology.wordlists import RARE, WordLists
from lexgen.text.letters import FATHA, KASRA, SHADDA

NO_TANWIN_ALIF = ("اء", f"{FATHA}ء")  # مَسَاءً, خَطَأً
NISBA = f"{KASRA}ي{SHADDA}"

_UNLISTED = 0.01  # the weight of an unlisted word of a common pattern and a fertile root
ON_UNKNOWN_ROOT = UNKNOWN_ROOT[3]
MOST_ON_UNKNOWN_ROOT = _UNLISTED * ON_UNKNOWN_ROOT
_IRREGULAR = 0.02
_FROM_VERB, _FROM_SINGULAR, _FROM_SOUND_SINGULAR = 0.002, 0.02, 0.5
_SHARES = {
    "perfect": 0.5,
    "imperfect": 0.5,
    "imperative": 0.003,
    "passive": 0.03,
    "imperfect passive": 0.05,
}


@dataclass(slots=True, eq=False)
class Stem:
    weight: float
    text: str
    declension: Declension
    root: str
    pattern: str
    features: Features
    listed: bool
    source: Pattern | None = None


class _VerbTraits(NamedTuple):
    """What is the same for a template's verbs, whatever their root."""

    pattern: Pattern
    declension: Declension
    perfect: Pattern | None
    share: float  # of the uses of the verb
    is_passive: bool


class _NounTraits(NamedTuple):
    """Likewise. The share is that of the uses of the nouns or verbs that it is derived from."""

    pattern: Pattern
    declensions: tuple[Declension, Declension]  # the second is that of NO_TANWIN_ALIF
    features: Features
    singulars: tuple[Pattern, ...]
    perfects: tuple[Pattern | None, ...]
    share: float


class StemWeigher:
    """Weighs the stem that a template gives with a root, by what is known of its relatives."""

    def __init__(self, lists: WordLists, patterns: Patterns, declensions: Declensions) -> None:
        self._declensions, self._relatives = declensions, RelativeFinder(lists, patterns).of
        self._roots = {tuple(root): root for root in lists.roots}
        self._matchers = [Matchers(patterns, self._roots, of_nouns) for of_nouns in (False, True)]
        self._perfects = {(p.form, p.vowels): p for p in patterns.all if p.kind == "perfect"}
        self._singulars = {p.notation: p for p in reversed(patterns.all) if p.paradigm == "noun"}
        self._of_verb, self._of_noun = cache(self._verb_traits), cache(self._noun_traits)
        self._of_verbs = cache(lambda match: list(map(self._of_verb, match.templates)))
        self._of_nouns = cache(lambda match: list(map(self._of_noun, match.templates)))
        self._groups = lru_cache(256)(self._find_groups)

    def stem(self, template: Template, root: str, regular: bool = True) -> Stem:
        texts = [template.text.format(*root)]
        if template.pattern.paradigm == "noun":
            return self._nouns(texts, [self._of_noun(template)], root, regular)[0]
        return self._verbs(texts, [self._of_verb(template)], root, regular)[0]

    def letters(self, of_nouns: bool) -> Iterator[str]:
        """Those of every stem that the templates give with a listed root."""
        return self._matchers[of_nouns].stems()

    def kinds(self, letters: str, of_nouns: bool, any_root: bool) -> tuple[StemKind, ...]:
        """Those of which the templates give a stem."""
        groups = self._groups(letters, of_nouns, any_root)
        return self._matchers[of_nouns][len(letters)].kinds(groups) if groups else ()

    def stems(
        self, letters: str, kind: StemKind, any_root: bool, also: Collection[str] = ()
    ) -> list[Stem]:
        """Those that the templates give.

        Unless `any_root`, a root must be one that the lists hold, or the stem one of `also`.
        """
        of_nouns, stems = kind[0] == "noun", []
        groups = self._groups(letters, of_nouns, any_root or bool(also))
        source = with_radicals(letters)
        for match in self._matchers[of_nouns][len(letters)].matches(groups, kind):
            texts = match.texts.format(*(radicals := match.root(source))).split("\n")
            root = (listed := self._roots.get(radicals)) or "".join(radicals)
            if not (listed or any_root or any(text in also for text in texts)):
                continue
            regular = shape_of(root, match.group.first) == match.group.shape
            if of_nouns:
                own = self._nouns(texts, self._of_nouns(match), root, regular)
            else:
                own = self._verbs(texts, self._of_verbs(match), root, regular)
            stems += own if listed or any_root else [stem for stem in own if stem.text in also]
        return stems

    def _find_groups(self, letters: str, of_nouns: bool, any_root: bool) -> int:
        return self._matchers[of_nouns][len(letters)].groups(letters, any_root)

    def _verbs(
        self, texts: Sequence[str], traits: Sequence[_VerbTraits], root: str, regular: bool
    ) -> list[Stem]:
        is_listed, fertility, verbs, _ = self._relatives(root, regular)
        may_be_listed, rarity, stems = is_listed or len(root) == 4, 1 if regular else _IRREGULAR, []
        for text, (pattern, declension, perfect, share, is_passive) in zip(
            texts, traits, strict=True
        ):
            weight, passive = verbs[perfect if may_be_listed else None]
            total = weight + _UNLISTED * pattern.weight * fertility * rarity
            total *= share * passive if is_passive else share
            name, features, listed = pattern.name, pattern.features, weight >= RARE / 2
            stems.append(Stem(total, text, declension, root, name, features, listed, pattern))
        return stems

    def _nouns(
        self, texts: Sequence[str], traits: Sequence[_NounTraits], root: str, regular: bool
    ) -> list[Stem]:
        is_listed, fertility, verbs, nouns = self._relatives(root, regular)
        rarity, stems = 1 if regular else _IRREGULAR, []
        for text, (pattern, declensions, features, singulars, perfects, share) in zip(
            texts, traits, strict=True
        ):
            weight = _UNLISTED * fertility
            if singulars and is_listed:
                weight += share * sum(map(nouns.__getitem__, singulars))
            elif perfects and is_listed:
                weight += share * max(map(verbs.__getitem__, perfects))[0]
            weight *= pattern.weight * rarity
            own = declensions[text.endswith(NO_TANWIN_ALIF)]
            stems.append(Stem(weight, text, own, root, pattern.name, features, False, pattern))
        return stems

    def _verb_traits(self, template: Template) -> _VerbTraits:
        pattern = template.pattern
        is_doubled = template.text.endswith(SHADDA) and not template.weak_end
        return _VerbTraits(
            pattern,
            verb_declension(template.before, is_doubled),
            self._perfects.get((pattern.form, pattern.vowels)),
            _SHARES[pattern.kind],
            "passive" in pattern.kind,
        )

    def _noun_traits(self, template: Template) -> _NounTraits:
        pattern, declension = template.pattern, self._declensions.of_noun
        kind = pattern.kind, template.suffix == "ap", "diptote" in pattern.tags
        classes = ("a-u", "a-i", "a-a", "i-a") if pattern.form == "I" else ("",)
        perfects = tuple([self._perfects.get((pattern.form, vowels)) for vowels in classes])
        of_singular = _FROM_SOUND_SINGULAR if template.suffix == "At" else _FROM_SINGULAR
        return _NounTraits(
            pattern,
            (declension(*kind, False), declension(*kind, True)),
            self._declensions.features(pattern.kind, pattern.features),
            tuple(map(self._singulars.__getitem__, pattern.singulars)),
            perfects if pattern.form and "weakening" in pattern.tags else (),
            of_singular if pattern.singulars else _FROM_VERB,
        )
