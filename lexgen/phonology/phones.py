"""A pack's phones: the rows of its phone table, and their forms with diacritics."""

from collections.abc import Iterable, Mapping
from itertools import product

ALPHABETS = ("ipa", "arpabet", "xsampa", "buckwalter", "code")

# Among a word's codes, a stress mark stands right before its vowel.
PRIMARY = "\N{MODIFIER LETTER VERTICAL LINE}"
SECONDARY = "\N{MODIFIER LETTER LOW VERTICAL LINE}"
STRESS_MARKS = PRIMARY + SECONDARY

_SONORITY = {"vowel": 5, "glide": 4, "liquid": 3, "nasal": 2, "fricative": 1}
_BEARER = "\N{DOTTED CIRCLE}"


class Diacritic:
    """A feature that phones can gain, and what it does to their names."""

    def __init__(self, feature: str, bearers: frozenset[str], signs: Mapping[str, str]) -> None:
        self.feature = feature
        self.bearers = bearers  # a phone can bear it if it has one of these features or names
        self.signs = signs  # by alphabet

    @property
    def slot(self) -> str:
        return self.feature.partition("=")[0]

    def renamed(self, name: str, alphabet: str) -> str:
        """A sign is a suffix, but `>x` is a new name, `x◌` a prefix, and `..1..` sets a digit."""
        sign = self.signs.get(alphabet, "")
        if sign.startswith(">"):
            return sign[1:]
        if _BEARER in sign:
            return sign.replace(_BEARER, name)
        if alphabet == "code" and "." in sign:
            changed = (old if new == "." else new for old, new in zip(name, sign, strict=False))
            return "".join(changed) + name[len(sign) :]
        return name + sign


def _built_in(feature: str, usual: str, **signs: str) -> Diacritic:
    return Diacritic(feature, frozenset(), dict.fromkeys(ALPHABETS, usual) | signs)


GEMINATE = _built_in("geminate", ":", ipa="ː", code="...2.")
STRESSES = {
    PRIMARY: _built_in("stress=primary", "1", ipa=PRIMARY + _BEARER),
    SECONDARY: _built_in("stress=secondary", "2", ipa=SECONDARY + _BEARER),
}


class Phone:
    def __init__(
        self,
        base: str,
        names: Mapping[str, str],
        features: frozenset[str],
        diacritics: tuple[Diacritic, ...] = (),
        sonority: int = 0,
        units: str = "",
    ) -> None:
        self.base = base  # the IPA of the table's row
        self.names = names
        self.features = features
        self.diacritics = diacritics
        self.sonority = sonority
        self.units = units  # its class among the sub-syllable units, or the phone that stands in

    @property
    def ipa(self) -> str:
        return self.names["ipa"]

    @property
    def label(self) -> str:
        """A name that tells this phone from every other, as its IPA may not."""
        return "+".join([self.base, *(diacritic.feature for diacritic in self.diacritics)])

    @property
    def is_vowel(self) -> bool:
        return "vowel" in self.features

    def marked(self, diacritics: Iterable[Diacritic]) -> "Phone":
        added = tuple(d for d in dict.fromkeys(diacritics) if d not in self.diacritics)
        if not added:
            return self
        names = self.names
        for diacritic in added:
            names = {key: diacritic.renamed(name, key) for key, name in names.items()}
        features = self.features.union(diacritic.feature for diacritic in added)
        return Phone(self.base, names, features, self.diacritics + added, self.sonority, self.units)


def usual_sonority(features: Iterable[str]) -> int:
    """From 0 for a stop to 5 for a vowel."""
    return max((_SONORITY.get(feature, 0) for feature in features), default=0)


def without_stress(codes: str) -> str:
    return codes.replace(PRIMARY, "").replace(SECONDARY, "")


class PhoneTable:
    def __init__(
        self,
        rows: Iterable[Phone],
        diphthongs: Mapping[tuple[str, str], Phone],
        diacritics: Iterable[Diacritic] = (),
    ) -> None:
        self.rows = tuple(rows)
        self.diphthongs = diphthongs
        self.diacritics = tuple(diacritics)
        self.phones = tuple(phone for row in self.rows for phone in self._forms(row))

    def named(self, alphabet: str) -> dict[str, Phone]:
        """Every name that the phones can have in an alphabet, and the plainest that has it."""
        plain = [*self.phones, *self.diphthongs.values()]
        marked = [
            phone.marked([mark])
            for phone in plain
            for mark in (STRESSES.values() if phone.is_vowel else [GEMINATE])
        ]
        return {p.names[alphabet]: p for p in reversed([*plain, *marked]) if alphabet in p.names}

    def _forms(self, row: Phone) -> list[Phone]:
        slots: dict[str, list[Diacritic | None]] = {}
        for diacritic in self.diacritics:
            if row.base in diacritic.bearers or row.features & diacritic.bearers:
                slots.setdefault(diacritic.slot, [None]).append(diacritic)
        return [row.marked(filter(None, chosen)) for chosen in product(*slots.values())]
