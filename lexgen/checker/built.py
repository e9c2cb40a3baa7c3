"""What a build's manifest says that a trainer's folder should hold."""

from pathlib import Path

from lexgen.export import manifest
from lexgen.export.transcript_files import in_split, split_of


def splits_in(folder: Path) -> list[str]:
    """The splits that have transcripts there. A corpus with none has one, with no name."""
    folder = folder.absolute()
    if not (found := manifest.read(folder.parent)):
        return [""]
    own = (split_of(name) for name in found["files"] if name.startswith(f"{folder.name}/"))
    return sorted({name for name in own if name is not None})


def transcripts(usual: Path, built: bool) -> list[Path]:
    """The file of each split."""
    names = splits_in(usual.parent) if built else [""]
    return [usual.with_name(in_split(usual.name, name)) for name in names]


def has_model(folder: Path) -> bool:
    """Whether its phones are those of an earlier build."""
    return "model" in manifest.read(folder.absolute().parent)
