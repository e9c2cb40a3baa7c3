"""Plain text: each line is an utterance, and all of it is said."""

from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.numbering import starts_with_numbers
from lexgen.corpus.utterance import Record

IS_GUARDED = True


def accepts(document: Document) -> bool:
    return True


def read(document: Document) -> Iterator[Record]:
    if not document.settings.reader and starts_with_numbers(document.first_lines):
        document.note("the number that starts each line is said; if it is an id, use --reader list")
    return document.records()
