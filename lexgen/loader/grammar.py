"""Which grammar a pack has, and where its tables are."""

from typing import NamedTuple

from lexgen.loader import legacy
from lexgen.loader.folders import DEFAULT_PACK, SHIPPED, Folder, default_lineage


class Grammar(NamedTuple):
    name: str
    lineage: tuple[Folder, ...]  # the folders that hold its morphology; the inherited come first


def read_grammar(lineage: tuple[Folder, ...]) -> Grammar:
    name = "none"
    for folder in lineage:
        name = folder.settings.get("grammar") or legacy.grammar_name(folder, name)
    if name == "none":
        return Grammar(name, ())
    # The default pack's tables are the base, even of a pack that does not extend it.
    is_based = lineage[0].path == SHIPPED / DEFAULT_PACK
    return Grammar(name, lineage if is_based else (*default_lineage(), *lineage))
