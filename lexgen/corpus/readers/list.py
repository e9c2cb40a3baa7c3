"""A numbered list of sentences, such as KACST's."""

from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.numbering import is_list, numbered
from lexgen.corpus.utterance import Record

IS_GUARDED = True


def accepts(document: Document) -> bool:
    return is_list([Record(line, 0) for line in document.first_lines])


def read(document: Document) -> Iterator[Record]:
    return numbered(document.records(), document)
