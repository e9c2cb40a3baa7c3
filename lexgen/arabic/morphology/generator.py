"""From a root to its words."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import chain
from unicodedata import normalize

from lexgen.arabic.morphology.affixes import Prefix, Suffix
from lexgen.arabic.morphology.analyzer import Analyzer
from lexgen.arabic.morphology.clitics import NONE, Clitics
from lexgen.arabic.morphology.description import feature_values, features_of
from lexgen.arabic.morphology.forms import Form, spell
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.nouns import renamed
from lexgen.arabic.morphology.patterns import MARBUTA, Pattern, Template, shape_of
from lexgen.arabic.morphology.script import RADICALS, is_arabic, skeleton
from lexgen.arabic.morphology.stems import NISBA, Stem
from lexgen.errors import LexgenError
from lexgen.text.letters import MARKS, bare

_USUAL = 0.002  # a number or gender that a kind of noun takes more seldom is analysed, not offered


class Generator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._patterns = analyzer, analyzer.patterns.all
        self._values = feature_values(analyzer)
        self._names = self._find_names()
        self._inflections = cache(self._find_inflections)

    def generate(
        self, root: str, pattern: str | None, wanted: Mapping[str, str], clitics: Clitics = NONE
    ) -> list[Form]:
        """With neither pattern nor features, each pattern's dictionary form; else all that fit."""
        root, wanted = checked_root(root), checked_features(wanted, self._values)
        clitics.check(self._analyzer.affixes)
        chosen = self._named(pattern) if pattern is not None else [(p, "") for p in self._patterns]
        chosen = [pair for pair in chosen if ("4" in pair[0].notation) == (len(root) == 4)]
        if not chosen:
            raise LexgenError(
                f'the pattern "{pattern}" takes no root of {len(root)} letters, as {root} is'
            )
        found = _matching(self._forms(root, chosen, clitics), wanted)
        if not found:  # a verb's perfect also names its other tenses
            verbs = {(p.form, p.vowels) for p, _ in chosen if p.kind == "perfect"}
            kin = [
                (p, "")
                for p in self._patterns
                if (p.form, p.vowels) in verbs and p.paradigm != "noun"
            ]
            found = _matching(self._forms(root, kin, clitics), wanted)
        if pattern is None and not wanted:
            found = [forms[:1] for forms in found]
        found.sort(key=lambda forms: -forms[0].weight)
        unique: dict[object, Form] = {}
        for weight, _, prefix, stem, suffix in chain.from_iterable(found):
            form = Form(weight, spell(prefix, stem, suffix), prefix, stem, suffix)
            unique.setdefault((form.text, *features_of(form).items()), form)
        return list(unique.values())

    def _find_names(self) -> dict[str, list[tuple[Pattern, str]]]:
        """Each pattern's name, and those of a noun with another suffix, with that suffix."""
        names: dict[str, list[tuple[Pattern, str]]] = {}
        for pattern in self._patterns:
            names.setdefault(pattern.name, []).append((pattern, ""))
        own = set(names)
        for pattern in self._patterns:
            for added in (MARBUTA, NISBA, NISBA + MARBUTA) if pattern.paradigm == "noun" else ():
                if (name := renamed(pattern.name, added)) not in own:
                    names.setdefault(name, []).append((pattern, added))
        return names

    def _named(self, pattern: str) -> list[tuple[Pattern, str]]:
        """A pattern is a verb form's numeral, or a word on the root فعل with any of its marks."""
        text = normalize("NFC", pattern.strip())
        found = [(p, "") for p in self._patterns if p.form and p.form.lower() == text.lower()]
        found = found or self._names.get(text, [])
        for letters in (text, text.rstrip(MARKS)) if is_arabic(text) else ():
            typed = Typed(letters)
            alike = [name for name in self._names if bare(name) == typed.letters]
            found = found or [
                pair for name in alike if typed.fit(name)[0] for pair in self._names[name]
            ]
        if found:
            return found
        own = {bare(p.name): p.name for p in reversed(self._patterns)}
        close = [own[name] for name in get_close_matches(bare(text), own, 3)]
        hint = f"did you mean {' or '.join(close)}?" if close else "write it on فعل, or give I to X"
        raise LexgenError(f'unknown pattern "{pattern[:60]}"; {hint}')

    def _stems(self, root: str, pattern: Pattern, added: str) -> Iterator[tuple[Template, Stem]]:
        analyzer, templates = self._analyzer, self._analyzer.patterns.templates
        weigh = analyzer.weigher.stem
        shape = shape_of(root, pattern.first)
        found = [(t, weigh(t, root)) for t in templates(pattern).get(shape, ())]
        if shape[1] in "WJ":  # the root may keep its middle radical in this pattern
            sound = [
                (t, weigh(t, root, False)) for t in templates(pattern).get(shape[0] + "23", ())
            ]
            sound = [pair for pair in sound if self._as_listed(*pair).listed]
            texts = {stem.text for _, stem in found}
            sound = [pair for pair in sound if pair[1].text not in texts]
            if sound:
                found = sound + [pair for pair in found if self._as_listed(*pair).listed]
        for template, stem in found:
            if added.startswith(NISBA):
                if not template.weak_end and not stem.text.rstrip(MARKS).endswith("ي"):
                    yield (
                        template,
                        self._as_listed(template, analyzer.nouns.nisba(stem, stem.text + NISBA)),
                    )
            else:
                yield template, self._as_listed(template, stem)

    def _as_listed(self, template: Template, stem: Stem) -> Stem:
        """The stem, with the weight that the word lists give it."""
        if template.pattern.paradigm != "noun":
            return stem
        for known in self._analyzer.nouns.stems(bare(stem.text), template.weak_end, True):
            same = (known.text, known.root, known.pattern) == (stem.text, stem.root, stem.pattern)
            if (
                known.listed
                and same
                and known.source is stem.source
                and ("pos", "PROPN") not in known.features
            ):
                stem = replace(stem, weight=max(known.weight, stem.weight), listed=True)
        return stem

    def _find_inflections(
        self, paradigm: str, weak_end: str, clitics: Clitics
    ) -> list[tuple[Prefix, Suffix]]:
        affixes = self._analyzer.affixes
        found = [
            suffix
            for pronoun in clitics.pronouns(affixes)
            for ends in affixes.suffixes(paradigm, pronoun).values()
            for suffix in ends.get(weak_end, ())
        ]
        own = [prefix for prefix in clitics.prefixes(affixes) if prefix.host == paradigm]
        pairs = [
            (prefix, suffix)
            for suffix in found
            for prefix in own
            if prefix.requires <= suffix.offers
        ]
        return sorted(pairs, key=lambda pair: pair[1].row)

    def _forms(
        self, root: str, chosen: list[tuple[Pattern, str]], clitics: Clitics
    ) -> list[list[Form]]:
        """Each pattern's paradigm, in the order of endings.tsv, and not yet spelt."""
        found = []
        for pattern, added in chosen:
            forms = [
                Form(stem.weight, "", prefix, stem, suffix)
                for template, stem in self._stems(root, pattern, added)
                for prefix, suffix in self._inflections(
                    pattern.paradigm, template.weak_end, clitics
                )
                if stem.declension.shares.get(suffix.needs, 0) > (0 if added else _USUAL)
                if suffix.needs.startswith("f.") or not added.endswith("ة")
            ]
            if forms:
                found.append(sorted(forms, key=lambda form: form.suffix.row if form.suffix else 0))
        # Form I has six classes, of which the word lists choose.
        listed = {forms[0].stem.features for forms in found if _is_listed_verb(forms[0])}
        return [f for f in found if _is_listed_verb(f[0]) or f[0].stem.features not in listed]


generator_for = lru_cache(maxsize=4)(Generator)


def checked_root(root: str) -> str:
    letters = re.sub(r"[\s\-.ـ]", "", skeleton(normalize("NFKC", root))).replace("ى", "ي")
    if len(letters) in (3, 4) and set(letters) <= set(RADICALS):
        return letters
    remedy = "give three or four consonants, as in كتب, قول (not قال), مدد or بدء"
    raise LexgenError(f'unknown root "{root[:60]}"; {remedy}')


def checked_features(
    wanted: Mapping[str, str], possible: Mapping[str, list[str]]
) -> dict[str, str]:
    known = {name.lower(): (name, values) for name, values in possible.items()}
    found = {}
    for given, value in wanted.items():
        if given.lower() not in known:
            names = ", ".join(possible)
            raise LexgenError(f'unknown feature "{given}"; choose from {names}')
        name, values = known[given.lower()]
        match = [v for v in values if v.lower() == str(value).lower()]
        if not match:
            raise LexgenError(f'unknown {name} "{value}"; choose one of {", ".join(values)}')
        found[name] = match[0]
    return found


def _is_listed_verb(form: Form) -> bool:
    return form.stem.listed and form.prefix.host != "noun"


def _matching(found: list[list[Form]], wanted: dict[str, str]) -> list[list[Form]]:
    kept = [[f for f in forms if wanted.items() <= features_of(f).items()] for forms in found]
    return [forms for forms in kept if forms]
