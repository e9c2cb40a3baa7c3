"""The documents of a source that the user names: a file, a folder or standard input."""

import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext, suppress
from pathlib import Path

from lexgen.corpus import folders
from lexgen.corpus.archives import unpacked
from lexgen.corpus.document import Document, Member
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

    def opened(name: str, member: Member | None = None) -> Iterator[Document]:
        is_piped = name == STANDARD_INPUT
        on_disk = name if not is_piped and (member or Path(name).is_file()) else None
        allowance = Allowance(shown := "<stdin>" if is_piped else name)

        def watch(data: bytes) -> None:
            digest(data)
            allowance.earn(len(data))
            if progress:
                progress(len(data))

        def sibling(other: str) -> Iterator[Document]:
            if on_disk and (beside := Path(on_disk).with_name(other)).is_file():
                yield from opened(str(beside), Member())

        small = _small_file(name) if member else None
        with (
            nullcontext(small or sys.stdin.buffer)
            if small or is_piped
            else open_source(name) as file
        ):
            stream = small or watched(file, shown, watch)
            if small:
                watch(small.peek())
            place = "stdin" if is_piped else os.path.join(here, name).replace(os.sep, "/")  # noqa: PTH118
            known = on_disk, member is not None, member or Member(), sibling
            yield from unpacked(Document(shown, place, stream, settings, allowance, *known))
            while stream.read(BLOCK):  # what the reader had no need of is still to be hashed
                pass

    root, here = Path(source), str(Path.cwd())
    if source == STANDARD_INPUT or not root.is_dir():
        yield from opened(source if source in (STANDARD_INPUT, "./-") else str(root))
        return
    inside = str(root / "_")[:-1]
    for name, member in folders.choose(folders.files_in(root), str(root), settings.notes).items():
        digest(os.fsencode(name) + b"\0")
        yield from opened(inside + name if inside or name != "-" else "./-", member)


def _small_file(name: str) -> io.BufferedReader | None:
    """A folder may hold a file for each recording, and it is quicker to read those whole."""
    with suppress(OSError), io.FileIO(name) as file:  # opening it again will say what is wrong
        if os.fstat(file.fileno()).st_size < BLOCK:
            data = file.readall()
            return io.BufferedReader(io.BytesIO(data), len(data) + 1)
    return None
