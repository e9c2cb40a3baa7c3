"""What a corpus could hold, to tell what it lacks."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import product

from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import Phone
from lexgen.stats.finders import PAUSE_NAME

Named = Mapping[str, Phone]


def own_phonemes(pack: Pack, notation: Notation) -> dict[str, Phone]:
    """The table's phones but for loans, which are those that no unit says. Diphthongs if merged."""
    rows = [row for row in pack.table.rows if row.units] or pack.table.rows
    return _named(rows, pack, notation)


def allophones(pack: Pack, notation: Notation) -> dict[str, Phone]:
    """Every form that the pack's diacritics give to its own phonemes."""
    bases = {phone.base for phone in own_phonemes(pack, notation).values()}
    return _named((p for p in pack.table.phones if p.base in bases), pack, notation)


def runs(phones: Named, pack: Pack, size: int) -> Iterator[str]:
    """The runs of these phones whose consonants, vowels and pauses the syllable types allow."""
    roles = {
        "C": [name for name, phone in phones.items() if not phone.is_vowel],
        "V": [name for name, phone in phones.items() if phone.is_vowel],
        PAUSE_NAME: [PAUSE_NAME],
    }
    types = {re.sub("L|D2", "V", type) for type in pack.prosody.types} or {"C", "V"}
    phrases = ["".join(some) for n in (1, 2, 3) for some in product(types, repeat=n)]
    allowed = " ".join(f"{PAUSE_NAME}{phrase}{PAUSE_NAME}" for phrase in phrases)
    for pattern in product(roles, repeat=size):
        if "".join(pattern) in allowed:
            yield from map(" ".join, product(*(roles[role] for role in pattern)))


def syllables(pack: Pack, notation: Notation) -> Iterator[str]:
    """Those of the language's types that have no cluster, in plain phonemes."""
    parts: dict[str, list[str]] = {"C": [], "V": [], "L": []}
    for name, phone in own_phonemes(pack, notation).items():
        if phone in pack.table.rows:
            role = "C" if not phone.is_vowel else "L" if "long" in phone.features else "V"
            parts[role].append(name)
    parts["D"] = [" ".join(notation.names(codes)) for codes in _diphthongs(pack)]
    for type in pack.prosody.types:
        if "CC" not in type:
            yield from map(" ".join, product(*(parts[role] for role in type.replace("D2", "D"))))


def _named(phones: Iterable[Phone], pack: Pack, notation: Notation) -> dict[str, Phone]:
    diphthongs = [phone for codes in _diphthongs(pack) for phone in notation.phones(codes)]
    named: dict[str, Phone] = {}
    for phone in *phones, *diphthongs:
        named.setdefault(phone.names[notation.alphabet], phone)
    return named


def _diphthongs(pack: Pack) -> list[str]:
    codes = {phone.label: code for code, phone in pack.phones.items()}
    return [codes[vowel] + codes[glide] for vowel, glide in pack.table.diphthongs]
