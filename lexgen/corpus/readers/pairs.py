"""A sound file's name and its words, each in quotes, as in the Arabic Speech Corpus."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import DIRECTION_MARKS, file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.recordings import as_id
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_NAME = re.compile(r'"[^"]*(?:\.[A-Za-z]\w{2,3}|\d)" +"')


def accepts(document: Document) -> bool:
    return document.starts_with_shape(_NAME.match)


def read(document: Document) -> Iterator[Record]:
    for line, number, *_ in document.records():
        if not (pair := re.fullmatch(r'"([^"]+)"\s+"(.*)"', line.strip().strip(DIRECTION_MARKS))):
            cause = 'the line is not "name" "words": it is broken or cut short'
            raise refusal(document.name, number, cause, "put each of the two in quotes")
        recording = file_stem(pair[1])
        yield Record(pair[2], number, as_id(recording), False, recording, audio=pair[1])
