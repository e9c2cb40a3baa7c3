"""From the rows of any table to records."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

from lexgen.corpus import columns
from lexgen.corpus.columns import DIRECTION_MARKS
from lexgen.corpus.document import Document
from lexgen.corpus.layout import TableLayout
from lexgen.corpus.numbering import numbered_if_list
from lexgen.corpus.sampling import sampled
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_COLUMNS, MAX_DEPTH, too_deep
from lexgen.files.rows import Row
from lexgen.text.letters import ARABIC

_MOST_TITLES = 10


def read_rows(rows: Iterable[Row], document: Document, is_sheet: bool = False) -> Iterator[Record]:
    """A table that may have a header, with a title above it.

    A stray separator shifts a row's cells, which cannot happen in a sheet.
    """
    rest = _tidied(rows, document.name)
    if not (first := sampled(rest, lambda row: sum(map(len, row.cells)) + len(row.cells))):
        return
    start, header = _start_of_data(first, document.settings)
    data = first[start:]
    widths = [len(row.cells) for row in data]
    width = max([len(header), *widths]) if is_sheet else len(header) or _usual(widths)
    names = header + [""] * (width - len(header))
    cells = [[_cell(row, index) for row in data] for index in range(width)]
    layout = TableLayout(names, cells, document.name, document.settings, document.stem)
    if titles := start - bool(header):
        document.note("left out the lines of a title", titles)

    def records() -> Iterator[Record]:
        for row in chain(data, rest):
            if row.cells == header:  # of a second table, pasted below
                continue
            if not is_sheet and len(row.cells) != width and _is_shifted(row, width, layout.text):
                cause = f"the row has {len(row.cells)} columns where the table has {width}"
                remedy = "mend the row, or put quotes around text that holds the separator"
                raise refusal(document.name, row.line, cause, remedy)
            yield layout.record(partial(_cell, row), row.line)

    yield from numbered_if_list(records(), document) if layout.is_text_alone else records()


def read_objects(
    objects: Iterable[tuple[int, object]], source: str, settings: ReaderSettings, stem: str = ""
) -> Iterator[Record]:
    """Rows with named fields, each with its line. A field inside another is `outer.inner`."""
    rest = ((line, dict(_fields(value, "", source, line))) for line, value in objects)
    first = sampled(rest, lambda row: sum(map(len, row[1].values())) + len(row[1]))
    if not first:
        return
    names = list(dict.fromkeys(name for _, fields in first for name in fields))[:MAX_COLUMNS]
    cells = [[fields.get(name, "") for _, fields in first] for name in names]
    layout = TableLayout(names, cells, source, settings, stem)
    text = names[layout.text]
    if not (settings.text_column or settings.reader):
        _check_one_text(text, first, source)
    for line, fields in chain(first, rest):
        if text not in fields:
            cause = f'the row has no column "{text}"'
            raise refusal(source, line, cause, "add it, or name another with --text-column")
        yield layout.record(partial(_field, names, fields), line)


def _check_one_text(text: str, rows: Iterable[tuple[int, dict[str, str]]], source: str) -> None:
    """A row that holds a list of utterances would lose all but one, or their times."""
    last = text.rpartition(".")[2]
    for line, fields in rows:
        for name, cell in fields.items():
            inner = re.fullmatch(rf"(.+)\.2\.{re.escape(last)}", name)
            if inner and cell and (text.startswith(inner[1]) or " " in cell):
                cause = f'the row holds several utterances, in "{inner[1][:40]}"'
                remedy = "give each a row of its own, or name the one text with --text-column"
                raise refusal(source, line, cause, remedy)


def _field(names: Sequence[str], fields: Mapping[str, str], index: int) -> str:
    return fields.get(names[index], "")


def _fields(
    value: object, name: str, source: str, line: int, depth: int = 0
) -> Iterator[tuple[str, str]]:
    if depth > MAX_DEPTH:
        raise too_deep(source, line)
    if isinstance(value, Mapping | list):
        for key, inner in value.items() if isinstance(value, Mapping) else enumerate(value, 1):
            inside = f"{name[:200]}.{key}" if name else str(key)
            yield from _fields(inner, inside, source, line, depth + 1)
    elif value is None or isinstance(value, str | int | float):
        yield name or "text", "" if value is None else str(value).strip()


def _tidied(rows: Iterable[Row], name: str) -> Iterator[Row]:
    for line, cells in rows:
        if len(cells) > MAX_COLUMNS:
            cause = f"the row has more than {MAX_COLUMNS:,} columns"
            raise refusal(name, line, cause, "if it is no table, use --reader text")
        cells = [cell.strip().strip(DIRECTION_MARKS).strip() for cell in cells]
        if any(cells):
            yield Row(line, cells)


def _start_of_data(rows: Sequence[Row], settings: ReaderSettings) -> tuple[int, list[str]]:
    """The index of the first row of data, and the header if there is one."""
    top = rows[:_MOST_TITLES]
    filled = [sum(map(bool, row.cells)) for row in rows]
    asked = {columns.key(name) for name in (settings.text_column, settings.id_column) if name}

    def names_in(row: Row) -> int:
        words = (cell for cell in row.cells if not cell.isdecimal())
        return sum(columns.is_known_name(cell) or columns.key(cell) in asked for cell in words)

    # Data that happens to hold a column's name, such as the word نَصٌّ, does not come first.
    for index, row in enumerate(top):
        if names_in(row) and not _is_data(row):
            better = [n for n in range(index, len(top)) if not _is_data(top[n])]
            index = max(better, key=lambda n: names_in(top[n]))
            return index + 1, rows[index].cells
        if _is_data(row) and filled[index] >= _usual(filled):
            break
    start = next((n for n in range(len(top)) if filled[n] >= _usual(filled)), 0)
    if _is_header(rows[start], rows[start + 1 :]):
        return start + 1, rows[start].cells
    # A vowelled row with a cell left empty is still data.
    return next((n for n in range(start) if filled[n] > 1 and _is_data(rows[n])), start), []


def _is_data(row: Row) -> bool:
    """A number or a vowelled sentence is no column's name."""
    return any(
        cell.isdecimal() or (columns.is_vowelled(cell) and not columns.is_known_name(cell))
        for cell in row.cells
    )


def _is_header(row: Row, below: Sequence[Row]) -> bool:
    """Names that lexgen does not know still differ in kind from what stands under them."""
    if _is_data(row) or not below:
        return False
    if not ARABIC.search("".join(row.cells)):
        # Where no row is in the Arabic script, names are known by being single words.
        is_latin = not any(ARABIC.search("".join(other.cells)) for other in below)
        return not (is_latin and re.search(r"\d|\S \S+ ", "\t".join(row.cells)))
    digits = [any(map(str.isdecimal, "".join(other.cells))) for other in (row, *below)]
    return len(row.cells) > 1 and not digits[0] and all(digits[1:])


def _is_shifted(row: Row, width: int, text: int) -> bool:
    """Whether some of the row's text may stand under another column."""
    if len(row.cells) > width:
        return any(row.cells[width:])
    return len(row.cells) <= text and any(map(columns.is_vowelled, row.cells))


def _cell(row: Row, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def _usual(values: Iterable[int]) -> int:
    counts = Counter(values)
    return max(counts, key=lambda value: (counts[value], value), default=0)
