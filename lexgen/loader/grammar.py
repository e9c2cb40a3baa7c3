"""Which grammar a pack has, and where its tables are."""

from typing import NamedTuple

from lexgen.loader import legacy
from lexgen.loader.folders import Folder, default_lineage


class Grammar(NamedTuple):
    name: str
    lineage: tuple[Folder, ...]  # the folders that hold its morphology; the inherited come first


def read_grammar(lineage: tuple[Folder, ...]) -> Grammar:
    return Grammar(
        legacy.grammar_name(lineage), default_lineage() if legacy.is_arabic(lineage) else ()
    )
