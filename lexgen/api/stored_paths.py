"""The paths of an options file: the folder from which they start, and how they are kept."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from lexgen.api.keyword_types import Keyword, each_leaf, leaves
from lexgen.corpus.finding import STANDARD_INPUT
from lexgen.corpus.registry import BUILT_IN
from lexgen.export import manifest
from lexgen.export.options_file import OptionsFile
from lexgen.loader.folders import shipped_packs

PACKS = ("pack", "merge")


def is_path(key: str, name: str, start: str = "") -> bool:
    """And not a shipped pack, a built-in source or standard input."""
    if key in PACKS:
        return name not in shipped_packs()
    is_built_in = name.partition(":")[0] in BUILT_IN and not _exists(start + name, "is_file")
    return not is_built_in and name != STANDARD_INPUT


def as_text(key: str, path: Any) -> str:
    """A path object is never a shipped pack or a built-in source."""
    name: str = os.fspath(path)
    is_plain = isinstance(path, str) or is_path(key, name) or name == STANDARD_INPUT
    return name if is_plain else f"./{name}"


def start_of(file: OptionsFile, keywords: Mapping[str, Keyword]) -> str:
    """What makes its relative paths lead to their files from the working folder.

    A person's start beside the file. lexgen's stay as they were typed, so that the same input gives
    the same bytes in any folder: they start in the working folder, or in one that holds the build.
    """
    home = Path(os.path.abspath(file.path)).parent
    own = [] if manifest.read(home) else [home]
    folders = [Path.cwd(), *own, *home.parents] if file.version else [home, Path.cwd()]
    starts = [f"{os.path.relpath(folder)}/".removeprefix("./") for folder in folders]
    named = [
        (key, name)
        for key, value in file.keywords.items()
        if keywords[key].names_files
        for name in leaves(value)
    ]

    def found(start: str) -> int:
        paths = (name for key, name in named if is_path(key, name, start))
        return sum(_exists(os.path.join(start, name)) for name in paths)

    return max(starts, key=found)


def from_here(file: OptionsFile, key: str, start: str) -> Any:
    """The value of a keyword that names files."""

    def moved(name: str) -> str:
        if not is_path(key, name, start):
            return name
        if not _exists(path := os.path.join(start, name)):
            remedy = "run lexgen in the folder from which that path starts, or correct it"
            raise file.refusal(key, f'"{name}" is not found', remedy)
        return path

    return each_leaf(file.keywords[key], moved)


def as_stored(key: str, name: str, start: str) -> str:
    """The way back from `from_here`, which also takes a flag's path to where the others start."""
    if not start or os.path.isabs(name):
        return name
    if name.startswith(start):
        return name.removeprefix(start)
    return os.path.relpath(name, start) if _exists(name) and is_path(key, name) else name


def _exists(name: str, test: str = "exists") -> bool:
    with suppress(OSError, ValueError):  # a name may be too long, or hold a NUL
        return bool(getattr(Path(name), test)())
    return False
