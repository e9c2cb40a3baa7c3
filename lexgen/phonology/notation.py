"""How a pronunciation is written: its alphabet, and its geminates and diphthongs."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping

from lexgen.phonology.phones import GEMINATE, STRESS_MARKS, STRESSES, Phone, PhoneTable


class Notation:
    """Turns the engine's codes into phones, and phones into names."""

    def __init__(
        self,
        table: PhoneTable,
        phones: Mapping[str, Phone],
        alphabet: str,
        *,
        single_geminates: bool,
        merged_diphthongs: bool,
        stress: bool = False,
    ) -> None:
        """With `stress`, the codes may hold stress marks, which become part of their vowels."""
        self.alphabet, self.has_stress = alphabet, stress
        self.single_geminates = single_geminates
        self._table = table
        self._phones = dict(phones)
        self._names: dict[str, str] = {}
        self._plainest: dict[str, Phone] = {}  # of the phones that have been given each name
        pairs = diphthong_patterns(table, phones) if merged_diphthongs else []
        if single_geminates:
            consonants = [row.base for row in table.rows if not row.is_vowel]
            pairs += [f"{_forms_of(consonant, phones)}{{2}}" for consonant in consonants]
        unit = "|".join([*pairs, "."])
        self._units: Callable[[str], list[str]] = list
        longer = [f"[{STRESS_MARKS}](?:{unit})"] * stress + pairs
        self._longer_units = f"({'|'.join(longer) or '(?!)'})"
        if pairs or stress:
            self._units = re.compile(f"[{STRESS_MARKS}]?(?:{unit})" if stress else unit).findall

    def phones(self, codes: str) -> list[Phone]:
        return [self._phone(unit) for unit in self._units(codes)]

    def names(self, codes: str) -> tuple[str, ...]:
        """A space in the codes parts words, whose phones are never merged."""
        units = self._units(codes)
        try:
            return tuple(map(self._names.__getitem__, units))
        except KeyError:
            return tuple(self._name(unit) for unit in units if unit != " ")

    def in_units(self, text: str) -> tuple[str, dict[str, str]]:
        """Lines of codes with one character for each of their `names`, and the name of each."""
        parts = re.split(self._longer_units, text)
        stand_ins = {unit: chr(sys.maxunicode - n) for n, unit in enumerate(set(parts[1::2]))}
        parts[1::2] = map(stand_ins.__getitem__, parts[1::2])
        text = "".join(parts).replace(" ", "")
        singles = {code: code for code in self._phones if len(code) == 1 and code in text}
        return text, {code: self._name(unit) for unit, code in (singles | stand_ins).items()}

    def aligned(self, codes: str) -> tuple[str, ...]:
        """A name for each code but the stress marks. A merged pair is named at its second code."""
        slots: list[str] = []
        for unit, name in zip(self._units(codes), self.names(codes), strict=True):
            slots += ["", name] if len(unit.lstrip(STRESS_MARKS)) == 2 else [name]
        return tuple(slots)

    def in_order(
        self, names: Iterable[str], others: Mapping[str, Phone] | None = None
    ) -> dict[str, Phone]:
        """The phones of those names that it has written or `others` have, in the table's order."""
        known = {**(others or {}), **self._plainest}
        rows = [*self._table.rows, *self._table.diphthongs.values()]
        rank = {row.base: index for index, row in enumerate(rows)}
        ordered = sorted(filter(known.__contains__, names), key=lambda n: (rank[known[n].base], n))
        return {name: known[name] for name in ordered}

    def _name(self, unit: str) -> str:
        phone = self._phone(unit)
        name = self._names[unit] = phone.names[self.alphabet]
        rivals = phone, self._plainest.get(name, phone)
        self._plainest[name] = min(rivals, key=lambda rival: (len(rival.diacritics), rival.label))
        return name

    def _phone(self, unit: str) -> Phone:
        if unit in self._phones:
            return self._phones[unit]
        if unit[0] in STRESSES:
            self._phones[unit] = self._phone(unit[1:]).marked([STRESSES[unit[0]]])
        else:
            first, second = (self._phones[code] for code in unit)
            diphthong = self._table.diphthongs.get((first.base, second.base))
            self._phones[unit] = (
                diphthong.marked(first.diacritics + second.diacritics)
                if diphthong
                else first.marked([*second.diacritics, GEMINATE])
            )
        return self._phones[unit]


def diphthong_patterns(table: PhoneTable, phones: Mapping[str, Phone]) -> list[str]:
    """A glide that starts a syllable, or is doubled, stays a consonant."""
    vowels = class_of([*STRESS_MARKS, *(code for code, phone in phones.items() if phone.is_vowel)])
    patterns = []
    for vowel, glide in table.diphthongs:
        glides = _forms_of(glide, phones)
        patterns.append(f"{_forms_of(vowel, phones)}{glides}(?!{vowels}|{glides})")
    return patterns


def class_of(codes: Iterable[str]) -> str:
    """A regular expression for any one of the codes."""
    members = re.escape("".join(codes))
    return f"[{members}]" if members else "(?!)"


def forms_of(base: str, phones: Mapping[str, Phone]) -> frozenset[str]:
    """The codes of a phone with any diacritics."""
    return frozenset(code for code, phone in phones.items() if phone.base == base)


def _forms_of(base: str, phones: Mapping[str, Phone]) -> str:
    return class_of(sorted(forms_of(base, phones)))
