"""`manifest.json`: what a build was made from, and which of the folder's files are lexgen's."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from lexgen.corpus.sources import Input
from lexgen.loader.pack import Pack
from lexgen.version import VERSION

NAME = "manifest.json"
FORMAT = 1


def render(
    options: Mapping[str, object], inputs: Iterable[Input], pack: Pack, files: Iterable[str]
) -> list[str]:
    manifest = {
        "format": FORMAT,
        "lexgen": VERSION,
        "options": options,
        "inputs": [source._asdict() for source in inputs],
        "pack": {"name": pack.name, "sha256": pack.sha256},
        "files": sorted(files),
    }
    return [json.dumps(manifest, indent=2)]


def own_files(folder: Path) -> set[str] | None:
    """The files that lexgen wrote in a folder, or None if the folder is no build."""
    try:
        manifest = json.loads((folder / NAME).read_bytes())
        return {NAME, *manifest["files"]} if "lexgen" in manifest else None
    except (OSError, ValueError, TypeError, KeyError):
        return None
