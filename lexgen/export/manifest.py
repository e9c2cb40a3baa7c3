"""`manifest.json`: what a build was made from, and which of the folder's files are lexgen's."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from lexgen.corpus.sources import Input
from lexgen.files.paths import digest
from lexgen.loader.pack import Pack
from lexgen.version import VERSION

NAME = "manifest.json"
FORMAT = 1


def render(
    options: Mapping[str, object],
    inputs: Iterable[Input],
    pack: Pack,
    files: Iterable[str],
    more: Mapping[str, object],
) -> list[str]:
    manifest = {
        "format": FORMAT,
        "lexgen": VERSION,
        "options": options,
        "inputs": [source._asdict() for source in inputs],
        "pack": {"name": pack.name, "sha256": pack.sha256},
        "files": sorted(files),
        **more,
    }
    return [json.dumps(manifest, indent=2)]


def read(folder: Path) -> dict[str, Any]:
    """Nothing if the folder is no build."""
    try:
        manifest = json.loads((folder / NAME).read_bytes())
        is_sound = "lexgen" in manifest and all(isinstance(n, str) for n in manifest["files"])
        return dict(manifest) if is_sound and isinstance(manifest.get("editable", {}), dict) else {}
    except (OSError, ValueError, TypeError, KeyError):
        return {}


def own_files(folder: Path) -> set[str] | None:
    """The files that lexgen wrote in a folder, or None if the folder is no build.

    One that is meant to be edited becomes the user's once it has been.
    """
    if not (manifest := read(folder)):
        return None
    digests = manifest.get("editable", {}).items()
    edited = {name for name, written in digests if digest(folder / name) != written}
    return {NAME, *manifest["files"]} - edited
