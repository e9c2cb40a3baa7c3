"""From the rows of any table to records."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from lexgen.corpus import columns
from lexgen.corpus.columns import DIRECTION_MARKS
from lexgen.corpus.document import Document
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
    text = columns.text_column(names, cells, document.name, document.settings)
    id = columns.id_column(names, cells, text, document.name, document.settings)
    if titles := start - bool(header):
        document.note("left out the lines of a title", titles)

    def records() -> Iterator[Record]:
        for row in chain(data, rest):
            if row.cells == header:  # of a second table, pasted below
                continue
            if not is_sheet and len(row.cells) != width and _is_shifted(row, width, text):
                cause = f"the row has {len(row.cells)} columns where the table has {width}"
                remedy = "mend the row, or put quotes around text that holds the separator"
                raise refusal(document.name, row.line, cause, remedy)
            yield Record(_cell(row, text), row.line, "" if id is None else _cell(row, id))

    if id is None:
        yield from numbered_if_list(records(), document)
    else:
        yield from _with_recording_ids(records(), cells[id])


def read_objects(
    objects: Iterable[tuple[int, object]], source: str, settings: ReaderSettings
) -> Iterator[Record]:
    """Rows with named fields, each with its line. A field inside another is `outer.inner`."""
    rest = ((line, dict(_fields(value, "", source, line))) for line, value in objects)
    first = sampled(rest, lambda row: sum(map(len, row[1].values())) + len(row[1]))
    if not first:
        return
    names = list(dict.fromkeys(name for _, fields in first for name in fields))[:MAX_COLUMNS]
    cells = [[fields.get(name, "") for _, fields in first] for name in names]
    text = columns.text_column(names, cells, source, settings)
    id = columns.id_column(names, cells, text, source, settings)

    def records() -> Iterator[Record]:
        for line, fields in chain(first, rest):
            if names[text] not in fields:
                cause = f'the row has no column "{names[text]}"'
                raise refusal(source, line, cause, "add it, or name another with --text-column")
            yield Record(fields[names[text]], line, "" if id is None else fields.get(names[id], ""))

    yield from _with_recording_ids(records(), [] if id is None else cells[id])


def _with_recording_ids(records: Iterable[Record], first: Sequence[str]) -> Iterator[Record]:
    """Sound files are named with their folders only where their own names repeat."""
    paths = set(first)
    with_folders = len({columns.recording_id(path, False) for path in paths}) < len(paths)
    for record in records:
        yield record._replace(id=columns.recording_id(record.id, with_folders))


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
        return True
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
