"""One file as a reader sees it, whether it lies on a disk, in an archive or in a pipe."""

import io
import posixpath
import re
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import IO, NamedTuple

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record
from lexgen.files.lines import BLOCK, open_source, read_blocks
from lexgen.files.office import OfficeFile
from lexgen.files.streams import Allowance, damaged, unpacking

_FIRST_LINES = 500
_REST = tuple(Record._field_defaults.values())
_DECLARED = re.compile(rb"<\?xml[^>]*encoding=.(?i:(iso-8859-6|windows-1256|cp1256))")
_ROOT = re.compile(
    r"\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>)\s*)*+<([\w:]+)", re.DOTALL
)


class Member(NamedTuple):
    """What its folder or archive shows of a file."""

    recording: str = ""  # the id of the one recording that the whole file transcribes
    speaker: str = ""


@dataclass(eq=False)
class Document:
    name: str  # as messages give it
    place: str  # its path, without the suffix of any compression
    stream: io.BufferedReader
    settings: ReaderSettings
    allowance: Allowance
    path: str | None = None  # where these very bytes can be opened again
    is_member: bool = False  # of a folder or an archive
    member: Member = Member()  # noqa: RUF009 (a tuple)
    # The file of that name in the same folder, if there is one.
    sibling: Callable[[str], Iterator["Document"]] = field(default=lambda _: iter(()))
    closing: ExitStack = field(default_factory=ExitStack)

    def __post_init__(self) -> None:
        self.head = self.stream.peek()[:BLOCK]
        self.file_name = self.place.rpartition("/")[2]
        self.stem, suffix = posixpath.splitext(self.file_name)
        self.suffix = suffix.lower()

    @cached_property
    def first_lines(self) -> list[str]:
        """Some that are not blank. Looking at them takes nothing from `lines`."""
        return list(islice(filter(None, map(str.strip, self._first_block)), _FIRST_LINES))

    def lines(self) -> Iterator[str]:
        return chain.from_iterable(self.blocks())

    def blocks(self) -> Iterator[list[str]]:
        """The lines, many at a time."""
        return chain([self._first_block], self._blocks)

    @cached_property
    def start(self) -> str:
        """The first lines as one text, cut to a length that is quick to search."""
        filled = islice(filter(None, map(str.strip, self._first_block)), 20)
        return "\n".join([line[:1000] for line in filled])

    @cached_property
    def xml_root(self) -> str:
        """The name of the first element, if the file starts as XML does."""
        if not self.start.startswith("<"):
            return ""
        root = _ROOT.match("\n".join(line[:5000] for line in self.first_lines[:100]))
        return root[1].rpartition(":")[2] if root else ""

    def starts_with_shape(self, shape: Callable[[str], object], comment: str = "\0") -> bool:
        """Whether the first line that is no comment has a shape, and half of the next ones."""
        lines = (line[:2000] for line in self.first_lines if not line.startswith(comment))
        if not shape(next(lines, "")):
            return False
        fits = [bool(shape(line)) for line in islice(lines, 20)]
        return 2 * (sum(fits) + 1) >= len(fits) + 1

    def records(self) -> Iterator[Record]:
        """The lines that are not blank."""
        for number, line in enumerate(self.lines(), 1):
            if line and not line.isspace():
                yield tuple.__new__(Record, (line, number, *_REST))  # twice as quick

    def note(self, remark: str, count: int = 0) -> None:
        self.settings.notes.add(self.name, remark, count)

    @cached_property
    def file(self) -> IO[bytes]:
        """The bytes, for a format that is not read from start to end."""
        if self.path:
            self.allowance.size = Path(self.path).stat().st_size
            return self.closing.enter_context(open_source(Path(self.path)))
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
        declared = _DECLARED.match(self.head)
        encoding = self.settings.encoding
        if declared and not encoding and "\ufffd" in self.head[:-4].decode(errors="replace"):
            encoding = declared[1].decode()  # a file that was saved anew keeps a false one
        return read_blocks(self.stream, self.name, encoding, self.settings.notes)

    @cached_property
    def _first_block(self) -> list[str]:
        # Two, since a last line that has no end comes on its own.
        return list(chain.from_iterable(islice(self._blocks, 2)))
