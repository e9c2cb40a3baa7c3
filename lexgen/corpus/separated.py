"""The rows of a table in text, whatever parts its cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING

from lexgen.corpus import columns
from lexgen.corpus.document import Document
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE
from lexgen.files.rows import Row

if TYPE_CHECKING:
    from _csv import Reader

SEPARATORS = "\t,;|\N{ARABIC SEMICOLON}"
_UNQUOTED = "\t|"  # most tools that write these leave a sentence's own quotes as they are
_SAMPLED = 500
_TOP = 10  # lines, among which a header stands


def separator_of(document: Document) -> str:
    lines = document.first_lines
    if named := declared(lines):
        return named
    usual = "\t" if document.suffix == ".tsv" else ","
    if lines and columns.is_text_name(lines[0]):  # a single column
        return usual
    return by_header(lines) or by_shape(lines, usual + SEPARATORS[:-1]) or usual


def declared(lines: Sequence[str]) -> str:
    """The separator that Excel names on a first line."""
    found = re.fullmatch(f'(?i)"?sep=([{SEPARATORS}])"?', lines[0].strip()) if lines else None
    return found[1] if found else ""


def by_header(lines: Sequence[str]) -> str | None:
    for line in lines[:_TOP]:
        if columns.is_vowelled(line[:2000]):
            continue
        for separator in SEPARATORS:
            cells = line[:2000].split(separator)
            is_header = any(map(columns.is_text_name, cells)) and len(cells) > 1
            if is_header and sum(separator in other for other in lines) > len(lines) / 3:
                return separator
    return None


def by_shape(lines: Sequence[str], separators: str) -> str | None:
    """The separator that cuts the most lines into one number of cells."""

    def regular_lines(separator: str) -> int:
        widths = Counter(len(cells_of(line, separator)) for line in lines if separator in line)
        return max((count for width, count in widths.items() if width > 1), default=0)

    best = max(separators, key=regular_lines)
    return best if regular_lines(best) > len(lines) / 2 else None


def rows_of(lines: Iterable[str], separator: str, name: str) -> Iterator[Row]:
    """With a space for a separator, each line is one cell."""
    rest = iter(lines)
    first = list(islice(rest, _SAMPLED))
    filled = list(filter(str.strip, first))
    if declared(filled):
        first[first.index(filled[0])] = ""
    lines = chain(first, rest)
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE))
    if separator == " ":
        yield from (Row(number, [line]) for number, line in enumerate(lines, 1))
        return
    if separator in _UNQUOTED and not _has_cells_of_several_lines(filled, separator):
        yield from (Row(number, cells_of(line, separator)) for number, line in enumerate(lines, 1))
        return
    reader, start = _parser(lines, separator), 1
    try:
        for cells in reader:
            yield Row(start, cells)
            start = reader.line_num + 1
    except csv.Error:
        cause = "a quote in this row is not closed where its cell ends"
        remedy = 'put quotes around the whole cell, and write each quote inside it as ""'
        raise refusal(name, start, cause, remedy) from None


def _parser(lines: Iterable[str], separator: str) -> "Reader":
    ended = (f"{line.rstrip(' ')}\n" for line in lines)
    return csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True)


def cells_of(line: str, separator: str) -> list[str]:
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
