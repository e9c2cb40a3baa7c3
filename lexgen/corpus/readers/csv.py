"""Tables in text: CSV, TSV, Common Voice's and LJSpeech's."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from lexgen.corpus import columns
from lexgen.corpus.document import Document
from lexgen.corpus.tables import read_rows
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE
from lexgen.files.rows import Row
from lexgen.text.letters import ARABIC

if TYPE_CHECKING:
    from _csv import Reader

_SEPARATORS = "\t,;|\N{ARABIC SEMICOLON}"
_UNQUOTED = "\t|"  # most tools that write these leave a sentence's own quotes as they are
_DECLARATION = re.compile(r'"?sep=(.)"?', re.IGNORECASE)  # Excel's
_TOP = 10  # lines, among which a header stands


def accepts(document: Document) -> bool:
    if document.suffix in (".csv", ".tsv"):
        return True
    lines = document.first_lines
    if document.settings.text_column and _by_shape(lines, _SEPARATORS):
        return True
    return bool(_by_header(lines) or _beside_ids(lines))


def read(document: Document) -> Iterator[Record]:
    lines = document.first_lines
    declared = _DECLARATION.fullmatch(lines[0]) if lines else None
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _separator(document)
    rows = _rows(document, separator)
    return read_rows(islice(rows, 1, None) if declared else rows, document)


def _separator(document: Document) -> str:
    lines = document.first_lines
    usual = "\t" if document.suffix == ".tsv" else ","
    if lines and columns.is_text_name(lines[0]):  # a single column
        return usual
    return _by_header(lines) or _by_shape(lines, usual + _SEPARATORS[:-1]) or usual


def _by_header(lines: Sequence[str]) -> str | None:
    for line in lines[:_TOP]:
        if columns.is_vowelled(line[:2000]):
            continue
        for separator in _SEPARATORS:
            cells = line[:2000].split(separator)
            is_header = any(map(columns.is_text_name, cells)) and len(cells) > 1
            if is_header and sum(separator in other for other in lines) > len(lines) / 3:
                return separator
    return None


def _by_shape(lines: Sequence[str], separators: str) -> str | None:
    """The separator that cuts the most lines into one number of cells."""

    def regular_lines(separator: str) -> int:
        widths = Counter(len(_cells(line, separator)) for line in lines if separator in line)
        return max((count for width, count in widths.items() if width > 1), default=0)

    best = max(separators, key=regular_lines)
    return best if regular_lines(best) > len(lines) / 2 else None


def _beside_ids(lines: Sequence[str]) -> bool:
    """With no header and no suffix, a table shows in a first column of names such as utt1."""
    start = re.compile(r'"?[\w./-]{0,200}[A-Za-z][\w./-]{0,200}"?(?:[,;|]\S|\t[^\t]*\t|\t)')
    keyed = [line for line in lines if start.match(line) and ARABIC.search(line)]
    return len(keyed) > 0.8 * len(lines)


def _rows(document: Document, separator: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE))
    if separator in _UNQUOTED and not _has_cells_of_several_lines(document.first_lines, separator):
        for number, line in enumerate(document.lines(), 1):
            yield Row(number, _cells(line, separator))
        return
    reader, start = _parser(document.lines(), separator), 1
    try:
        for cells in reader:
            yield Row(start, cells)
            start = reader.line_num + 1
    except csv.Error:
        cause = "a quote in this row is not closed where its cell ends"
        remedy = 'put quotes around the whole cell, and write each quote inside it as ""'
        raise refusal(document.name, start, cause, remedy) from None


def _parser(lines: Iterable[str], separator: str) -> "Reader":
    ended = (f"{line.rstrip(' ')}\n" for line in lines)
    return csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)


def _cells(line: str, separator: str) -> list[str]:
    if '"' in line:
        try:
            return list(next(_parser([line], separator)))
        except csv.Error:
            pass
    return line.split(separator)


def _has_cells_of_several_lines(lines: Sequence[str], separator: str) -> bool:
    try:
        broken = [cell for row in _parser(lines, separator) for cell in row if "\n" in cell]
    except csv.Error:
        return False
    return bool(broken) and not any(separator in cell for cell in broken)
