"""FLEURS's tables: sentence number, file, raw text, plain text, letters, samples and gender."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_ROW = re.compile(r"\d+\t[^\t]+\.wav(?:\t[^\t]*){3}\t\d+\t[A-Za-z]+$")


def accepts(document: Document) -> bool:
    settings = document.settings
    return not (settings.text_column or settings.id_column) and document.starts_with_shape(
        _ROW.match
    )


def read(document: Document) -> Iterator[Record]:
    document.settings.notes.readers.add(document.name, "columns: text 3, id 2, recording 2")
    for line, number, *_ in document.records():
        if len(cells := line.rstrip().split("\t")) != 7:
            cause = (
                f"the row has {len(cells)} columns where FLEURS has 7: it is broken or cut short"
            )
            raise refusal(document.name, number, cause, "mend it, or fetch the file again")
        name = file_stem(cells[1])
        yield Record(cells[2], number, name, False, name, audio=cells[1])
