"""The ways to say a word that the corpus need not show."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product, repeat
from operator import contains, ne
from typing import NamedTuple

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Floats, Integers, paired, picked, unpaired
from lexgen.lexicon.pronunciations import Naming
from lexgen.rules.bulk.words import Neighbours
from lexgen.rules.running import AS_AFTER, AS_BEFORE, BREAKS, OPEN, PAUSE
from lexgen.rules.stage import MANY, arrays, spans
from lexgen.text.repair import Repairer

Frame = tuple[str, str]
"""The forms or breaks before and after a word."""

# How much each of a guess's own forms is worth when some must be cut. A pausal form hides the
# case ending, which is the likeliest part to be wrong.
_USUAL = {(PAUSE, PAUSE): 1.0, (OPEN, PAUSE): 0.9, (OPEN, OPEN): 0.8, (PAUSE, OPEN): 0.3}
_UNUSUAL = 0.2


def frames(phonetizer: Phonetizer, kind: str) -> list[Frame]:
    """The places in which a word is tried, for each kind of `--variants`.

    A vocabulary's words are `joined`: no text shows how they meet the next word.
    """
    if kind == "joined":
        return [*_USUAL, *product([PAUSE, OPEN], _forms(phonetizer, phonetizer.pack.neighbours))]
    if kind != "all":
        return list(_USUAL) if kind == "usual" else []
    before = [PAUSE, OPEN, *_forms(phonetizer, phonetizer.pack.neighbours)]
    after = before + _forms(phonetizer, phonetizer.followers)
    return list(product(before, after))


class Variants(NamedTuple):
    """Each form with each way that it is said, in the order of the forms."""

    forms: Integers  # as indexes
    said: Integers  # as numbers of pronunciations
    worths: Floats  # of the best place for it


def variants_of(
    phonetizer: Phonetizer, forms: Sequence[str], places: Iterable[Frame], naming: Naming
) -> Variants:
    """A block of forms at a time."""
    places = sorted(places, key=lambda frame: -_USUAL.get(frame, _UNUSUAL))
    blocks = [Variants(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))]
    for span in spans(len(forms)):
        found = _variants_of(phonetizer, forms[span], places, naming)
        blocks.append(found._replace(forms=found.forms + span.start))
    return Variants(*map(np.concatenate, zip(*blocks, strict=True)))


def _variants_of(
    phonetizer: Phonetizer, forms: Sequence[str], places: Sequence[Frame], naming: Naming
) -> Variants:
    keys, worths = np.zeros(0, np.int64), np.zeros(0)
    for frame, (indexes, ways) in zip(places, _new_ways(phonetizer, forms, places), strict=True):
        if faulty := phonetizer.faulty(ways):
            sound = np.delete(np.arange(len(ways)), faulty)
            indexes, ways = indexes[sound], picked(ways, sound)
        keys = np.append(keys, paired(indexes, naming.numbers(ways)))
        keys, firsts = np.unique(keys, return_index=True)
        worths = np.append(worths, np.full(len(indexes), _USUAL.get(frame, _UNUSUAL)))[firsts]
    return Variants(*unpaired(keys), worths)


def _new_ways(
    phonetizer: Phonetizer, forms: Sequence[str], places: Sequence[Frame]
) -> Iterator[tuple[Integers, list[str]]]:
    """For each place, how some of the forms are said. The others are said as in an earlier one."""
    if places[: len(_USUAL)] == list(_USUAL) and len(forms) >= MANY:
        yield from _usual_ways(phonetizer, forms)
        places = places[len(_USUAL) :]
    last: Sequence[str | None] = [None] * len(forms)
    for before, after in places:
        ways = phonetizer.between(before, forms, after)
        # Most words do not heed the word before, and comparing is quicker than numbering.
        changed, last = np.flatnonzero(np.fromiter(map(ne, ways, last), bool)), ways
        yield changed, picked(ways, changed)


def _usual_ways(
    phonetizer: Phonetizer, forms: Sequence[str]
) -> Iterator[tuple[Integers, list[str]]]:
    """Only the few forms that heed a pause before them are said both with one and without."""
    ways, heeding = _after_pause(phonetizer, forms, PAUSE)
    yield np.arange(len(forms)), ways
    yield heeding, phonetizer.between(OPEN, picked(forms, heeding), PAUSE)
    ways, heeding = _after_pause(phonetizer, forms, OPEN)
    starting, joined = picked(ways, heeding), phonetizer.between(OPEN, picked(forms, heeding), OPEN)
    for index, way in zip(heeding.tolist(), joined, strict=True):
        ways[index] = way
    yield np.arange(len(forms)), ways
    yield heeding, starting


def _after_pause(
    phonetizer: Phonetizer, forms: Sequence[str], after: str
) -> tuple[list[str], Integers]:
    """How each form is said, and the indexes of those for which the pause may matter."""
    ways, flags = [], []
    sides = (Neighbours.of(side, len(forms)) for side in (AS_BEFORE[PAUSE], AS_AFTER[after]))
    for block in arrays(forms, *sides):
        phonetizer.all_joins.apply_to_array(block)
        ways += block.words()
        flags.append(block.heeds_pause)
    heeds = np.concatenate(flags)
    phrases = np.flatnonzero(np.fromiter(map(contains, forms, repeat(" ")), bool))
    said = phonetizer.between(PAUSE, picked(forms, phrases), after)
    for index, way in zip(phrases.tolist(), said, strict=True):
        ways[index], heeds[index] = way, True
    return ways, np.flatnonzero(heeds)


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
