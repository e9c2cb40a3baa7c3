"""A workbook of a pack, as a text parted by tabs for each sheet."""

import io
import re
import zipfile
from collections.abc import Callable, Iterable

from lexgen.errors import LexgenError
from lexgen.files.office import OfficeFile
from lexgen.files.rows import Row
from lexgen.files.streams import unpacking
from lexgen.files.xlsx import Workbook
from lexgen.rules.syntax import RuleFault

_ADDRESS = re.compile("[A-Z]{1,2}[1-9][0-9]{0,5}")


def read_sheets(data: bytes, limit: int) -> dict[str, str]:
    """Each sheet that holds anything, by name. Unpacked, all have at most `limit` characters."""

    def spend(characters: int) -> None:
        nonlocal limit
        if (limit := limit - characters) < 0:
            raise RuleFault("the workbook is too large", "save its tables as CSV UTF-8")

    try:
        with unpacking(""), zipfile.ZipFile(io.BytesIO(data)) as archive:
            book = Workbook(OfficeFile("", archive, spend))
            texts = {s.name: _text(book.rows(s, _check_address), spend) for s in book.sheets}
    except (LexgenError, ValueError, NotImplementedError):
        remedy = "save it again, or as CSV UTF-8"
        raise RuleFault("this is no whole Excel workbook", remedy) from None
    return {name: text for name, text in texts.items() if text}


def _check_address(address: str) -> None:
    if not _ADDRESS.fullmatch(address):
        raise RuleFault("a cell has no address, or lies too far out", "save it as CSV")


def _text(rows: Iterable[Row], spend: Callable[[int], None]) -> str:
    lines = {}
    for line, cells in rows:
        spend(len(cells))
        if any(cells):
            lines[line] = "\t".join(" ".join(cell.split()) for cell in cells)
    spend(last := max([0, *lines]))
    return "\n".join([lines.get(number, "") for number in range(1, last + 1)])
