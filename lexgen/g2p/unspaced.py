"""A dictionary whose IPA has no spaces, such as /alqitˤaːr/, in the build's own phones."""

import re
from dataclasses import replace
from unicodedata import normalize

from lexgen.g2p.dictionary_files import Dictionary, raise_faults
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import STRESSES
from lexgen.rules.symbols import character_name

_LONG = "ː"
# Other ways to write one sign, and signs that are no sound.
_SAME = str.maketrans(
    {
        ":": _LONG,
        "ˁ": "ˤ",
        "\u0334": "ˤ",
        "ɡ": "g",
        "ʤ": "dʒ",
        "ʧ": "tʃ",
        "ɫ": "l",
        "χ": "x",
        "ʁ": "ɣ",
        "ɾ": "r",
    }
    | dict.fromkeys("\u0361\u035c\u032a.‿- ", "")
)


def with_phones_apart(dictionary: Dictionary, pack: Pack, notation: Notation) -> Dictionary:
    if not dictionary.layout.is_unspaced:
        return dictionary
    codes = {normalize("NFD", phone.ipa): code for code, phone in [*pack.phones.items()][::-1]}
    # A sign that the pack has is its own, whatever it may stand for elsewhere.
    same = {sign: other for sign, other in _SAME.items() if chr(sign) not in "".join(codes)}
    codes = {name.translate(same): code for name, code in codes.items()}
    phones = re.compile("|".join([*map(re.escape, sorted(codes, key=len, reverse=True)), "."]))
    entries, faults = [], []
    for entry in dictionary.entries:
        said, stress = "", ""
        for name in phones.findall(normalize("NFD", "".join(entry.phones)).translate(same)):
            if name in codes:
                is_vowel = pack.phones[codes[name]].is_vowel
                said, stress = said + stress * is_vowel + codes[name], stress * (not is_vowel)
            elif name in STRESSES:
                stress = name * notation.has_stress
            elif name == _LONG and said and not pack.phones[said[-1]].is_vowel:
                said += said[-1]
            else:
                cause = f'"{name}" ({character_name(name)}) is no phone of {pack.name}'
                remedy = "mend it, or put spaces between the phones and give a --phone-map"
                faults.append(f"{dictionary.path}:{entry.line}: {cause}; {remedy}")
        if not said:
            faults.append(f'{dictionary.path}:{entry.line}: "{entry.word}" has no phones; add them')
        entries.append(entry._replace(phones=notation.names(said)))
    raise_faults(list(dict.fromkeys(faults)))
    return replace(dictionary, entries=entries)
