"""The ways to say a word that the corpus need not show."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from operator import ne
from typing import NamedTuple

import numpy as np

from lexgen.g2p.guessing import Guessing
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Floats, Integers, Numbering, among, paired, picked, unpaired
from lexgen.rules.running import BREAKS, GAP, OPEN, PAUSE
from lexgen.text.repair import Repairer

Frame = tuple[str, str]
"""The forms or breaks before and after a word."""

# How much each of a guess's own forms is worth when some must be cut. A pausal form hides the
# case ending, which is the likeliest part to be wrong.
_USUAL = {(PAUSE, PAUSE): 1.0, (OPEN, PAUSE): 0.9, (OPEN, OPEN): 0.8, (PAUSE, OPEN): 0.3}
_UNUSUAL = 0.2
_MOST_READINGS = 12


def frames(phonetizer: Phonetizer, kind: str) -> list[Frame]:
    """The places in which a word is tried, for each kind of `--variants`."""
    if kind != "all":
        return list(_USUAL) if kind == "usual" else []
    before = [PAUSE, OPEN, *_forms(phonetizer, phonetizer.pack.neighbours)]
    after = before + _forms(phonetizer, phonetizer.followers)
    return list(product(before, after))


class Variants(NamedTuple):
    """Each form with each way that it is said, in the order of the forms."""

    forms: Integers  # as indexes
    said: Integers  # as numbers of codes
    worths: Floats  # of the best place for it


def variants_of(
    phonetizer: Phonetizer, forms: Sequence[str], places: Iterable[Frame], codes: Numbering[str]
) -> Variants:
    keys, worths = np.zeros(0, np.int64), np.zeros(0)
    last: Sequence[str | None] = [None] * len(forms)
    for frame in sorted(places, key=lambda frame: -_USUAL.get(frame, _UNUSUAL)):
        ways = phonetizer.between(frame[0], forms, frame[1])
        # Most words do not heed the word before, and comparing is quicker than numbering.
        changed, last = np.flatnonzero(np.fromiter(map(ne, ways, last), bool)), ways
        keys = np.append(keys, paired(changed, codes.numbers(picked(ways, changed))))
        keys, firsts = np.unique(keys, return_index=True)
        worths = np.append(worths, np.full(len(changed), _USUAL.get(frame, _UNUSUAL)))[firsts]
    indexes, said = unpaired(keys)
    is_sound = ~among(said, phonetizer.faulty(codes.met))
    return Variants(indexes[is_sound], said[is_sound], worths[is_sound])


def readings_of(
    guessing: Guessing, phonetizer: Phonetizer, typed: Iterable[str], kind: str
) -> dict[str, dict[str, float]]:
    """The forms of each bare word's likely readings that the pack can read, with probabilities."""
    most = {"seen": 0, "usual": _MOST_READINGS, "all": None}[kind]
    found = {word: guessing.readings(word)[:most] for word in typed}
    texts = " ".join([reading.text for readings in found.values() for reading in readings])
    phonetizer.learn(texts.split())
    read = phonetizer.words

    def form(text: str) -> str:
        if " " not in text:
            return read[text].form
        forms = [read[word].form for word in text.split()]
        return GAP if GAP in forms else " ".join(forms)

    forms = {word: {form(text): share for text, share in own} for word, own in found.items()}
    for own in forms.values():
        own.pop(GAP, None)  # of those that are rejected
    return forms


def counterparts(
    main: Phonetizer, other: Phonetizer, words: Sequence[str]
) -> Iterator[tuple[str, str, str]]:
    """Each word, a way that `main` says it, and how `other` says it in the same place."""
    words = [word for word in words if other.pack.alphabet.issuperset(word)]
    other.learn(words)
    words = [word for word in words if not other.words[word].reason]
    ours, theirs = ([side.words[word].form for word in words] for side in (main, other))
    written = [*main.pack.neighbours, *main.followers]
    breaks = [(PAUSE, PAUSE), (OPEN, OPEN)]
    beside = [(_forms(main, [word]), _forms(other, [word])) for word in written]
    neighbours = [(a[0], b[0]) for a, b in beside if a and b]
    places = [*product(breaks, breaks + neighbours), *product(neighbours, breaks)]
    found: dict[tuple[str, str, str], None] = {}
    for before, after in places:
        said = main.between(before[0], ours, after[0]), other.between(before[1], theirs, after[1])
        found |= dict.fromkeys(zip(words, *said, strict=True))
    return (triple for triple in found if not other.fault(triple[2]) and not main.fault(triple[1]))


def _forms(phonetizer: Phonetizer, written: Iterable[str]) -> list[str]:
    pack = phonetizer.pack
    words = list(
        filter(pack.alphabet.issuperset, map(Repairer(pack.alphabet, pack.signs), written))
    )
    phonetizer.learn(words)
    forms = (phonetizer.words[word].form for word in words)
    return list(dict.fromkeys(form for form in forms if form not in BREAKS))
