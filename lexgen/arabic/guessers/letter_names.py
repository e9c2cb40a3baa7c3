"""The names of Latin letters in Arabic script, as in بي بي سي."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from lexgen.arabic.morphology.script import loose

_SURE = "سِي دِي تِي جِي جَيْ إِسْ إِفْ إِكْسْ آرْ يُو إِتْشْ كْيُو زِدْ دَبْلْيُو وَايْ پِي ڤِي"
_ALSO_WORDS = "بِي إِمْ إِنْ إِلْ آيْ إِيهْ كَيْ أُو فِي"
_NAMES = {loose(name): name for name in f"{_SURE} {_ALSO_WORDS}".split()}
_ONLY_NAMES = frozenset(map(loose, _SURE.split()))


@lru_cache(1 << 14)
def may_spell(word: str) -> bool:
    """Each run of letters' names holds such a word."""
    return word.isalpha() and (loose(word) in _ONLY_NAMES or loose(word) == "بي")


def spelt_letters(phrase: Sequence[str]) -> Iterator[tuple[int, str]]:
    """The place and the reading of each in a run of them that could not be Arabic words."""
    if not any(map(may_spell, phrase)):
        return
    keys = [loose(word) if word.isalpha() else "" for word in phrase]
    for are_names, run in groupby(range(len(keys)), lambda place: keys[place] in _NAMES):
        places = list(run)
        own = [keys[place] for place in places]
        if are_names and len(own) > 1 and (not _ONLY_NAMES.isdisjoint(own) or own.count("بي") > 1):
            yield from ((place, _NAMES[keys[place]]) for place in places)
