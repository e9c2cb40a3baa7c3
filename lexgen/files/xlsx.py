"""The sheets of an Excel workbook, a row at a time."""

import posixpath
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from lexgen.files.limits import MAX_COLUMNS
from lexgen.files.office import OfficeFile, elements
from lexgen.files.rows import Row
from lexgen.files.streams import damaged

WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile("_x([0-9A-F]{4})_")  # how a cell holds a control character


class Sheet(NamedTuple):
    name: str
    part: str


class Workbook:
    def __init__(self, file: OfficeFile) -> None:
        self._file = file
        sheets = [sheet.attributes for sheet in elements(file, WORKBOOK, {"sheet"})]
        links = [
            e.attributes for e in elements(file, "xl/_rels/workbook.xml.rels", {"Relationship"})
        ]
        parts = {link.get("Id"): _part(link.get("Target", "")) for link in links}
        shared = (link for link in links if link.get("Type", "").endswith("/sharedStrings"))
        self._strings = [text for link in shared for text in _strings(file, parts[link.get("Id")])]
        self.sheets = [Sheet(s.get("name", ""), parts.get(s.get("id"), "a sheet")) for s in sheets]

    def rows(self, sheet: Sheet, check: Callable[[str], None] | None = None) -> Iterator[Row]:
        """`check` is shown the address of each cell that holds anything, such as C7."""
        file, number = self._file, 0
        cells: list[str] = []
        runs: list[str] = []
        try:
            for name, attributes, text, parents in elements(
                file, sheet.part, {"row", "c", "v", "t"}
            ):
                if name == "row":
                    yield Row(number := int(attributes.get("r", number + 1)), cells)
                    cells = []
                elif name == "c":
                    value, runs, address = "".join(runs), [], attributes.get("r", "")
                    if value:
                        if check:
                            check(address)
                        cells += [""] * (_column(address) - len(cells))
                        cells.append(self._shown(value, attributes.get("t", "n")))
                    elif "r" not in attributes:
                        cells.append("")
                elif "rPh" not in parents:
                    runs.append(text)
        except (ValueError, IndexError):
            raise damaged(file.name) from None

    def _shown(self, value: str, kind: str) -> str:
        if kind == "n":
            return value.removesuffix(".0")
        if kind == "s":  # one string can stand in any number of cells
            value = self._strings[int(value)]
            self._file.spend(len(value))
        return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), value)


def _part(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _strings(file: OfficeFile, part: str) -> Iterator[str]:
    runs: list[str] = []
    for element in elements(file, part, {"si", "t"}):
        if element.name == "si":
            yield "".join(runs)
            runs = []
        elif "rPh" not in element.parents:  # a guide to pronunciation, shown above the cell
            runs.append(element.text)


def _column(reference: str) -> int:
    """From 0: C7 is in column 2."""
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return min(number, MAX_COLUMNS) - 1
