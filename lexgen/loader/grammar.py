"""Which grammar a pack has, and where its tables are."""

from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.loader import legacy
from lexgen.loader.folders import DEFAULT_PACK, SHIPPED, Folder, default_lineage
from lexgen.loader.morphology import DIALECT


class Grammar(NamedTuple):
    name: str
    lineage: tuple[Folder, ...]  # the folders that hold its morphology; the inherited come first
    warning: str = ""


def read_grammar(lineage: tuple[Folder, ...]) -> Grammar:
    name, warning = "none", ""
    for folder in lineage:
        if "grammar" in folder.settings:
            name, warning = folder.settings["grammar"], ""
        else:
            warning = legacy.lost_grammar(folder, name) or warning
            name = legacy.grammar_name(folder, name)
    if name == "none":
        return Grammar(name, (), warning)
    if name == DIALECT and all(folder.path != SHIPPED / DIALECT for folder in lineage):
        cause = f'grammar = "{DIALECT}" needs the tables and rules that the dialects share'
        raise refusal(lineage[-1].place_of("grammar"), None, cause, f'write extends = "{DIALECT}"')
    # The default pack's tables are the base, even of a pack that does not extend it.
    is_based = lineage[0].path == SHIPPED / DEFAULT_PACK
    return Grammar(name, lineage if is_based else (*default_lineage(), *lineage))
