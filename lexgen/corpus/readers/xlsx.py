"""Excel workbooks: every sheet that has a column of text."""

import posixpath
import re
from collections.abc import Iterator

from lexgen.corpus.columns import NoTextColumn
from lexgen.corpus.document import Document
from lexgen.corpus.office import elements, has_part
from lexgen.corpus.tables import Row, read_rows
from lexgen.corpus.utterance import Record
from lexgen.files.limits import MAX_COLUMNS
from lexgen.files.streams import damaged

_WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile("_x([0-9A-F]{4})_")  # how a cell holds a control character


def accepts(document: Document) -> bool:
    return has_part(document, _WORKBOOK)


def read(document: Document) -> Iterator[Record]:
    sheets = [sheet.attributes for sheet in elements(document, _WORKBOOK, {"sheet"})]
    links = [
        e.attributes for e in elements(document, "xl/_rels/workbook.xml.rels", {"Relationship"})
    ]
    parts = {link.get("Id"): _part(link.get("Target", "")) for link in links}
    shared = (link for link in links if link.get("Type", "").endswith("/sharedStrings"))
    strings = [text for link in shared for text in _strings(document, parts[link.get("Id")])]
    failures: list[NoTextColumn] = []
    above = 0  # rows are numbered on from sheet to sheet, so that no two have one id
    for sheet in sheets:
        rows = _rows(document, parts.get(sheet.get("id"), "a sheet"), strings, above)
        try:
            for record in read_rows(rows, document, is_sheet=True):
                above = record.line
                yield record
        except NoTextColumn as failure:
            failures.append(failure)
            document.note(f'passed over the sheet "{sheet.get("name")}", which has no such text')
    if failures and not above:
        raise failures[0]


def _part(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _strings(document: Document, part: str) -> Iterator[str]:
    runs: list[str] = []
    for element in elements(document, part, {"si", "t"}):
        if element.name == "si":
            yield "".join(runs)
            runs = []
        elif "rPh" not in element.parents:  # a guide to pronunciation, shown above the cell
            runs.append(element.text)


def _rows(document: Document, part: str, strings: list[str], above: int) -> Iterator[Row]:
    cells: list[str] = []
    runs: list[str] = []
    number = 0
    try:
        for name, attributes, text, parents in elements(document, part, {"row", "c", "v", "t"}):
            if name == "row":
                number = int(attributes.get("r", number + 1))
                yield Row(above + number, cells)
                cells = []
            elif name == "c":
                value, runs = "".join(runs), []
                if value:
                    kind = attributes.get("t", "n")
                    if kind == "s":  # one string can stand in any number of cells
                        value = strings[int(value)]
                        document.allowance.spend(len(value))
                    cells += [""] * (_column(attributes.get("r", "")) - len(cells))
                    cells.append(_shown(value, kind))
                elif "r" not in attributes:
                    cells.append("")
            elif "rPh" not in parents:
                runs.append(text)
    except (ValueError, IndexError):
        raise damaged(document.name) from None


def _column(reference: str) -> int:
    """From 0: C7 is in column 2."""
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return min(number, MAX_COLUMNS) - 1


def _shown(value: str, kind: str) -> str:
    if kind == "n":
        return value.removesuffix(".0")
    return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), value)
