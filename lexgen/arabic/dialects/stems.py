"""The stems that some letters may be: the pack's words, standard ones, patterns and loans."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import log
from typing import NamedTuple

from lexgen.arabic.dialects.affixes import HOSTS, IN_A, SOUND, VERBS, Slot
from lexgen.arabic.dialects.changes import Changes, shape_of
from lexgen.arabic.dialects.marking import as_typed
from lexgen.arabic.dialects.notation import LATIN, LETTER, key_of
from lexgen.arabic.dialects.numbers import number_words
from lexgen.arabic.dialects.patterns import Matches, StemPatterns, filler, stem_spellings, stems_of
from lexgen.arabic.dialects.standard import RESPELT, Lemma, StandardWords
from lexgen.arabic.dialects.tables import Tables
from lexgen.arabic.dialects.weights import Features, FeatureWeights
from lexgen.arabic.morphology.tables import Cells, items

# Scores are logs of uses in a million words, before anything is learned.
_OF_PATTERN, _NO_ROOT, _OF_LOAN, _LOAN_LETTER = log(0.3), log(0.1), log(0.003), log(0.4)
_OF_LISTED = 1.0  # since the counts of standard text flatter the others
_WEAK = log(0.3)  # for each radical that is more likely a long vowel
_RESPELT = log(0.1)
_TRUST = 0.6  # the power to which a count of standard text is raised
_TO_ARABIC = str.maketrans(LETTER)
_LEAST_LOAN = 3


class DialectStem(NamedTuple):
    score: float
    said: str
    source: str  # listed, standard, pattern or loan
    kind: str
    features: Features
    is_feminine: bool = False
    root: str = ""
    pattern: str = ""
    tags: frozenset[str] = frozenset()
    commonness: int = 0  # in standard text, from 0 for a word that is not there


class DialectStems:
    def __init__(self, tables: Tables, standard: StandardWords, weights: FeatureWeights) -> None:
        self._standard, self._weights = standard, weights
        self.patterns = StemPatterns(tables)
        self._from_standard, self._from_letters = (
            Changes(tables.get("changes", ()), stage, weights) for stage in ("standard", "loan")
        )
        self.known = lru_cache(1 << 16)(self._known)
        self.made, self.loans = lru_cache(1 << 15)(self._made), lru_cache(1 << 12)(self._loans)
        self._lemmas = lru_cache(1 << 10)(self._find_lemmas)
        self._listed: dict[str, dict[Slot, list[DialectStem]]] = {}
        for row in [*tables.get("words", ()), *number_words(tables)]:
            self.add(row)

    def add(self, row: Cells) -> None:
        """A row of words.tsv."""
        if row["kind"] not in (*HOSTS, "verb"):
            return
        self.known.cache_clear()
        cells, is_verb = row["said"].split(), row["kind"] == "verb"
        for host, cell in zip(VERBS if is_verb else [row["kind"]], cells, strict=False):
            for slot, said, is_feminine in stems_of(host, cell) if cell != "-" else ():
                keys = stem_spellings(slot, said) if is_verb else _typed_keys(row["word"], slot)
                score = log(float(row["weight"])) + _OF_LISTED
                tags = frozenset(items(row["tags"]))
                stem = DialectStem(score, said, "listed", host, (), is_feminine, tags=tags)
                for key, share in keys.items():
                    own = self._listed.setdefault(key, {}).setdefault(slot, [])
                    own.append(stem._replace(score=score + log(share)))

    def _known(self, key: str, slot: Slot) -> list[DialectStem]:
        """Those that a list holds, as they are spelt or as their sounds might be."""
        found = self._as_spelt(key, slot)
        for typed, meant, other in () if found else _respellings(key):
            if other in self._listed or (slot[0] == "noun" and self._is_near_headword(other)):
                features = (f"respelt {typed}{meant}",)
                extra = _RESPELT + self._weights.total(features)
                found += [
                    stem._replace(
                        score=stem.score + extra,
                        said=stem.said.replace(LATIN[meant], LATIN[typed]),
                        features=stem.features + features,
                    )
                    for stem in self._as_spelt(other, slot)
                ]
        return found

    def _is_near_headword(self, key: str) -> bool:
        return key in self._standard.headwords or f"{key}ة" in self._standard.headwords

    def _as_spelt(self, key: str, slot: Slot) -> list[DialectStem]:
        found = list(self._listed[key].get(slot, ())) if key in self._listed else []
        if slot[0] == "noun":
            for lemma in self._lemmas(key, slot):
                found += self._of_lemma(lemma, slot)
        return found

    def _find_lemmas(self, key: str, slot: Slot) -> list[Lemma]:
        if len(key) < 2:
            return []
        keys = [key, f"{key}ة"]
        if slot[1] == IN_A:
            keys = [
                f"{key[:-1]}{last}" for last in {"ا": ("ا", "ى", "اء"), "ى": "ىي"}.get(key[-1], ())
            ]
            keys = keys or [key]
        if key[0] in "اء":
            keys = [first + own[1:] for own in keys for first in "اء"]
        headwords, nouns = self._standard.headwords, self._standard.nouns
        return [lemma for own in keys if own in headwords for lemma in nouns(own)]

    def _of_lemma(self, lemma: Lemma, slot: Slot) -> Iterator[DialectStem]:
        level = _commonness(lemma.weight)
        for change, said, changes in self._from_standard.forms(lemma.said):
            for own_slot, stem, is_feminine in stems_of("noun", said):
                if own_slot == slot:
                    own = (f"standard {lemma.kind}", f"standard {level}", f"shape {shape_of(said)}")
                    score = _TRUST * log(lemma.weight + 1) + change + self._weights.total(own)
                    about = is_feminine, lemma.root, "", frozenset[str](), level
                    yield DialectStem(score, stem, "standard", lemma.kind, own + changes, *about)

    def _loans(self, key: str, slot: Slot) -> list[DialectStem]:
        """The letters, read as a foreign word."""
        is_open = key[-1] in "اىوي"
        if slot != ("noun", IN_A if is_open else SOUND) or len(key) < _LEAST_LOAN or "ة" in key:
            return []
        found, prior = [], _OF_LOAN + _LOAN_LETTER * max(0, len(key) - 4)
        typed = as_typed([(letter, "") for letter in key])
        for change, said, changes in self._from_letters.forms(typed):
            own = (f"loan {len(key)}", f"shape {shape_of(said)}")
            score = prior + change + self._weights.total(own)
            found.append(DialectStem(score, said, "loan", "loan", own + changes))
        return found

    def _made(self, key: str, slot: Slot) -> list[DialectStem]:
        """By the patterns."""
        matches = self.patterns.matching(key, slot)
        return list(self._of_patterns(key, slot, matches)) if matches else []

    def _of_patterns(self, key: str, slot: Slot, matches: Matches) -> Iterator[DialectStem]:
        standard, total = self._standard, self._weights.total
        nouns = self._lemmas(key, slot) if slot[0] == "noun" else ()
        theirs = shape_of(max(nouns, key=lambda lemma: lemma.weight).said) if nouns else "-"
        for radicals, patterns in matches:
            fill, root = filler(radicals), radicals.translate(_TO_ARABIC)
            roots = _roots(root)
            is_root = any(own in standard.roots for own in roots)
            weak = sum(map(radicals[1:].count, "wy"))
            prior = _OF_PATTERN + _WEAK * weak + (0 if is_root else _NO_ROOT)
            for pattern in patterns:
                name = pattern.name
                verb = (
                    standard.verb(pattern.standard.translate(fill))
                    if is_root and pattern.standard
                    else None
                )
                level = _commonness(verb.weight) if verb else 0
                features = (
                    name,
                    f"{name} root {is_root}",
                    f"{name} standard {verb.kind if verb else theirs}",
                    f"{slot[0]} verb {level}",
                    f"{name} of {radicals}",
                    f"{pattern.standard or pattern.kind} of {radicals}",
                    *[f"{name} {place} {sign}" for place, sign in enumerate(radicals, 1)],
                )
                score = prior + pattern.score + total(features)
                if verb:
                    score += 1 + _TRUST * log(verb.weight + 1) * (1 if slot[0] in VERBS else 0.3)
                about = pattern.is_feminine, verb.root if verb else root, pattern.whole
                said = pattern.said.translate(fill)
                yield DialectStem(
                    score, said, "pattern", pattern.kind, features, *about, commonness=level
                )


@lru_cache(1 << 8)
def _respellings(key: str) -> list[tuple[str, str, str]]:
    """Each letter that may stand for another, that other, and the key with it."""
    key = f"ء{key[1:]}" if key[0] == "ا" and "ء" not in key else key
    return [(typed, meant, key.replace(typed, meant)) for typed, meant in RESPELT if typed in key]


def _typed_keys(word: str, slot: Slot) -> dict[str, float]:
    """A listed word's spelling, and the same with another alif at either end."""
    key = key_of(word)
    if slot == ("noun", SOUND):
        key = key.removesuffix("ة")
    starts = ("ا", "ء") if key[0] in "اء" and len(key) > 1 else key[0]
    keys = {start + key[1:]: 1.0 for start in starts}
    if key.startswith("ءا"):
        keys = {key: 1.0, key[1:]: 0.3}
    others = {"ا": "ى", "ى": "اي", "ي": "ى", "ة": "ها"}.get(key[-1], "") if len(key) > 1 else ""
    return {own[:-1] + last: 0.05 for own in keys for last in others} | keys


def _roots(root: str) -> Sequence[str]:
    """Two radicals may be those of a doubled or a weak root."""
    if len(root) != 2:
        return (root,)
    first, last = root[0], root[1]
    return root + last, f"{root}ي", f"{root}و", f"{first}و{last}", f"{first}ي{last}"


def _commonness(weight: float) -> int:
    return min(5, max(1, int(log(weight + 1e-9) / 2 + 2.5)))
