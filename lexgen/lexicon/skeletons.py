"""Stand-ins for words, of which only the shape of the syllables matters."""

import re

from lexgen.lexicon.arrays import translated
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import diphthong_patterns
from lexgen.phonology.phones import without_stress

_DIPHTHONG = "\x01"


def skeletons(said: list[str], pack: Pack) -> list[str]:
    """Words with the same types of syllable, of which far fewer are distinct.

    Where every onset is one consonant, it does not matter which; elsewhere words stay as they are.
    """
    if set(pack.prosody.syllables[:2]) != {"onset", "simple-onset"} or pack.prosody.syllabic:
        return said
    diphthongs = pack.table.diphthongs
    glides = {glide for _, glide in diphthongs}
    kinds = {
        code: (phone.is_vowel, phone.is_vowel and "long" in phone.features)
        for code, phone in pack.phones.items()
    }
    stand_ins = {kind: c for c, kind in kinds.items() if pack.phones[c].base not in glides}
    text = "\n".join(said)
    for pattern in diphthong_patterns(pack.table, pack.phones):
        text = re.sub(pattern, _DIPHTHONG, text)
    table = {code: stand_ins.get(kind, code) for code, kind in kinds.items()}
    text = translated(without_stress(text), table)
    if diphthongs:
        codes = {phone.base: code for code, phone in pack.phones.items()}
        text = text.replace(_DIPHTHONG, "".join(codes[base] for base in next(iter(diphthongs))))
    return text.split("\n")
