"""Read a trainer's file line by line, under the rules that hold for every such file."""

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path

from lexgen.checker.faults import FaultLog

_BLOCK_BYTES = 1 << 16
_ODD_SPACE = re.compile(r"[^\S \t\r]")
_UNREADABLE = ("the file cannot be read ({})", "make it a file that you may read")
_BINARY = ("the file is binary or UTF-16, not UTF-8 text", "save it as UTF-8 text")


def is_usable(file: Path, log: FaultLog, *, may_be_empty: bool = False) -> bool:
    """Tell whether a file is there and holds text, and log why if not.

    Callers skip what depends on an unusable file, so that one cause gives one fault.
    """
    try:
        if not file.exists():
            log.add(file, None, "the file is missing", "restore it or build the folder again")
            return False
        if not file.is_file():
            log.add(file, None, *_UNREADABLE, "not a regular file")
            return False
        with file.open("rb") as stream:
            start = stream.read(4096)
    except OSError as error:
        log.add(file, None, *_UNREADABLE, error.strerror)
        return False
    if b"\0" in start:
        log.add(file, None, *_BINARY)
        return False
    if not start and not may_be_empty:
        log.add(file, None, "the file is empty", "give it at least one line")
        return False
    return True


def is_present(file: Path, required: bool, log: FaultLog) -> bool:
    """As `is_usable`, but a file that is not required may be missing with no fault."""
    return (required or file.exists()) and is_usable(file, log)


def read_lines(file: Path, log: FaultLog) -> Iterator[tuple[int, str]]:
    """Stream the number and text of each line that is not empty.

    A badly encoded line is logged and still yielded, so that its other faults show in the same run.
    """
    try:
        with file.open("rb") as stream:
            first = 1
            while block := stream.read(_BLOCK_BYTES) + stream.readline():
                if lines := _faultless_lines(block):
                    yield from enumerate(lines, first)
                else:
                    yield from _checked_lines(block, first, file, log)
                first += block.count(b"\n")
    except OSError as error:
        log.add(file, None, *_UNREADABLE, error.strerror)


def _faultless_lines(block: bytes) -> list[str] | None:
    """Pass a block whole, which is far quicker than by line, or return None if in any doubt."""
    try:
        text = block.decode()
    except UnicodeDecodeError:
        return None
    *lines, unended = text.split("\n")
    # No odd white space, control character or byte-order mark is printable.
    printable = text.replace("\n", " ").replace("\t", " ").isprintable()
    return lines if printable and not unended and all(map(str.strip, lines)) else None


def _checked_lines(
    block: bytes, first: int, file: Path, log: FaultLog
) -> Iterator[tuple[int, str]]:
    for number, raw in enumerate(io.BytesIO(block), first):
        text = _decode(raw, file, number, log)
        _check_characters(text, file, number, log)
        if text.strip():
            yield number, text
        else:
            log.add(file, number, "the line is empty", "delete it")


def _decode(raw: bytes, file: Path, number: int, log: FaultLog) -> str:
    if not raw.endswith(b"\n"):
        log.add(file, number, "the last line has no newline", "end the file with one")
    # Not only on line 1: joining files leaves their marks in the middle.
    if raw.startswith(codecs.BOM_UTF8):
        log.add(file, number, "the line starts with a byte-order mark", "save as UTF-8 with none")
        raw = raw.removeprefix(codecs.BOM_UTF8)
    raw = raw.removesuffix(b"\n")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        log.add(file, number, "the line is not UTF-8", "convert the file, for example with iconv")
        return raw.decode(errors="backslashreplace")


def _check_characters(text: str, file: Path, number: int, log: FaultLog) -> None:
    if "\r" in text:
        log.add(file, number, "the line holds a carriage return", "use LF line ends")
    if "\0" in text:
        log.add(file, number, *_BINARY)
    if odd := _ODD_SPACE.search(text):
        code = f"U+{ord(odd[0]):04X}"
        log.add(file, number, "the line holds the white space {}", "use a space or a tab", code)
