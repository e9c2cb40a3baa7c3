"""One file as a reader sees it, whether it lies on a disk, in an archive or in a pipe."""

import io
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from pathlib import Path, PurePosixPath
from typing import IO

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import UNTIMED, Record
from lexgen.files.lines import BLOCK, open_source, read_blocks
from lexgen.files.office import OfficeFile
from lexgen.files.streams import Allowance, damaged, unpacking

_FIRST_LINES = 500


@dataclass(eq=False)
class Document:
    name: str  # as messages give it
    place: PurePosixPath  # its path, without the suffix of any compression
    stream: io.BufferedReader
    settings: ReaderSettings
    allowance: Allowance
    path: Path | None = None  # where these very bytes can be opened again
    is_member: bool = False  # of a folder or an archive
    recording: str = ""  # the id of the one recording that the whole file transcribes
    closing: ExitStack = field(default_factory=ExitStack)

    def __post_init__(self) -> None:
        self.head = self.stream.peek()[:BLOCK]
        self.suffix = self.place.suffix.lower()

    @cached_property
    def first_lines(self) -> list[str]:
        """Some that are not blank. Looking at them takes nothing from `lines`."""
        return list(islice(filter(None, map(str.strip, self._first_block)), _FIRST_LINES))

    def lines(self) -> Iterator[str]:
        return chain(self._first_block, chain.from_iterable(self._blocks))

    def records(self) -> Iterator[Record]:
        """The lines that are not blank."""
        for number, line in enumerate(self.lines(), 1):
            if line and not line.isspace():
                yield tuple.__new__(Record, (line, number, "", False, *UNTIMED))  # twice as quick

    def note(self, remark: str, count: int = 0) -> None:
        self.settings.notes.add(self.name, remark, count)

    @cached_property
    def file(self) -> IO[bytes]:
        """The bytes, for a format that is not read from start to end."""
        if self.path:
            self.allowance.size = self.path.stat().st_size
            return self.closing.enter_context(open_source(self.path))
        copy = self.closing.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        shutil.copyfileobj(self.stream, copy)
        copy.seek(0)
        return copy

    @cached_property
    def zip(self) -> zipfile.ZipFile | None:
        if not self.head.startswith((b"PK\3\4", b"PK\5\6")):
            return None
        try:
            with unpacking(self.name):
                return self.closing.enter_context(zipfile.ZipFile(self.file))
        except (ValueError, NotImplementedError):
            raise damaged(self.name) from None

    @property
    def office(self) -> OfficeFile:
        return OfficeFile(self.name, self.zip, self.allowance.spend)

    @cached_property
    def _blocks(self) -> Iterator[list[str]]:
        return read_blocks(self.stream, self.name, self.settings.encoding, self.settings.notes)

    @cached_property
    def _first_block(self) -> list[str]:
        # Two, since a last line that has no end comes on its own.
        return list(chain.from_iterable(islice(self._blocks, 2)))
