"""Tables in text: CSV and TSV, such as Common Voice's, SADA's and MASC's."""

import re
from collections.abc import Iterator, Sequence

from lexgen.corpus.document import Document
from lexgen.corpus.separated import SEPARATORS, by_header, by_shape, rows_of, separator_of
from lexgen.corpus.tables import read_rows
from lexgen.corpus.utterance import Record
from lexgen.text.letters import ARABIC

IS_GUARDED = True


def accepts(document: Document) -> bool:
    if document.suffix in (".csv", ".tsv"):
        return True
    lines = document.first_lines
    if document.settings.text_column and by_shape(lines, SEPARATORS):
        return True
    return bool(by_header(lines) or _beside_ids(lines))


def read(document: Document) -> Iterator[Record]:
    return read_rows(rows_of(document.lines(), separator_of(document), document.name), document)


def _beside_ids(lines: Sequence[str]) -> bool:
    """With no header and no suffix, a table shows in a first column of names such as utt1."""
    start = re.compile(r'"?[\w./-]{0,200}[A-Za-z][\w./-]{0,200}"?(?:[,;|]\S|\t[^\t]*\t|\t)')
    keyed = [line for line in lines if start.match(line) and ARABIC.search(line)]
    return len(keyed) > 0.8 * len(lines)
