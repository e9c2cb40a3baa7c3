"""An Excel workbook's sheets, as text parted by tabs."""

import io
import re
import zipfile
import zlib
from xml.etree import ElementTree

from lexgen.rules.syntax import RuleFault

_CELL = re.compile(r"([A-Z]{1,2})([1-9][0-9]{0,5})")


def read_sheets(data: bytes, limit: int) -> dict[str, str]:
    """Each sheet that holds anything, by name. Unpacked, all have at most `limit` characters."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            return _Workbook(book, limit).sheets()
    except (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        EOFError,
        LookupError,
        OSError,
        RuntimeError,
        ValueError,
    ):
        raise RuleFault(
            "this is no whole Excel workbook", "save it again, or as CSV UTF-8"
        ) from None


class _NoEntities(ElementTree.TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ValueError("entities could expand without bound")


class _Workbook:
    def __init__(self, book: zipfile.ZipFile, limit: int) -> None:
        self._book = book
        self._left = limit

    def sheets(self) -> dict[str, str]:
        links = self._part("xl/_rels/workbook.xml.rels")
        parts = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        shared = "xl/sharedStrings.xml"
        strings = [*map(_text, self._part(shared))] if shared in self._book.namelist() else []
        sheets = {}
        for sheet in self._part("xl/workbook.xml").iterfind(".//{*}sheet"):
            part = parts["".join(id for key, id in sheet.items() if key.endswith("}id"))]
            path = part[1:] if part.startswith("/") else f"xl/{part}"
            sheets[sheet.attrib["name"]] = self._table(self._part(path), strings)
        return {name: text for name, text in sheets.items() if text}

    def _table(self, sheet: ElementTree.Element, strings: list[str]) -> str:
        rows: dict[int, list[str]] = {}
        for cell in sheet.iterfind(".//{*}c"):
            value = cell.findtext("{*}v") or ""
            if cell.get("t") == "s":
                value = strings[int(value)]
            elif (inline := cell.find("{*}is")) is not None:
                value = _text(inline)
            if value:
                if not (address := _CELL.fullmatch(cell.get("r", ""))):
                    raise RuleFault("a cell has no address, or lies too far out", "save it as CSV")
                column = sum((ord(c) - 64) * 26**n for n, c in enumerate(address[1][::-1]))
                self._spend(len(value) + column)
                cells = rows.setdefault(int(address[2]), [])
                cells += [""] * (column - len(cells))
                cells[column - 1] = " ".join(value.split())
        self._spend(last := max(rows, default=0))
        return "\n".join(["\t".join(rows.get(number, ())) for number in range(1, last + 1)])

    def _part(self, name: str) -> ElementTree.Element:
        self._spend(size := self._book.getinfo(name).file_size)
        with self._book.open(name) as part:
            parser = ElementTree.XMLParser(target=_NoEntities())
            return ElementTree.fromstring(part.read(size), parser)

    def _spend(self, characters: int) -> None:
        self._left -= characters
        if self._left < 0:
            raise RuleFault("the workbook is too large", "save its tables as CSV UTF-8")


def _text(string: ElementTree.Element) -> str:
    """A string in several fonts is in several runs."""
    return "".join(t.text or "" for t in (*string.findall("{*}t"), *string.findall("{*}r/{*}t")))
