"""Which endings a stem takes."""

from functools import cache

from lexgen.arabic.morphology.affixes import Declension
from lexgen.arabic.morphology.tables import Features, MorphologyTables, features

INVARIABLE = Declension({"invariable": 1.0})
_NUMBERS = ("singular", "dual", "plural", "f.singular", "f.dual", "f.plural")


class Declensions:
    def __init__(self, tables: MorphologyTables) -> None:
        self._kinds = {row["kind"]: row for row in tables["kinds"]}
        self.of_noun = cache(self._find_declension)
        self.features = cache(self._find_features)

    def _find_declension(
        self, kind: str, feminine: bool, diptote: bool, ends_in_hamza: bool
    ) -> Declension:
        row = self._kinds[kind]
        if feminine:
            row = self._kinds.get(f"feminine-{kind}", self._kinds["feminine"])
        shares = {number: float(row[number]) for number in _NUMBERS}
        indefinite = (
            ("diptote",) if diptote else ("nunated", "no-alif" if ends_in_hamza else "alif")
        )
        shares |= dict.fromkeys(indefinite, shares["singular"])
        shares["f.diptote" if diptote and kind == "name" else "f.nunated"] = shares["f.singular"]
        return Declension(shares)

    def _find_features(self, kind: str, own: Features = ()) -> Features:
        return features(self._kinds[kind]["features"]) + own


@cache
def verb_declension(before: str, doubled: bool) -> Declension:
    """A hollow or doubled verb has one stem before vowels and another before consonants."""
    vowel, consonant = float("a" in before), float("t" in before)
    return Declension({"vowel": vowel, "consonant": consonant, "doubled": float(doubled)})
