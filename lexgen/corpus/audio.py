"""Finding the sound file of each recording."""

import os
from collections.abc import Iterable
from functools import cache
from itertools import takewhile
from operator import eq
from os.path import abspath, basename, dirname, isdir, isfile, join
from pathlib import Path
from unicodedata import normalize

from lexgen.corpus.folders import AUDIO, files_in
from lexgen.corpus.recordings import Recording

# Where the published corpora keep their sound, seen from their transcripts.
_USUAL_FOLDERS = (
    "",
    "wav",
    "wavs",
    "audio",
    "clips",
    "flac",
    "sph",
    "../wav",
    "../audio",
    "../../wav",
)

_Index = dict[str, list[str]]  # paths, by their names without a suffix


class AudioFinder:
    def __init__(self, audio: str | None, sources: Iterable[str]) -> None:
        """With a folder of `audio`, a recording is looked for there and nowhere else."""
        self._audio = audio
        self._roots = [audio] if audio else list(filter(isdir, sources))
        self._near, self._tree = cache(_near), cache(_tree)

    def find(self, recording: Recording) -> str:
        """Its absolute path, or nothing if no file has its name, or several do equally."""
        named = recording.audio.replace("\\", "/")
        inner, _, stem = named.rpartition("/")
        inner, stem = inner or named[:1] * named.startswith("/"), _stem(stem)
        paths: list[str] | None = None
        if not self._audio:
            files = (join(recording.folder, named), named) if AUDIO.search(named) else ()
            if there := next(filter(isfile, files), ""):
                return abspath(there)
            paths = self._near(recording.folder, inner).get(stem)
        paths = paths or [path for root in self._roots for path in self._tree(root).get(stem, ())]
        return _best(paths, join(recording.folder, named)) if paths else ""

    def expected(self, recording: Recording) -> str:
        """Where a missing one should be put."""
        named = recording.audio if AUDIO.search(recording.audio) else f"{recording.audio}.wav"
        return abspath(
            join(self._audio, basename(named)) if self._audio else join(recording.folder, named)
        )


def _near(folder: str, inner: str) -> _Index:
    index: _Index = {}
    for usual in reversed(_USUAL_FOLDERS):
        index |= _listing(join(folder, usual, inner))
    return index


def _listing(folder: str) -> _Index:
    try:
        return _indexed(folder, os.listdir(folder or "."))
    except (OSError, ValueError):
        return {}


def _tree(folder: str) -> _Index:
    return _indexed(folder, files_in(Path(folder)))


def _indexed(folder: str, names: Iterable[str]) -> _Index:
    index: _Index = {}
    for name in sorted(filter(AUDIO.search, names)):
        index.setdefault(_stem(name), []).append(abspath(join(folder, name)))
    return index


def _stem(path: str) -> str:
    return normalize("NFC", AUDIO.sub("", basename(path)))  # macOS decomposes names


def _best(paths: list[str], wanted: str) -> str:
    """That whose folders are most like those of `wanted`; then its suffix, and then WAV."""
    if len(paths) == 1:
        return paths[0]
    folders = dirname(abspath(wanted)).split(os.sep)

    def likeness(path: str) -> tuple[int, int]:
        own = dirname(path).split(os.sep)
        last = takewhile(bool, map(eq, reversed(own), reversed(folders)))
        return sum(last), len(set(own) & set(folders))

    most = max(map(likeness, paths))
    best = [path for path in paths if likeness(path) == most]
    if len(set(map(dirname, best))) > 1:
        return ""
    return max(
        best, key=lambda path: (basename(path) == basename(wanted), path.lower().endswith(".wav"))
    )
