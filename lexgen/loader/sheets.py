"""Tables as spreadsheets save them: parted by tabs, commas or semicolons, under a header."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from lexgen.rules.syntax import Place

TABLE_SUFFIXES = (".tsv", ".csv", ".txt")
SHEET = "#"  # between a workbook's name and that of one of its sheets
SHARES = "spoken-shares"
NAMED_TABLES = ("phones", "diacritics", "formulae", SHARES)
# The columns by which each kind of table is known.
KINDS = {
    "rules": {"target", "output"},
    "prosodic rules": {"trigger", "process", "result"},
    "groups": {"group", "members"},
}

_MOST_TITLES = 10
_SYNONYMS = {
    "phone": "ipa",
    "preceding environment": "preceding",
    "following environment": "following",
    "examples": "example",
}
_SPACE = re.compile(r"\s")
# A spreadsheet slips these in around right-to-left text.
_DIRECTION_MARKS = re.compile("[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]")


class PackRow(NamedTuple):
    place: Place
    cells: list[str]


def table_name(file: str) -> str:
    """A file's name without its suffix, or the name of a workbook's sheet."""
    book, _, sheet = file.partition(f".xlsx{SHEET}")
    return "lists/" * book.startswith("lists/") + sheet if sheet else file.rpartition(".")[0]


def rows_of(file: str, text: str, faults: list[str]) -> Iterator[PackRow]:
    """The rows that are not empty."""
    lines = _DIRECTION_MARKS.sub("", text).split("\n")
    is_csv = file.lower().endswith(".csv")
    for number, cells in _csv(file, lines, faults) if is_csv else _tsv(lines):
        if _SPACE.search("".join(cells)):
            cells = [" ".join(cell.split()) for cell in cells]
        if any(cells):
            yield PackRow(Place(file, number), cells)


def uncommented_rows(file: str, text: str, faults: list[str]) -> Iterator[PackRow]:
    return (row for row in rows_of(file, text, faults) if not row.cells[0].startswith("#"))


def columns_of(row: PackRow) -> list[str]:
    names = (cell.lower() for cell in row.cells)
    return [_SYNONYMS.get(name, name) for name in names]


def kind_of(rows: Iterable[PackRow]) -> tuple[str, PackRow] | None:
    """The kind of table, and its header. Reads the rows up to that."""
    for row in islice(rows, _MOST_TITLES):
        for kind, needed in KINDS.items():
            if needed.issubset(columns_of(row)):
                return kind, row
    return None


def record(columns: list[str], row: PackRow) -> dict[str, str]:
    return dict(zip(columns, row.cells + [""] * len(columns), strict=False))


def _tsv(lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """A quote is special only around a whole cell, since X-SAMPA has it as a sign."""
    for number, line in enumerate(lines, 1):
        cells = line.split("\t")
        yield number, list(map(_unquoted, cells)) if '"' in line else cells


def _unquoted(cell: str) -> str:
    is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"'
    return cell[1:-1].replace('""', '"') if is_quoted else cell


def _csv(file: str, lines: list[str], faults: list[str]) -> Iterator[tuple[int, list[str]]]:
    import csv

    # A spreadsheet pads every row to the table's width, so the first row shows the separator.
    first = next((line for line in lines if line.strip() and not line.startswith("# ")), "")
    separator = next((sign for sign in "\t;" if sign in first), ",")
    if re.fullmatch("sep=[,;\t|]", lines[0]):
        separator, lines = lines[0][-1], ["", *lines[1:]]
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, strict=True)
    start = 1
    try:
        for cells in reader:
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        faults.append(f"{file}:{start}: the row is not CSV ({error}); check its quotes")
