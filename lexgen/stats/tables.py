"""Each thing that can be counted or covered: how it is found, and its inventory."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache

from lexgen.lexicon.counting.rejoining import SpokenCorpus
from lexgen.lexicon.skeletons import skeletons
from lexgen.loader.pack import Pack
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import Phone
from lexgen.phonology.units import Cutter
from lexgen.stats import inventories, syllables
from lexgen.stats.finders import Finder, Phones, Runs
from lexgen.stats.stream import Stream, sounds

_RUNS = {"diphones": 2, "triphones": 3}


class Tables:
    """`corpus` gives the corpus at a level. Tables that name no level are at `level`."""

    def __init__(
        self,
        corpus: Callable[[str], SpokenCorpus],
        pack: Pack,
        notation: Notation,
        level: str,
        pause: bool,
        extensions: Collection[str],
    ) -> None:
        self._corpus = corpus
        self._pause = pause
        self._stream = cache(self._new_stream)
        self._syllabifier = pack.syllabifier()
        self._phones = cache(lambda level: Phones(self._stream(level), notation))
        self._pack = pack
        self._notation = notation
        self._level = level
        self._cutter = Cutter(pack.table, pack.phones, extensions)

    def has(self, table: str) -> bool:
        if table == "allophones":
            return "allophone" in self._pack.levels
        return table != "units" or bool(self._cutter.inventory)

    def finder(self, table: str) -> Finder:
        cut, level = self._syllabifier, self._level_of(table)
        if table == "syllable-types":
            return syllables.type_finder(self._new_stream(level, as_skeletons=True), cut)
        if table == "syllables":
            return syllables.syllable_finder(self._stream(level), cut, self._notation)
        if table == "units":
            return syllables.unit_finder(self._stream(level), cut, self._cutter)
        return Runs(self._phones(level), _RUNS.get(table, 1))

    def counts(self, table: str) -> Mapping[str, int]:
        cut, level = self._syllabifier, self._level_of(table)
        if table == "syllables":
            return syllables.syllable_totals(self._stream(level), cut, self._notation)
        if table == "units":
            return syllables.unit_totals(self._stream(level), cut, self._cutter)
        if table not in ("phonemes", "allophones", "classes"):
            return self.finder(table).counts()
        counts: dict[str, int] = self._phones(level).counts()
        if table == "classes":
            return class_counts(self._notation.in_order(counts), counts)
        return counts

    def inventory(self, table: str) -> Iterable[str]:
        pack, notation = self._pack, self._notation
        phonemes = inventories.own_phonemes(pack, notation)
        if table in _RUNS:
            said = notation.in_order(self._phones(self._level).counts())
            return inventories.runs(phonemes | said, pack, _RUNS[table])
        if table == "syllables":
            return inventories.syllables(pack, notation)
        return {
            "phonemes": phonemes,
            "allophones": inventories.allophones(pack, notation),
            "classes": sorted({name for phone in phonemes.values() for name in phone.features}),
            "syllable-types": pack.prosody.types,
            "units": [unit.name for unit in self._cutter.inventory],
        }[table]

    def _new_stream(self, level: str, as_skeletons: bool = False) -> Stream:
        corpus = self._corpus(level)
        said = sounds(corpus.spoken_tokens)
        if as_skeletons:
            said = skeletons(said, self._pack)
        return Stream(said, corpus.spool, self._pause)

    def _level_of(self, table: str) -> str:
        deepest = list(self._pack.levels)[-1]
        levels = {"phonemes": "phoneme", "allophones": deepest, "units": deepest}
        return levels.get(table, self._level)


def class_counts(phones: Mapping[str, Phone], counts: Mapping[str, int]) -> dict[str, int]:
    """How many phones have each feature."""
    classes: Counter[str] = Counter()
    for name, phone in phones.items():
        classes.update(dict.fromkeys(phone.features, counts[name]))
    return ranked(classes)


def ranked(counts: Mapping[str, int]) -> dict[str, int]:
    """The commonest first, and equals by name, so that no order of counting shows."""
    return {name: counts[name] for name in sorted(counts, key=lambda n: (-counts[n], n))}
