"""Reading a pack's files, in whatever way an editor or a spreadsheet saved them."""

import codecs
import os
from collections.abc import Iterator
from pathlib import Path

from lexgen.errors import LexgenError, refusal
from lexgen.loader.sheets import NAMED_TABLES, SHEET, TABLE_SUFFIXES, kind_of, rows_of, table_name
from lexgen.rules.syntax import RuleFault

MAX_BYTES = 20_000_000
_HEAD = 4096  # bytes, enough to hold a table's header


def read_files(folder: Path, encoding: str, faults: list[str]) -> list[tuple[str, str]]:
    """The name and text of each file of rules, table or list. Other files are the user's own."""
    files: list[tuple[str, str]] = []
    for path in sorted([*folder.glob("*"), *folder.glob("lists/*")]):
        # A spreadsheet keeps a ~$ file beside one that is open.
        if not path.name.startswith((".", "~$")) and is_file(path):
            try:
                files += _parts(path, path.relative_to(folder).as_posix(), encoding)
            except LexgenError as error:
                faults.append(str(error))
    return files


def is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (Path raises for a name that is too long)


def read_text(path: Path, encoding: str = "") -> str:
    """`encoding` is that of a file which is not Unicode."""
    data = _bytes(path, MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise refusal(path, None, f"the file has more than {MAX_BYTES:,} bytes", "shorten it")
    line = 1
    for name in filter(None, (_unicode_form(data), encoding)):
        try:
            return _with_plain_line_ends(data.decode(name))
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
    remedy = 'save the file as UTF-8 ("CSV UTF-8"), or name its encoding in pack.toml'
    raise refusal(path, line, "this is not UTF-8", remedy)


def read_table(path: Path, encoding: str = "") -> str:
    """The text of a table, or of a workbook's first sheet."""
    is_book = path.suffix.lower() == ".xlsx"
    return next(iter(_sheets(path).values()), "") if is_book else read_text(path, encoding)


def _parts(path: Path, name: str, encoding: str) -> Iterator[tuple[str, str]]:
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        sheets = _sheets(path)
        for sheet, text in sheets.items():
            # The only sheet of a workbook goes by the file's name.
            part = f"{name[:-5]}.xlsx{SHEET}{sheet.replace('/', '-')}" if len(sheets) > 1 else name
            if _belongs(part, text[:_HEAD]):
                yield part, text
    elif suffix in TABLE_SUFFIXES:
        head = _bytes(path, _HEAD)
        if _belongs(name, _with_plain_line_ends(head.decode(_unicode_form(head), "replace"))):
            yield name, read_text(path, encoding)
    elif path.suffix == ".rules":
        yield name, read_text(path, encoding)


def _belongs(name: str, head: str) -> bool:
    if name.startswith("lists/") or table_name(name).lower() in NAMED_TABLES:
        return True
    return kind_of(rows_of(name, head, [])) is not None


def _sheets(path: Path) -> dict[str, str]:
    from lexgen.loader.workbooks import read_sheets

    try:
        return read_sheets(_bytes(path, MAX_BYTES), MAX_BYTES)
    except RuleFault as fault:
        raise LexgenError(f"{path}: {fault}") from None


def _bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise refusal(
            path, None, str(error.strerror).lower(), "check its name and rights"
        ) from None


def _unicode_form(data: bytes) -> str:
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return "utf-16" if is_wide else "utf-8-sig"


def _with_plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
