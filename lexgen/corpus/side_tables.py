"""The tables that options name, saved in any way that a corpus's table can be."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from lexgen.corpus import columns, separated
from lexgen.corpus.document import Document
from lexgen.corpus.finding import documents
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import LexgenError, refusal
from lexgen.files.paths import StrPath
from lexgen.files.rows import Row
from lexgen.files.xlsx import Workbook, is_workbook

Names = Mapping[str, str]
"""For each column in its usual order, the names that a header may give it, parted by spaces."""

_MOST_TITLES = 10


class SideTable(NamedTuple):
    lines: list[str]  # as they stand; a workbook's with tabs
    rows: list[Row]  # below any header, with a cell for each of the wanted columns
    separator: str  # a space if there is none
    header: Row | None
    places: list[int | None]  # of the wanted columns among the file's


def read_table(path: StrPath, names: Names, comments: tuple[str, ...] = ("#",)) -> SideTable:
    """With no header, the cells stay as they are, and there may be more or fewer."""
    lines, rows, separator = _content(os.fspath(path), names, comments)
    for index, row in enumerate(rows[:_MOST_TITLES]):
        places = _places(row.cells, names)
        if _is_header(row, places):
            data = [
                Row(line, ["".join(cells[n : n + 1]) if n is not None else "" for n in places])
                for line, cells in rows[index + 1 :]
                if cells != row.cells  # the header of the next sheet
            ]
            return SideTable(lines, [row for row in data if any(row.cells)], separator, row, places)
    return SideTable(lines, rows, separator, None, list(range(len(names))))


def _content(
    name: str, names: Names, comments: tuple[str, ...]
) -> tuple[list[str], list[Row], str]:
    if os.path.isdir(name):  # noqa: PTH112 (Path raises for a long name)
        raise refusal(name, None, "is a directory", "name a readable file")
    found = []
    for document in documents("./-" if name == "-" else name, ReaderSettings(), len, None):
        if document.zip and is_workbook(document.office):
            rows = list(sheet_rows(document))
            by_line = {line: "\t".join(cells) for line, cells in rows}
            lines, separator = [by_line[line] for line in sorted(by_line)], "\t"
        else:
            lines = list(document.lines())
            kept = ["" if line.startswith(comments) else line for line in lines]
            separator = _separator([line for line in kept if line.strip()][:500], names)
            rows = _separated_rows(kept, separator, name)
        tidy = [
            Row(line, [cell.strip().strip(columns.DIRECTION_MARKS).strip() for cell in cells])
            for line, cells in rows
        ]
        found.append(
            (
                lines,
                [row for row in tidy if any(row.cells) and not row.cells[0].startswith(comments)],
                separator,
            )
        )
    if len(found) != 1:
        raise refusal(
            name, None, f"it holds {len(found)} files", "unpack it, and name the one table"
        )
    return found[0]


def _separated_rows(lines: list[str], separator: str, name: str) -> list[Row]:
    try:
        return list(separated.rows_of(lines, separator, name))
    except LexgenError:  # a quote may stand in a comment, or be a phone
        return [Row(n, separated.cells_of(line, separator)) for n, line in enumerate(lines, 1)]


def sheet_rows(document: Document) -> Iterator[Row]:
    book, last = Workbook(document.office, document.note), 0
    for sheet in book.sheets:
        first = last
        for line, cells in book.rows(sheet):
            yield Row(last := first + line, [" ".join(cell.split()) for cell in cells])


def _separator(lines: Sequence[str], names: Names) -> str:
    """That of a header, or that which ends the first word of most lines."""
    if declared := separated.declared(lines):
        return declared
    signs = f"{separated.SEPARATORS}\N{ARABIC COMMA}"
    for line in lines[:_MOST_TITLES]:
        for sign in signs:
            if sum(n is not None for n in _places(separated.cells_of(line, sign), names)) > 1:
                return sign
    for sign in signs:
        first = (
            r"[^\t]*" if sign == "\t" else rf'(?:"[^"]*"|[^\s{sign}]+(?: [^\sA-Za-z{sign}]+)* ?)'
        )
        if 2 * sum(bool(re.match(first + re.escape(sign), line)) for line in lines) > len(lines):
            return sign
    return " "


def _places(cells: Sequence[str], names: Names) -> list[int | None]:
    keys = [columns.key(cell) for cell in cells]
    return [
        next((keys.index(name) for name in known.split() if name in keys), None)
        for known in names.values()
    ]


def _is_header(row: Row, places: Sequence[int | None]) -> bool:
    """The words of a header are words too, but data has marks, or phones, beside them."""
    named = {n for n in places if n is not None}
    if any(columns.is_vowelled(row.cells[n]) for n in named):
        return False
    return len(named) > 1 or (
        bool(named) and sum(map(bool, row.cells)) == 1 and "".join(row.cells).isascii()
    )
