"""Checks of the cells of a table that a user has written."""

import re
from collections.abc import Callable, Collection, Iterator
from math import inf

from lexgen.arabic.morphology.tables import cells_of, items
from lexgen.errors import LexgenError
from lexgen.loader.morphology import TableFile

Check = Callable[[str], str]
"""What a cell should be, or nothing if it is that."""


def matching(pattern: str, wanted: str) -> Check:
    return lambda cell: "" if re.fullmatch(pattern, cell) else wanted


def among(names: Collection[str]) -> Check:
    return lambda cell: "" if cell in names else f"one of {', '.join(names)}"


def optional(check: Check) -> Check:
    return lambda cell: cell and check(cell)


def each(check: Check) -> Check:
    return lambda cell: next(filter(None, map(check, items(cell))), "")


def number(cell: str, least: float = 0) -> str:
    try:
        if least <= float(cell) < inf:
            return ""
    except ValueError:
        pass
    return f"a number {'above' if least else 'from'} 0, such as 0.5"


def anything(_: str) -> str:
    return ""


FEATURES = each(matching(r"\w+=\w+", "features such as Case=Gen,Number=Sing"))
TAGS = each(matching("!?[^! ]+", "tags with commas between them"))


def faults_of(file: TableFile, columns: dict[str, Check]) -> Iterator[str]:
    if not (rows := file.rows()):
        yield f"{file.path}: the table is empty; start it with the header {' '.join(columns)}"
        return
    header = rows[0]
    if missing := [name for name in columns if name not in cells_of(header, [header])[0]]:
        yield f'{header.place}: no column "{missing[0]}"; the header needs {", ".join(columns)}'
        return
    for row, cells in zip(rows[1:], cells_of(header, rows[1:]), strict=True):
        if any(row.cells[len(header.cells) :]):
            yield f"{row.place}: the row has more cells than the header; remove the last ones"
        for name, check in columns.items():
            if wanted := check(cells[name]):
                yield f'{row.place}: "{cells[name][:40]}" cannot stand under {name}; write {wanted}'


def raise_all(faults: list[str]) -> None:
    if faults:
        raise LexgenError("\n".join(faults[:50]))
