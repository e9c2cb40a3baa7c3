"""Files as a caller names them. Imports nothing slow."""

import os
from collections.abc import Iterable
from pathlib import Path

StrPath = str | os.PathLike[str]


def each_path(given: StrPath | Iterable[StrPath]) -> list[StrPath]:
    """An argument that takes several paths takes a single one too."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def digest(*paths: StrPath) -> str:
    """The SHA-256 of a file, or of several in a row. A pipe has been read, and adds nothing."""
    import hashlib

    found = hashlib.sha256()
    for path in filter(Path.is_file, map(Path, paths)):
        with path.open("rb") as file:
            hashlib.file_digest(file, lambda: found)
    return found.hexdigest()
