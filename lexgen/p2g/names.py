"""From the names of phones, as `phonetize` writes them, back to the engine's codes."""

from collections.abc import Iterator
from itertools import product
from unicodedata import normalize

from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import STRESS_MARKS

Sounds = tuple[frozenset[str], ...]
"""For each phone of a word, the strings of codes that have its name."""


def codes_by_name(pack: Pack, alphabet: str, stress: bool) -> dict[str, frozenset[str]]:
    """Names are in NFD. A geminate or a diphthong may be one or two, and phones may share one."""
    notation = Notation(
        pack.table,
        pack.phones,
        alphabet,
        single_geminates=True,
        merged_diphthongs=True,
        stress=stress,
    )
    found: dict[str, set[str]] = {}
    for unit in _units(pack):
        for mark in "", *(STRESS_MARKS if stress and pack.phones[unit[0]].is_vowel else ""):
            names = notation.names(mark + unit)
            if len(names) == 1:
                found.setdefault(normalize("NFD", names[0]), set()).add(mark + unit)
    return {name: frozenset(units) for name, units in found.items()}


def _units(pack: Pack) -> Iterator[str]:
    forms: dict[str, list[str]] = {}
    for code, phone in pack.phones.items():
        forms.setdefault(phone.base, []).append(code)
        yield code
    doubled = [(row.base, row.base) for row in pack.table.rows if not row.is_vowel]
    for first, second in *doubled, *pack.table.diphthongs:
        yield from map("".join, product(forms[first], forms[second]))


def is_said(sounds: Sounds, codes: str) -> bool:
    rests = {codes}
    for units in sounds:
        rests = {r[n:] for r in rests for n in (1, 2, 3) if r[:n] in units}
        if not rests:
            return False
    return "" in rests
