"""The analyzer of a pack. Packs whose tables are the same share one, since it is slow to start."""

from collections.abc import Sequence
from functools import cache, lru_cache

from lexgen.arabic.morphology.analyzer import Analyzer
from lexgen.arabic.morphology.tables import MorphologyTables
from lexgen.loader.folders import Folder, default_lineage
from lexgen.loader.morphology import NAMES, TableFile, read_tables


def load_analyzer(lineage: Sequence[Folder]) -> Analyzer:
    files = read_tables(lineage, NAMES - {"phrases", "abbreviations", "foreign-sounds"})
    return _analyzer(tuple(f for f in files if f.is_shipped or f.name != "counted-words"))


def forget_analyzers() -> None:
    _analyzer.cache_clear()


@cache
def default_analyzer() -> Analyzer:
    return load_analyzer(default_lineage())


@lru_cache(maxsize=4)
def _analyzer(files: tuple[TableFile, ...]) -> Analyzer:
    if all(file.is_shipped for file in files):  # these are known to be sound
        return Analyzer(MorphologyTables(files))
    from lexgen.arabic.morphology.table_checks import checked_tables

    return Analyzer(checked_tables(files))
