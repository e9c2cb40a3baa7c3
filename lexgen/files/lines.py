"""The lines of a text file, streamed, in whatever encoding it was saved."""

import codecs
import io
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from lexgen.errors import LexgenError, refusal
from lexgen.files import encodings
from lexgen.files.limits import MAX_LINE, too_long
from lexgen.files.notes import Notes

BLOCK = 1 << 18


def open_source(path: Path | str) -> BinaryIO:
    try:
        return open(path, "rb")  # noqa: PTH123 (a folder may have very many files)
    except FileNotFoundError:
        raise refusal(path, None, "no such file", "check its name and folder") from None
    except OSError as error:
        raise refusal(path, None, str(error.strerror).lower(), "name a readable file") from None


def lines_of(path: Path) -> list[str]:
    """All of a small file, such as a table that an option names."""
    with open_source(path) as stream:
        return list(read_lines(stream, str(path)))


def read_lines(
    stream: BinaryIO, name: str, encoding: str | None = None, notes: Notes | None = None
) -> Iterator[str]:
    """Each line without its end, which may be LF, CRLF or CR."""
    return chain.from_iterable(read_blocks(stream, name, encoding, notes))


def read_blocks(
    stream: BinaryIO, name: str, encoding: str | None, notes: Notes | None
) -> Iterator[list[str]]:
    """The lines, as many at a time as have arrived."""
    decoder = _Decoder(name, encoding, notes or Notes())
    ends = io.IncrementalNewlineDecoder(None, translate=True)
    number, rest = 1, ""
    for data in chain(_blocks(stream), [b""]):
        text = ends.decode(decoder.decode(data, number), final=not data)
        if "\0" in text:
            raise _binary(name, number + text.count("\n", 0, text.index("\0")))
        # Not only at the start: joining files leaves their byte-order marks in the middle.
        lines = text.replace("\ufeff", "").split("\n")
        lines[0] = rest + lines[0]
        if len(lines[0]) > MAX_LINE:
            raise too_long(name, number)
        rest = lines.pop()
        if lines:
            yield lines
            number += len(lines)
    if rest:
        yield [rest]


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    """A terminal or a slow pipe is answered line by line, so wait for no more than a line."""
    read = getattr(stream, "read1", stream.read)
    while data := read(BLOCK):
        while len(data) < BLOCK and b"\n" not in data and (more := read(BLOCK)):
            data += more
        yield data


def _binary(name: str, line: int) -> LexgenError:
    return refusal(name, line, "binary data, not text", "give a text file")


class _Decoder:
    """Settles on an encoding at the first bytes that are not ASCII."""

    def __init__(self, name: str, asked: str | None, notes: Notes) -> None:
        encodings.check_encoding(asked)
        self._name, self._asked, self._notes = name, asked, notes
        self._is_first = True
        self._encoding = ""
        self._decoder: codecs.IncrementalDecoder | None = None

    def decode(self, data: bytes, line: int) -> str:
        if self._decoder is None:
            if not (encoding := self._settle(data, line)):
                return data.decode("ascii")
            self._encoding, self._decoder = encoding, codecs.getincrementaldecoder(encoding)()
        try:
            return self._decoder.decode(data, final=not data)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):
                good = error.object[: error.start].decode(self._encoding, "replace")
                line += good.count("\n") or good.count("\r")
            cause = f"the line is not valid {self._encoding.upper()}"
            remedy = "mend it, or name the file's encoding with --encoding"
            raise refusal(self._name, line, cause, remedy) from None

    def _settle(self, data: bytes, line: int) -> str | None:
        if self._is_first:
            self._is_first = False
            # What a file says of itself outranks the flag, which may be meant for other files.
            if form := encodings.unicode_form(data):
                return form
            if not self._asked and encodings.is_binary(data):
                raise _binary(self._name, line)
        if self._asked or data.isascii():
            return self._asked
        encoding = encodings.byte_form(data, self._name, line)
        if encoding in encodings.LEGACY:
            self._notes.add(self._name, f"read as {encoding}, which its letters show it to be")
        return encoding
