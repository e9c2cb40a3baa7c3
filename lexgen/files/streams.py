"""Byte streams that are counted as they pass, and whose failures name their file."""

import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, Any

from lexgen.errors import LexgenError, refusal
from lexgen.files.limits import FREE_EXPANSION, MAX_EXPANSION
from lexgen.files.lines import BLOCK

_DAMAGE = (EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)


def damaged(name: str) -> LexgenError:
    return refusal(name, None, "the file is cut short or damaged", "fetch or save it again")


@contextmanager
def unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno is None:  # how gzip and bz2 report bad data
            raise damaged(name) from None
        raise refusal(name, None, str(error.strerror).lower(), "name a readable file") from None
    except (*_DAMAGE, MemoryError):  # a damaged header can ask for any amount of memory
        raise damaged(name) from None


class Allowance:
    """How far one file may expand, with all that is packed inside it."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._read = self._expanded = 0
        self.size = 0  # of a file that is not read from start to end

    def earn(self, size: int) -> None:
        self._read += size

    def spend(self, size: int) -> None:
        self._expanded += size
        if self._expanded > max(FREE_EXPANSION, MAX_EXPANSION * max(self.size, self._read)):
            cause = f"it expands to more than {MAX_EXPANSION} times its size"
            raise refusal(self._name, None, cause, "if you trust it, unpack it yourself first")


def watched(
    stream: IO[bytes] | io.BufferedIOBase,
    name: str,
    watch: Callable[[bytes], object] | None = None,
    ahead: int = BLOCK,
) -> io.BufferedReader:
    """Its `peek` gives a whole block, even of a pipe."""
    return io.BufferedReader(_Watched(stream, name, watch), ahead)


class _Watched(io.RawIOBase):
    def __init__(
        self,
        stream: IO[bytes] | io.BufferedIOBase,
        name: str,
        watch: Callable[[bytes], object] | None,
    ) -> None:
        self._stream, self._name, self._watch = stream, name, watch
        self._has_ended = False

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._has_ended:
            return 0
        with unpacking(self._name):
            data = self._stream.read(len(buffer))
        self._has_ended = len(data) < len(buffer)  # each of these streams fills it if it can
        buffer[: len(data)] = data
        if self._watch:
            self._watch(data)
        return len(data)


def open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> io.BufferedReader:
    """The caller has charged the member's declared size, which zipfile holds it to."""
    try:
        with unpacking(name):
            return watched(archive.open(member), name)
    except (RuntimeError, ValueError):
        cause = "it needs a password, or is packed in a way that lexgen does not read"
        raise refusal(name, None, cause, "unpack it first") from None
