"""The sheets of an Excel workbook, a row at a time."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from lexgen.files.limits import MAX_COLUMNS
from lexgen.files.lines import BLOCK
from lexgen.files.number_formats import cell_formats, shown
from lexgen.files.office import OfficeFile, elements, links, main_part
from lexgen.files.rows import Row
from lexgen.files.streams import damaged, open_member

_ESCAPE = re.compile("_x([0-9A-F]{4})_")  # how a cell holds a control character
_TRUE = ("1", "true")


class Sheet(NamedTuple):
    name: str
    part: str


def is_workbook(file: OfficeFile) -> bool:
    return bool(re.search(r"^xl/|workbook", main_part(file)))


class Workbook:
    def __init__(self, file: OfficeFile, note: Callable[[str, int], None] | None = None) -> None:
        """With `note`, it is read as its owner sees it, and `note` is told what is hidden."""
        self._file, self._note = file, note
        main = main_part(file) if is_workbook(file) else "xl/workbook.xml"
        sheets = [sheet.attributes for sheet in elements(file, main, {"sheet"})]
        linked = links(file, main)
        parts = {link.id: link.part for link in linked}
        self._strings = [
            text
            for _, kind, part in linked
            if kind == "sharedStrings"
            for text in _strings(file, part)
        ]
        styles = [link.part for link in linked if link.kind == "styles" and file.has(link.part)]
        self._formats = cell_formats(file, styles[0]) if note and styles else {}
        self.sheets = []
        for sheet in sheets:
            name = sheet.get("name", "")
            if note and sheet.get("state", "visible") != "visible":
                note(f'passed over the hidden sheet "{name[:40]}"', 0)
            else:
                self.sheets.append(Sheet(name, parts.get(sheet.get("id", ""), "a sheet")))

    def rows(self, sheet: Sheet, check: Callable[[str], None] | None = None) -> Iterator[Row]:
        """`check` is shown the address of each cell that holds anything, such as C7."""
        file, number = self._file, 0
        cells: list[str] = []
        runs: list[str] = []
        hidden: list[range] = []  # columns
        merged = _Merged(file, sheet.part) if self._note else None
        try:
            for name, attributes, text, parents in elements(
                file, sheet.part, {"col", "row", "c", "v", "t"}
            ):
                if name == "row":
                    number = int(attributes.get("r", number + 1))
                    cells = merged.filled(number, cells) if merged else cells
                    if self._note and attributes.get("hidden") in _TRUE:
                        self._note("passed over hidden rows", any(cells))
                    else:
                        yield Row(number, self._without(hidden, cells))
                    cells = []
                elif name == "col":
                    if self._note and attributes.get("hidden") in _TRUE and len(hidden) < 100:
                        hidden.append(
                            range(int(attributes.get("min", 1)) - 1, int(attributes.get("max", 0)))
                        )
                elif name == "c":
                    value, runs, address = "".join(runs), [], attributes.get("r", "")
                    if value:
                        if check:
                            check(address)
                        cells += [""] * (_column(address) - len(cells))
                        cells.append(self._shown(value, attributes))
                    elif "r" not in attributes:
                        cells.append("")
                elif "rPh" not in parents:
                    runs.append(text)
        except (ValueError, IndexError):
            raise damaged(file.name) from None

    def _without(self, columns: list[range], cells: list[str]) -> list[str]:
        if not (columns and self._note):
            return cells
        kept = ["" if any(n in some for some in columns) else cell for n, cell in enumerate(cells)]
        if kept != cells:
            self._note("passed over hidden columns", 0)
        return kept

    def _shown(self, value: str, attributes: dict[str, str]) -> str:
        if (kind := attributes.get("t", "n")) == "n":
            code = self._formats.get(attributes.get("s", "0"))
            return shown(value, code) if code else value.removesuffix(".0")
        if kind == "s":  # one string can stand in any number of cells
            value = self._strings[int(value)]
            self._file.spend(len(value))
        return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), value)


class _Merged:
    """A cell that is merged down over several rows is seen in each of them."""

    def __init__(self, file: OfficeFile, part: str) -> None:
        self._starts: dict[int, list[tuple[int, int]]] = {}  # by the first row: column, last row
        self._open: dict[int, tuple[int, str]] = {}  # by the column: last row, text
        self._spend = file.spend
        for _, attributes, _, _ in (
            elements(file._replace(spend=lambda _: None), part, {"mergeCell"})
            if _has_merged(file, part)
            else ()
        ):
            if area := re.fullmatch(
                r"([A-Z]+)(\d{1,7}):[A-Z]+(\d{1,7})", attributes.get("ref", "")
            ):
                self._starts.setdefault(int(area[2]), []).append((_column(area[1]), int(area[3])))

    def filled(self, row: int, cells: list[str]) -> list[str]:
        self._open = {column: held for column, held in self._open.items() if held[0] >= row}
        for column, (_, text) in self._open.items() if any(cells) else ():
            self._spend(len(text) + 1)
            cells += [""] * (column + 1 - len(cells))
            cells[column] = cells[column] or text
        for column, last in self._starts.pop(row, ()):
            self._open[column] = last, "".join(cells[column : column + 1])
        return cells


def _has_merged(file: OfficeFile, part: str) -> bool:
    """They are listed after the rows, and looking for them is far quicker than parsing."""
    if file.archive is None or not file.has(part):
        return False
    member = file.archive.getinfo(part)
    file.spend(member.file_size)
    stream, last = open_member(file.archive, member, file.name), b""
    while data := stream.read(BLOCK):
        if b"mergeCell " in last + data:
            return True
        last = data[-10:]
    return False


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
