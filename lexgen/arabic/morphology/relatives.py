"""What the word lists know of a root's verbs and nouns, which speaks for its other words."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple, TypeVar

from lexgen.arabic.morphology.patterns import CITED, Pattern, Patterns, shape_of
from lexgen.arabic.morphology.wordlists import WordLists
from lexgen.arabic.recent import recent
from lexgen.text.letters import bare

UNKNOWN_ROOT = {3: 0.005, 4: 0.0005}  # its fertility, by its length
_GUTTURALS = frozenset("ءهعحغخ")
_NO_VERB = 0.0, 1.0
_Value = TypeVar("_Value")


def agreement(root: str, listed: tuple[str, ...]) -> float:
    """How far a dictionary's roots for a word speak for this one."""
    if root in listed:
        return 1 if root == listed[0] else 0.7
    return 0.01


class _ByPattern(dict[Pattern | None, _Value]):
    """Each is looked up when it is first asked for."""

    __slots__ = ("_find",)

    def __init__(self, find: Callable[[Pattern], _Value], nothing: _Value) -> None:
        self._find, self[None] = find, nothing

    def __missing__(self, pattern: Pattern) -> _Value:
        found = self[pattern] = self._find(pattern)
        return found


class Relatives(NamedTuple):
    is_listed: bool
    fertility: float  # 1 for a root of many words
    # By the pattern of its perfect, a verb's weight and its liking for the passive.
    verbs: _ByPattern[tuple[float, float]]
    nouns: _ByPattern[float]


class RelativeFinder:
    def __init__(self, lists: WordLists, patterns: Patterns) -> None:
        self._lists, self._headwords, self._templates = lists, lists.headwords, patterns.templates
        self._citation = cache(self._find_citation)
        self.of = recent(self._find)

    def _find(self, root: str, regular: bool) -> Relatives:
        """Unless it is `regular`, a hollow root keeps its middle radical."""
        count = self._lists.roots.get(root)
        return Relatives(
            bool(count),
            min(count, 30) / 30 if count else UNKNOWN_ROOT[len(root)],
            _ByPattern(partial(self._verb, root, regular), _NO_VERB),
            _ByPattern(partial(self._noun, root), 0.0),
        )

    def _verb(self, root: str, regular: bool, perfect: Pattern) -> tuple[float, float]:
        shape, vowels = shape_of(root, perfect.first), perfect.vowels
        text, letters = self._citation(perfect, shape if regular else shape[0] + "23")
        key = letters.format(*root)
        verb = self._lists.verbs(key).get(text.format(*root)) if key in self._headwords else None
        if verb is None:
            return _NO_VERB
        weight = verb.weight * (agreement(root, verb.roots) if verb.roots else 0.5)
        if not verb.roots and root not in self._lists.roots:
            weight *= 0.1
        if vowels:
            usual = perfect.weight
            if vowels[-1] == "a" and not _GUTTURALS.isdisjoint(root[1:]):
                usual += 0.3  # a throat letter draws the imperfect's vowel to a
            weight *= (0.7 + usual / 2) * (vowels[-1] in verb.vowels) if verb.vowels else usual * 2
        return weight, verb.passive

    def _noun(self, root: str, singular: Pattern) -> float:
        text, letters = self._citation(singular, shape_of(root, singular.first))
        if (key := letters.format(*root)) not in self._headwords:
            return 0
        return self._lists.frequency(key, text.format(*root))

    def _find_citation(self, pattern: Pattern, shape: str) -> tuple[str, str]:
        """Formats for a dictionary's headword, and for its letters."""
        for template in self._templates(pattern).get(shape, ()):
            text = template.text + CITED[template.weak_end][template.suffix == "ap"]
            return text, bare(text)
        return "", ""
