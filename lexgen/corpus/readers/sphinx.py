"""A Sphinx transcription: `<s> words </s> (id)`."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

IS_GUARDED = True
_ID = re.compile(r"\(([^()]+)\)[\s\u200e\u200f]*$")
_FRAME = re.compile(r"</?s>|(?<=[^\s(])\([0-9]+\)(?!\S)")  # with the number of a variant: word(2)
_SURE = re.compile(r"</s>\s*\([^()]+\)|\s\((?=[^()]*[A-Za-z])(?=[^()]*[0-9])[!-'*-~]+\)$")


def accepts(document: Document) -> bool:
    lines = document.first_lines
    is_framed = sum(bool(_SURE.search(line[-300:])) for line in lines) > 0.6 * len(lines)
    return is_framed or document.suffix in (".transcription", ".trn")


def read(document: Document) -> Iterator[Record]:
    for line, number, *_ in document.records():
        if not (id := _ID.search(line)):
            cause = "the line does not end in an (id)"
            raise refusal(document.name, number, cause, "add one, or use --reader text")
        yield Record(_FRAME.sub("", line[: id.start()]), number, id[1].strip())
