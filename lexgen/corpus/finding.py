"""The documents of a source that the user names: a file, a folder or standard input."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext, suppress
from pathlib import Path, PurePosixPath

from lexgen.corpus import folders
from lexgen.corpus.archives import unpacked
from lexgen.corpus.document import Document
from lexgen.corpus.settings import ReaderSettings
from lexgen.files.lines import BLOCK, open_source
from lexgen.files.streams import Allowance, watched

STANDARD_INPUT = "-"


def check_readable(source: str) -> None:
    path = Path(source)
    with suppress(OSError):  # opening it will say why
        if source == STANDARD_INPUT or path.is_dir() or path.is_fifo():
            return
    open_source(path).close()


def documents(
    source: str,
    settings: ReaderSettings,
    digest: Callable[[bytes], object],
    progress: Callable[[int], object] | None,
) -> Iterator[Document]:
    """`digest` is given a file's bytes; for a folder, each file's name, a NUL and its bytes."""

    def opened(path: Path | None, is_member: bool, recording: str = "") -> Iterator[Document]:
        name = str(path or "<stdin>")
        on_disk = path if path and path.is_file() else None
        allowance = Allowance(name)

        def watch(data: bytes) -> None:
            digest(data)
            allowance.earn(len(data))
            if progress:
                progress(len(data))

        with open_source(path) if path else nullcontext(sys.stdin.buffer) as file:
            stream = watched(file, name, watch)
            place = PurePosixPath(path.absolute().as_posix() if path else "stdin")
            yield from unpacked(
                Document(name, place, stream, settings, allowance, on_disk, is_member, recording)
            )
            while stream.read(BLOCK):  # what the reader had no need of is still to be hashed
                pass

    root = Path(source)
    if source == STANDARD_INPUT or not root.is_dir():
        yield from opened(None if source == STANDARD_INPUT else root, is_member=False)
        return
    for name, recording in folders.choose(
        folders.files_in(root), str(root), settings.notes
    ).items():
        digest(os.fsencode(name) + b"\0")
        yield from opened(root / name, True, recording)
