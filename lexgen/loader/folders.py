"""Finding a pack's folder and those that it extends."""

import os
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lexgen.errors import refusal, suggestion
from lexgen.loader.contents import is_file, read_files, read_text
from lexgen.loader.settings import SETTINGS, place_of, read_settings
from lexgen.loader.sheets import table_name

SHIPPED = Path(__file__).parents[1] / "packs"
DEFAULT_PACK = "msa"
# Any other shipped name yields to a user's folder, which may be older than the shipped pack.
_RESERVED = ("msa", "hafs", "egyptian", "levantine", "gulf", "maghrebi", "spanish")


class Folder(NamedTuple):
    path: Path
    files: tuple[tuple[str, str], ...]  # each file's name within the folder, and its text
    faults: tuple[str, ...]  # of the files and settings that had to be left out
    settings: dict[str, Any]

    def __hash__(self) -> int:
        return hash((self.path, self.files))  # the rest follows from these

    def table(self, name: str) -> tuple[str, str] | None:
        """The path and text of the table of this name, however it was saved."""
        found = ((file, text) for file, text in self.files if table_name(file).lower() == name)
        return next(((str(self.path / file), text) for file, text in found), None)

    def place_of(self, key: str) -> str:
        """The file and line of a setting."""
        return place_of(key, self.path / SETTINGS, dict(self.files)[SETTINGS])


def shipped_packs() -> list[str]:
    return sorted(folder.name for folder in SHIPPED.iterdir() if is_file(folder / SETTINGS))


def read_lineage(pack: str | os.PathLike[str]) -> tuple[Folder, ...]:
    """The pack's folder, after those that it extends."""
    lineage = [_read_folder(_find(pack, Path(), str(pack)))]
    while parent := lineage[0].settings.get("extends"):
        place = lineage[0].place_of("extends")
        path = _find(parent, lineage[0].path, f'{place}: "{parent}"')
        if any(path.samefile(folder.path) for folder in lineage):
            cause = f'"{parent}" and this pack extend each other'
            raise refusal(place, None, cause, 'remove one "extends"')
        lineage.insert(0, _read_folder(path))
    return tuple(lineage)


@cache
def default_lineage() -> tuple[Folder, ...]:
    return read_lineage(DEFAULT_PACK)


def _find(pack: str | os.PathLike[str], beside: Path, place: str) -> Path:
    shipped = shipped_packs()
    is_folder = is_file(beside / pack / SETTINGS)
    if isinstance(pack, str) and pack in shipped and (pack in _RESERVED or not is_folder):
        return SHIPPED / pack
    if is_folder:
        return beside / pack
    remedy = suggestion(str(pack), shipped, f"name one of {', '.join(shipped)}, or a pack's folder")
    raise refusal(place, None, f"no such pack, and no folder with a {SETTINGS}", remedy)


def _read_folder(path: Path) -> Folder:
    faults: list[str] = []
    text = read_text(path / SETTINGS)
    settings = read_settings(path / SETTINGS, text, faults)
    files: dict[str, tuple[str, str]] = {}
    for file in read_files(path, settings.get("encoding", ""), faults):
        # A list of words and a list of pairs are one group, so they may share a name.
        name = file[0] if file[0].startswith("lists/") else table_name(file[0]).lower()
        if (first := files.setdefault(name, file)) is not file:
            faults.append(f"{path / file[0]}: {first[0]} has the same name; move one of them out")
    return Folder(path, ((SETTINGS, text), *files.values()), tuple(faults), settings)
