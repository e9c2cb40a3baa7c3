"""Files as a caller names them. Imports nothing slow."""

import os
from collections.abc import Iterable

StrPath = str | os.PathLike[str]


def each_path(given: StrPath | Iterable[StrPath]) -> list[StrPath]:
    """An argument that takes several paths takes a single one too."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)
