"""What is said of a reading: its features, in the names of Universal Dependencies."""

from functools import cache

from lexgen.arabic.morphology.analyzer import Analyzer
from lexgen.arabic.morphology.forms import Form
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.tables import Features, features


@cache
def _merged(stem: Features, ending: Features) -> dict[str, str]:
    found = dict(stem)
    found |= {name: value for name, value in ending if name not in found}
    if found.get("pos") == "ADJ":
        found.setdefault("Gender", "Masc")
    return found


def features_of(form: Form) -> dict[str, str]:
    return _merged(form.stem.features, form.suffix.features if form.suffix else ()).copy()


def feature_values(analyzer: Analyzer) -> dict[str, list[str]]:
    """Those that a generated word can have."""
    pairs = [pair for pattern in analyzer.patterns.all for pair in pattern.features]
    pairs += [
        pair
        for name in ("kinds", "endings")
        for row in analyzer.tables[name]
        for pair in features(row["features"])
    ]
    found: dict[str, list[str]] = {}
    for name, value in dict.fromkeys([*pairs, ("Kind", "nisba")]):
        found.setdefault(name, []).append(value)
    return found


def suffixes_of(form: Form) -> tuple[str, ...]:
    """The ending and the pronoun, as they are before they fuse with the stem."""
    if form.suffix:
        return form.suffix.parts
    return (form.stem.pronoun,) if isinstance(form.stem, FunctionWord) and form.stem.pronoun else ()
