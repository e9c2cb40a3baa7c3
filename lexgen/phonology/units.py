"""Sub-syllable units for concatenative synthesis, which meet only in the middle of vowels.

A pack's phone table gives the classes from which they are derived, in its column `units`.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from lexgen.phonology.phones import Phone, PhoneTable
from lexgen.phonology.syllables import SyllableParts

CLASSES = ("light", "heavy", "either")
_LONG = 2  # the counts of an ordinary long vowel

# Each kind's name, from its consonant and its vowel; a hyphen shows where the sound goes on.
KINDS = {
    "cx": "{c}{v}-",  # a syllable's consonant and the first half of its vowel
    "z": "-{v}-",  # the steady middle of a long vowel
    "y": "-{v}",  # the second half of a vowel that ends its syllable
    "yc": "-{v}{c}",  # the second half of a vowel, and the consonant that ends the syllable
    "yc-": "-{v}{c}-",  # the same with a shorter consonant, which another follows
    "c": "-{c}",  # that other consonant
    "hold": "-{c}-",  # the steady middle of a consonant that recitation holds
    "cv": "{c}{v}",  # a whole short syllable
    "cw": "{c}{v}ː",  # a whole long one
}


class SubSyllable(NamedTuple):
    kind: str
    consonant: str = ""  # the IPA of a row of the phone table, as is the vowel
    vowel: str = ""
    heavy: bool = False

    @property
    def name(self) -> str:
        return KINDS[self.kind].format(c=self.consonant, v=self.vowel + "ˤ" * self.heavy)


class Cut(NamedTuple):
    """A syllable's units, or none and the reason."""

    units: tuple[SubSyllable, ...]
    reason: str = ""


def inventory(table: PhoneTable, extensions: Collection[str] = ()) -> list[SubSyllable]:
    """Every unit, by kind and then in the table's order."""
    units = [*_minimum(table, "heavy" in extensions)]
    if "syllables" in extensions:
        for kind, (consonant, vowel) in product(("cv", "cw"), _pairs(table)):
            # One form of each: "either a u" is heavy before those vowels.
            words = consonant.units.split()
            units.append(
                SubSyllable(kind, consonant.base, vowel, words == ["heavy"] or vowel in words)
            )
    return units


def _minimum(table: PhoneTable, all_heavy: bool) -> Iterator[SubSyllable]:
    for kind, heavy, (consonant, vowel) in product(
        ("cx", "yc", "yc-"), (False, True), _pairs(table)
    ):
        barred = ("" if all_heavy else "light") if heavy else "heavy"
        if consonant.units != barred:
            yield SubSyllable(kind, consonant.base, vowel, heavy)
    for consonant in _consonants(table):
        yield SubSyllable("c", consonant.base)
    for kind, heavy, vowel in product(("y", "z"), (False, True), _vowels(table)):
        yield SubSyllable(kind, "", vowel, heavy)


def _consonants(table: PhoneTable) -> list[Phone]:
    return [row for row in table.rows if row.units.partition(" ")[0] in CLASSES]


def _vowels(table: PhoneTable) -> list[str]:
    return [row.base for row in table.rows if row.is_vowel and row.units == row.base]


def _pairs(table: PhoneTable) -> list[tuple[Phone, str]]:
    return list(product(_consonants(table), _vowels(table)))


def _counts(phone: Phone, feature: str) -> int:
    values = (own.removeprefix(f"{feature}=") for own in phone.features)
    return next((int(value) for value in values if value.isdecimal()), 0)


def _holds(phone: Phone) -> int:
    """One for a ghunna, and one for each count by which a glide is longer than usual."""
    is_nasal = "ghunna" in phone.features or "nasality=ghunna" in phone.features
    return max(is_nasal, _counts(phone, "lin") - _LONG)


class Cutter:
    """Cuts syllables into units. Only the allophone level knows which r and l are heavy."""

    def __init__(
        self, table: PhoneTable, phones: Mapping[str, Phone], extensions: Collection[str] = ()
    ) -> None:
        held = dict.fromkeys(phone.base for phone in phones.values() if _holds(phone))
        self.inventory = inventory(table, extensions)
        self.inventory += [SubSyllable("hold", base) for base in held if self.inventory]
        self._known = frozenset(self.inventory)
        self._phones = phones
        self._spreads = "heavy" in extensions
        own = {*(row.base for row in _consonants(table)), *_vowels(table)}
        rows = {row.base: row for row in table.rows if row.base in own}
        # The row whose units say each phone.
        self._rows = {
            code: row
            for code, phone in phones.items()
            if (row := rows.get(phone.base) or rows.get(phone.units))
        }
        self._cut = cache(self._units)

    def colour(self, codes: str) -> bool | None:
        """Whether a word or a syllable starts with a heavy consonant; None for no consonant."""
        first = codes[:1]
        return self._is_heavy(first) if first in self._rows and self._is_consonant(first) else None

    def cut(self, syllables: Sequence[SyllableParts], following: bool | None = None) -> list[Cut]:
        """The syllables of a phrase, or of a word and with the `colour` of the next word."""
        colours = [*(self.colour(syllable.onset) for syllable in syllables[1:]), following]
        return list(map(self._cut, syllables, colours))

    def _units(self, syllable: SyllableParts, heavy_next: bool | None) -> Cut:
        # A diphthong is said as its vowel and a closing consonant.
        onset, vowel, coda = syllable.onset, syllable.nucleus[:1], syllable.nucleus[1:]
        coda += syllable.coda
        for code in onset + vowel + coda:
            if code not in self._rows:
                return Cut((), f"no unit has the phone {self._phones[code].base}")
        roles = "".join("C" if self._is_consonant(c) else "V" for c in onset + vowel + coda)
        if roles not in ("CV", "CVC", "CVCC"):
            return Cut((), f"no units make a syllable of the type {syllable.type}")
        first = self._is_heavy(onset)
        second = self._is_heavy(coda[0]) if coda else first if heavy_next is None else heavy_next
        if self._spreads and (first or (coda and second) or self._has_mark(vowel)):
            first = second = True
        consonant, quality, *closing = (self._rows[code].base for code in onset + vowel + coda)
        is_long = "long" in self._phones[vowel].features
        whole = SubSyllable("cw" if is_long else "cv", consonant, quality, first)
        middles = (_counts(self._phones[vowel], "counts") or _LONG) - 1
        if not coda and first == second and whole in self._known and middles == 1:
            return Cut((whole,))
        units = [SubSyllable("cx", consonant, quality, first)]
        if is_long:
            units += [SubSyllable("z", "", quality, first or (second and bool(coda)))] * middles
        kind = ("y", "yc", "yc-")[len(coda)]
        units.append(SubSyllable(kind, closing[0] if coda else "", quality, second))
        for place, phone in enumerate(map(self._phones.__getitem__, coda)):
            if not place or phone.base != self._phones[coda[0]].base:  # a geminate is held once
                units += [SubSyllable("hold", phone.base)] * _holds(phone)
        return Cut((*units, *(SubSyllable("c", last) for last in closing[1:])))

    def _is_consonant(self, code: str) -> bool:
        return not self._phones[code].is_vowel

    def _is_heavy(self, consonant: str) -> bool:
        kind = self._rows[consonant].units
        return kind == "heavy" or (kind != "light" and self._has_mark(consonant))

    def _has_mark(self, code: str) -> bool:
        return "heavy" in self._phones[code].features
