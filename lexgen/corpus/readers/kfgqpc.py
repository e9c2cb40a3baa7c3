"""The King Fahd Complex's tables of verses, as JSON, CSV, XML or a workbook."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from lexgen.corpus.document import Document
from lexgen.corpus.editions import HAFS, WARSH, reading_of
from lexgen.corpus.json_values import item_lines, starts_as_json, texts_of, values_in
from lexgen.corpus.separated import rows_of, separator_of
from lexgen.corpus.utterance import Record
from lexgen.corpus.verses import BASMALA, Verse, verse_records
from lexgen.errors import refusal
from lexgen.files.rows import Row
from lexgen.files.xlsx import Workbook, is_workbook
from lexgen.files.xml import tags_of

GIVES_VERSES = True
_SURA, _OLDER_SURA, _VERSE, _TEXT = "sura_no", "sora", "aya_no", "aya_text"
_Fields = tuple[int, Mapping[str, object]]  # with their line


def accepts(document: Document) -> bool:
    """Not if the user names a column, nor the table of Hafs, which keeps the ids of its rows."""
    if document.settings.text_column or document.settings.id_column:
        return False
    start = _plain(_start(document))
    has_columns = all(name in start for name in (_SURA, _VERSE, _TEXT))
    return has_columns and "\N{ARABIC LETTER ALEF WASLA}" not in start


def _start(document: Document) -> str:
    """The first rows, if it may be such a table."""
    if document.zip is not None and is_workbook(document.office):
        book = Workbook(document.office)
        rows = islice(book.rows(book.sheets[0]), 3) if book.sheets else ()
        return " ".join(cell for row in rows for cell in row.cells)
    if b"aya" not in document.head.replace(b"\0", b"").lower() or document.zip is not None:
        return ""
    is_table = document.suffix not in (".parquet", ".arrow", ".html", ".sql")
    return document.start if is_table else ""


def _plain(names: str) -> str:
    """A spreadsheet's user may have made "Aya No" of aya_no."""
    return names.strip().lower().replace(" ", "_")


def read(document: Document) -> Iterator[Record]:
    return verse_records(_verses(document), document.name, document.settings)


def _verses(document: Document) -> Iterator[Verse]:
    verses = [_verse(fields, document.name, line) for line, fields in _rows(document)]
    basmala = BASMALA[WARSH if reading_of([v.text for v in verses[:50]]) == WARSH else HAFS]
    for verse in verses:
        # Hafs counts it as the first verse of al-Fatiha, and Warsh does not.
        has_none = verse.sura == 9 or (verse.sura == 1 and basmala == BASMALA[HAFS])
        yield verse if verse.number > 1 or has_none else verse._replace(basmala=basmala)


def _verse(fields: Mapping[str, object], name: str, line: int) -> Verse:
    fields = {_plain(column): value for column, value in fields.items()}
    cells = fields.get(_SURA, fields.get(_OLDER_SURA, "")), fields.get(_VERSE, "")
    sura, number = (str(cell).strip().removesuffix(".0") for cell in cells)
    text = fields.get(_TEXT)
    for value, column, most in (sura, _SURA, 114), (number, _VERSE, 286):
        if not (value.isdecimal() and len(value) <= 3 and 1 <= int(value) <= most):
            cause = f'{column} is "{value[:20]}", and no number from 1 to {most}'
            raise refusal(name, line, cause, "mend the row, or fetch the file again")
    if not isinstance(text, str):
        raise refusal(name, line, f"the row has no {_TEXT}", "mend it, or fetch the file again")
    return Verse(int(sura), int(number), text.strip(), line)


def _rows(document: Document) -> Iterator[_Fields]:
    if document.zip is not None:
        book = Workbook(document.office, document.note)
        for sheet in book.sheets:
            yield from _named(book.rows(sheet), document.name, is_sheet=True)
    elif document.xml_root:
        yield from _elements(document)
    elif starts_as_json(document):
        yield from _objects(document)
    else:
        rows = rows_of(document.lines(), separator_of(document), document.name)
        yield from _named(rows, document.name)


def _named(rows: Iterable[Row], name: str, is_sheet: bool = False) -> Iterator[_Fields]:
    filled = (row for row in rows if any(map(str.strip, row.cells)))
    headers = (row.cells for row in filled if _TEXT in map(_plain, row.cells))  # under any title
    if not (header := next(headers, [])) and not is_sheet:
        raise refusal(name, None, f"it has no column {_TEXT}", "choose another --reader")
    for line, cells in filled:
        if not is_sheet and any(map(str.strip, cells[len(header) :])):
            cause = f"the row has {len(cells)} columns where the table has {len(header)}"
            raise refusal(name, line, cause, "mend it, or fetch the file again")
        yield line, dict(zip(header, cells, strict=False))


def _objects(document: Document) -> Iterator[_Fields]:
    for text, start in texts_of(document):
        for value in values_in(text, document.name, start):
            rows = value if isinstance(value, list) else [value]
            lines = item_lines(text, None, start) if isinstance(value, list) else [start]
            for line, row in zip(lines, rows, strict=False):
                yield line, row if isinstance(row, dict) else {}


def _elements(document: Document) -> Iterator[_Fields]:
    """The rows are the root's children."""
    depth = line = 0
    fields: dict[str, str] = {}
    for tag in tags_of(document.blocks(), document.name):
        is_end = tag.name.startswith("/")
        depth += -1 if is_end else 1
        if not is_end and depth == 2:
            line, fields = tag.line, {}
        elif is_end and depth == 2:
            fields[tag.name[1:]] = tag.text
        elif is_end and depth == 1:
            yield line, fields
