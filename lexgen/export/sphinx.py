"""CMU Sphinx: the files of SphinxTrain's `etc` folder."""

from collections.abc import Iterable

import numpy as np

from lexgen.export.columns import formatted, lines_of
from lexgen.export.exporter import Export
from lexgen.export.files import SILENCE_PHONE, Encoded, Files
from lexgen.lexicon.arrays import Flags, encoded, run_starts
from lexgen.lexicon.model import FILLER, Entry, Lexicon

_SILENCES = dict.fromkeys(("<s>", "</s>", "<sil>"), SILENCE_PHONE)


def render(export: Export) -> Files:
    lexicon = export.lexicon
    phones = _distinct_in_any_case(name for name in lexicon.phones if lexicon.phone_counts[name])
    fillers = {filler.word: _filler_phone(filler) for filler in lexicon.fillers if filler.uses}
    columns, rows = lexicon.columns, np.flatnonzero(are_usable(lexicon))
    names = lexicon.encoded_headwords[columns.words]
    variants = np.arange(len(rows)) - run_starts(columns.words[rows])
    names[rows] += formatted(variants, lambda earlier: f"({earlier + 1})" if earlier else "")
    spelt = columns.spelt[rows]
    if list(phones) != list(phones.values()):
        spelt = encoded([" ".join(map(phones.__getitem__, s.decode().split())) for s in spelt])
    transcription = lexicon.spool.texts(names[lexicon.said], "<s>", " </s> ({})\n")
    return {
        "sphinx/lexgen.dic": Encoded(lines_of(names[rows], spelt)),
        "sphinx/lexgen.phone": sorted({SILENCE_PHONE, *phones.values(), *fillers.values()}),
        "sphinx/lexgen.filler": map(" ".join, (_SILENCES | fillers).items()),
        "sphinx/lexgen.fileids": lexicon.spool.ids(),
        "sphinx/lexgen.transcription": Encoded(transcription),
    }


def are_usable(lexicon: Lexicon) -> Flags:
    """SphinxTrain cannot train a phone that no transcript uses, so no entry may bring one in."""
    columns = lexicon.columns
    is_usable: Flags = columns.sources != FILLER
    if unused := {name.encode() for name, count in lexicon.phone_counts.items() if not count}:
        unseen = columns.uses == 0
        has_none = [unused.isdisjoint(spelt.split()) for spelt in columns.spelt[unseen]]
        is_usable[unseen] &= np.array(has_none, bool)
    return is_usable


def _filler_phone(filler: Entry) -> str:
    return filler.spelt if filler.spelt == SILENCE_PHONE else f"+{filler.spelt}+"


def _distinct_in_any_case(phones: Iterable[str]) -> dict[str, str]:
    """Sphinx can be set to ignore case, so Buckwalter's T beside t becomes T2."""
    phones = sorted(phones, reverse=True)
    names: dict[str, str] = {}
    taken = {SILENCE_PHONE.lower()}
    others = {phone.lower() for phone in phones}
    for phone in phones:
        name = phone
        while name.lower() in taken or (name != phone and name.lower() in others):
            name += "2"
        names[phone] = name
        taken.add(name.lower())
    return names
