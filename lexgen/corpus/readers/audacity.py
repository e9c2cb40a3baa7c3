"""Audacity's labels: start, end and words, parted by tabs."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.times import span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_ROW = re.compile(r"(?=[^\t]*[.,]|[^\t]*\t\d+[.,])\d+(?:[.,]\d+)?\t\d+(?:[.,]\d+)?(?:\t[^\t]*)?$")
_FREQUENCIES = "\\"  # starts the line that gives those of the label above


def accepts(document: Document) -> bool:
    # A .lab of this shape has a word a line.
    is_words = document.suffix == ".lab" and " " not in document.start
    return not is_words and document.starts_with_shape(_ROW.match, _FREQUENCIES)


def read(document: Document) -> Iterator[Record]:
    recording = document.stem
    for line, number, *_ in document.records():
        if line.startswith(_FREQUENCIES):
            continue
        if len(cells := line.split("\t", 2)) < 2:
            cause = "the line is not start, end and label: it is broken or cut short"
            raise refusal(document.name, number, cause, "put tabs between the three, or remove it")
        span = span_of(cells[0], cells[1], document.name, number)
        yield Record("".join(cells[2:]), number, "", False, recording, *span, "", None, recording)
