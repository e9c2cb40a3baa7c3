"""Listing the shipped packs, and starting one's own."""

import os
from pathlib import Path

from lexgen.errors import refusal
from lexgen.export.starter import extension, starter, write_pack
from lexgen.files.paths import StrPath
from lexgen.loader.folders import SHIPPED, read_lineage, shipped_packs
from lexgen.loader.load import load_pack
from lexgen.phonology.phones import ALPHABETS


def list_packs() -> dict[str, str]:
    """The description of each shipped pack, by its name."""
    return {name: read_lineage(name)[-1].settings["description"] for name in shipped_packs()}


def new_pack(folder: StrPath, *, extends: StrPath | None = None) -> None:
    """Write into a new or empty folder a small language, or a pack that only extends another."""
    if isinstance(folder, str) and folder in shipped_packs():
        remedy = f"choose another, or write ./{folder} here and wherever you name it"
        raise refusal(folder, None, "a shipped pack has this name", remedy)
    path = Path(folder)
    if extends is None:
        write_pack(path, starter())
        return
    parent = load_pack(extends)
    if parent.folder.parent == SHIPPED:
        name = parent.name
    else:
        name = Path(os.path.relpath(parent.folder.resolve(), path.resolve())).as_posix()
    files = [file.name for file in parent.files if file.kind == "phoneme"]
    alphabets = [a for a in ALPHABETS if all(a in row.names for row in parent.table.rows)]
    write_pack(path, extension(name, files, alphabets))
