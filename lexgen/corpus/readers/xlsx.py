"""Excel workbooks: every sheet that has a column of text."""

from collections.abc import Iterator

from lexgen.corpus.columns import NoTextColumn
from lexgen.corpus.document import Document
from lexgen.corpus.tables import read_rows
from lexgen.corpus.utterance import Record
from lexgen.files.rows import Row
from lexgen.files.xlsx import Workbook, is_workbook

IS_GUARDED = True


def accepts(document: Document) -> bool:
    return document.zip is not None and is_workbook(document.office)


def read(document: Document) -> Iterator[Record]:
    book = Workbook(document.office, document.note)
    failures: list[NoTextColumn] = []
    last = 0
    for sheet in book.sheets:
        try:
            for record in read_rows(_below(last, book.rows(sheet)), document, is_sheet=True):
                last = record.line
                yield record
        except NoTextColumn as failure:
            failures.append(failure)
            document.note(f'passed over the sheet "{sheet.name}", which has no such text')
    if failures and not last:
        raise failures[0]


def _below(last: int, rows: Iterator[Row]) -> Iterator[Row]:
    """Rows are numbered on from sheet to sheet, so that no two have one id."""
    return (Row(last + line, cells) for line, cells in rows)
