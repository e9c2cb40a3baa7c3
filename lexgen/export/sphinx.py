"""CMU Sphinx: the files of SphinxTrain's `etc` folder."""

from collections.abc import Iterable
from itertools import compress
from operator import attrgetter

from lexgen.export.files import SILENCE_PHONE, Encoded, Files
from lexgen.lexicon.model import Entry, Lexicon

_SILENCES = dict.fromkeys(("<s>", "</s>", "<sil>"), SILENCE_PHONE)


def render(lexicon: Lexicon) -> Files:
    # SphinxTrain cannot train a phone that no transcript uses, so nothing may bring one in.
    phones = _distinct_in_any_case(name for name in lexicon.phones if lexicon.phone_counts[name])
    fillers = {filler.word: _filler_phone(filler) for filler in lexicon.fillers if filler.uses}
    names = _numbered(lexicon.entries, lexicon.phones.keys() - phones.keys())
    spelt: Iterable[str] = compress(map(attrgetter("spelt"), lexicon.entries), names)
    if list(phones) != list(phones.values()):
        spelt = (" ".join(map(phones.__getitem__, ours.split())) for ours in spelt)
    lines = map(" ".join, zip(filter(None, names), spelt, strict=False))
    names += (filler.word for filler in lexicon.fillers)
    return {
        "sphinx/lexgen.dic": lines,
        "sphinx/lexgen.phone": sorted({SILENCE_PHONE, *phones.values(), *fillers.values()}),
        "sphinx/lexgen.filler": map(" ".join, (_SILENCES | fillers).items()),
        "sphinx/lexgen.fileids": lexicon.spool.ids(),
        "sphinx/lexgen.transcription": Encoded(
            lexicon.spool.texts(names, lexicon.said, "<s>", " </s> ({})\n")
        ),
    }


def _numbered(entries: Iterable[Entry], unused: set[str]) -> list[str]:
    """The name of each: word, word(2) and so on. One with an unused phone has none."""
    names = []
    last, number = "", 0
    for entry in entries:
        if unused and not entry.uses and not unused.isdisjoint(entry.phones):
            names.append("")
            continue
        last, number = entry.word, (number + 1 if entry.word == last else 1)
        names.append(last if number == 1 else f"{last}({number})")
    return names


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
