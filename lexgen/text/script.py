"""What the cutting of text needs to know of a pack."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from lexgen.loader.pack import Pack


class Script(NamedTuple):
    alphabet: frozenset[str]
    signs: str = ""
    dividers: str = ""
    final_letters: str = ""
    no_pause: str = ""


def script_of(pack: Pack) -> Script:
    return Script(pack.alphabet, pack.signs, pack.dividers, pack.final_letters, pack.no_pause)
