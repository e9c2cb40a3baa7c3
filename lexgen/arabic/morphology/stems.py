"""The stems that some letters can stand for. Patterns propose them, and the word lists rank them.

A weight is an estimate of uses in a million words.
"""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import repeat

from lexgen.arabic.morphology.affixes import Declension
from lexgen.arabic.morphology.declensions import Declensions, verb_declension
from lexgen.arabic.morphology.matching import StemKind, matchers
from lexgen.arabic.morphology.patterns import Pattern, Patterns, Template, shape_of
from lexgen.arabic.morphology.tables import Features
from lexgen.arabic.morphology.wordlists import RARE, WordLists
from lexgen.arabic.recent import recent
from lexgen.text.letters import DAMMA, FATHA, KASRA, SHADDA, bare

MARBUTA = f"{FATHA}ة"
# How a dictionary spells each weak end, alone and before ta marbuta.
CITED = {
    "": ("", MARBUTA),
    "ay": (f"{FATHA}ى", f"{FATHA}اة"),
    "aw": (f"{FATHA}ا", f"{FATHA}اة"),
    "aJ": (f"{FATHA}ا", f"{FATHA}اة"),
    "iy": (f"{KASRA}ي", f"{KASRA}ي{MARBUTA}"),
    "uw": (f"{DAMMA}و", f"{DAMMA}و{MARBUTA}"),
}
NO_TANWIN_ALIF = ("اء", f"{FATHA}ء")  # مَسَاءً, خَطَأً
NISBA = f"{KASRA}ي{SHADDA}"

_UNLISTED = 0.01  # the weight of an unlisted word of a common pattern and a fertile root
_UNKNOWN_ROOT = {3: 0.005, 4: 0.0005}
_GUTTURALS = frozenset("ءهعحغخ")
ON_UNKNOWN_ROOT = _UNKNOWN_ROOT[3]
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


def agreement(root: str, listed: tuple[str, ...]) -> float:
    """How far a dictionary's roots for a word speak for this one."""
    if root in listed:
        return 1 if root == listed[0] else 0.7
    return 0.01


class StemWeigher:
    """Weighs the stem that a template gives with a root, by what is known of its relatives."""

    def __init__(self, lists: WordLists, patterns: Patterns, declensions: Declensions) -> None:
        self._templates, self._declensions = patterns.templates, declensions
        self._matcher = matchers(patterns, lists.roots)
        self._perfects = {(p.form, p.vowels): p for p in patterns.all if p.kind == "perfect"}
        self._singulars = {p.notation: p for p in reversed(patterns.all) if p.paradigm == "noun"}
        self._citation, self._noun_traits = cache(self._find_citation), cache(self._find_traits)
        self._lists = lists
        self._headwords = lists.headwords
        self._fertility = cache(self._find_fertility)
        self._groups = lru_cache(256)(self._find_groups)
        self._verb, self._noun = recent(self._find_verb), recent(self._find_noun)

    def _find_fertility(self, root: str) -> float:
        count = self._lists.roots.get(root)
        return min(count, 30) / 30 if count else _UNKNOWN_ROOT[len(root)]

    def _find_verb(self, root: str, form: str, vowels: str, regular: bool) -> tuple[float, float]:
        """The verb's weight, and its liking for the passive."""
        if (perfect := self._perfects.get((form, vowels))) is None:
            return 0, 1
        shape = shape_of(root, perfect.first)
        text, letters = self._citation(perfect, shape if regular else shape[0] + "23")
        key = letters.format(*root)
        verb = self._lists.verbs(key).get(text.format(*root)) if key in self._headwords else None
        if verb is None:
            return 0, 1
        weight = verb.weight * (agreement(root, verb.roots) if verb.roots else 0.5)
        if not verb.roots and root not in self._lists.roots:
            weight *= 0.1
        if vowels:
            usual = perfect.weight
            if vowels[-1] == "a" and not _GUTTURALS.isdisjoint(root[1:]):
                usual += 0.3  # a throat letter draws the imperfect's vowel to a
            weight *= (0.7 + usual / 2) * (vowels[-1] in verb.vowels) if verb.vowels else usual * 2
        return weight, verb.passive

    def _find_noun(self, root: str, notation: str) -> float:
        singular = self._singulars[notation]
        text, letters = self._citation(singular, shape_of(root, singular.first))
        if (key := letters.format(*root)) not in self._headwords:
            return 0
        return self._lists.frequency(key, text.format(*root))

    def verb(self, template: Template, root: str, regular: bool = True) -> Stem:
        pattern = template.pattern
        weight, passive = 0.0, 1.0
        if root in self._lists.roots or len(root) == 4:
            weight, passive = self._verb(root, pattern.form, pattern.vowels, regular)
        unlisted = (
            _UNLISTED * pattern.weight * self._fertility(root) * (1 if regular else _IRREGULAR)
        )
        share = _SHARES[pattern.kind] * (passive if "passive" in pattern.kind else 1)
        text = template.text.format(*root)
        return Stem(
            (weight + unlisted) * share,
            text,
            verb_declension(template.before, text.endswith(SHADDA) and not template.weak_end),
            root,
            pattern.name,
            pattern.features,
            weight >= RARE / 2,
            pattern,
        )

    def noun(self, template: Template, root: str, regular: bool = True) -> Stem:
        pattern = template.pattern
        text = template.text.format(*root)
        declension, features, classes = self._noun_traits(
            pattern, template.suffix == "ap", text.endswith(NO_TANWIN_ALIF)
        )
        weight = _UNLISTED * self._fertility(root)
        if pattern.singulars and root in self._lists.roots:
            share = _FROM_SOUND_SINGULAR if template.suffix == "At" else _FROM_SINGULAR
            weight += share * sum(map(self._noun, repeat(root), pattern.singulars))
        elif classes and root in self._lists.roots:
            verbs = map(self._verb, repeat(root), repeat(pattern.form), classes, repeat(regular))
            weight += _FROM_VERB * max(verbs)[0]
        weight *= pattern.weight if regular else pattern.weight * _IRREGULAR
        return Stem(weight, text, declension, root, pattern.name, features, False, pattern)

    def _find_groups(self, letters: str, of_nouns: bool, any_root: bool) -> int:
        return self._matcher(len(letters), of_nouns).groups(letters, any_root)

    def kinds(self, letters: str, of_nouns: bool, any_root: bool) -> tuple[StemKind, ...]:
        """Those of which the templates give a stem."""
        groups = self._groups(letters, of_nouns, any_root)
        return self._matcher(len(letters), of_nouns).kinds(groups) if groups else ()

    def stems(
        self, letters: str, kind: StemKind, any_root: bool, also: Container[str] = ()
    ) -> Sequence[Stem]:
        """Those that the templates give.

        Unless `any_root`, a root must be one that the lists hold, or the stem one of `also`.
        """
        roots, of_nouns = self._lists.roots, kind[0] == "noun"
        groups = self._groups(letters, of_nouns, any_root or bool(also))
        found = self._matcher(len(letters), of_nouns).matches(groups, letters, kind)
        weigh = self.noun if of_nouns else self.verb
        return [
            weigh(template, root, regular)
            for root, regular, own in found
            for template in own
            if any_root or root in roots or template.text.format(*root) in also
        ]

    def _find_citation(self, pattern: Pattern, shape: str) -> tuple[str, str]:
        """Formats for a dictionary's headword, and for its letters."""
        for template in self._templates(pattern).get(shape, ()):
            text = template.text + CITED[template.weak_end][template.suffix == "ap"]
            return text, bare(text)
        return "", ""

    def _find_traits(
        self, pattern: Pattern, feminine: bool, hamza: bool
    ) -> tuple[Declension, Features, tuple[str, ...]]:
        """Its declension, its features, and the classes of the verb that it is derived from."""
        diptote = "diptote" in pattern.tags
        classes = ("a-u", "a-i", "a-a", "i-a") if pattern.form == "I" else ("",)
        return (
            self._declensions.of_noun(pattern.kind, feminine, diptote, hamza),
            self._declensions.features(pattern.kind, pattern.features),
            classes if pattern.form and "weakening" in pattern.tags else (),
        )
