"""Kaldi's `text`: an id, then the words."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import DIRECTION_MARKS
from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.text.letters import ARABIC

# More than a word and more than a number: utt1, spk_a, 103-1240-0000, or lexgen's own.
_ID = re.compile(
    r"(?=.*[A-Za-z])(?=.*[0-9_])[A-Za-z0-9][!-9;-~]*|\d+(?:_\d+)+|\d+(?:-\d+)*-\d{3,}|\w+-\d{6}\S*"
)
_DATE = re.compile(r"\d\d?-\d\d?-\d{4}|\d{4}-\d{4}")


def accepts(document: Document) -> bool:
    lines = document.first_lines
    firsts = [_fields(line[:300])[0] for line in lines]
    if document.place.name == "text" and any(map(ARABIC.search, lines)):
        return sum(map(_may_be_id, firsts)) > len(firsts) / 2
    ids = [first for first in firsts if _ID.fullmatch(first) and not _DATE.fullmatch(first)]
    return len(ids) > 0.6 * len(firsts) and any(len(line.split(None, 1)) > 1 for line in lines)


def read(document: Document) -> Iterator[Record]:
    is_sure = document.settings.reader or document.place.name == "text"
    if not is_sure:
        document.note("each line's first word is its id; if it is not, use --reader text")
    for line, number, *_ in document.records():
        id, *words = _fields(line)
        if not (document.settings.reader or _may_be_id(id)):
            cause = "the line does not start with an id, as the others do"
            raise refusal(document.name, number, cause, "add one, or use --reader text")
        yield Record("".join(words), number, id)


def _fields(line: str) -> list[str]:
    id, *words = line.split(None, 1) or [""]
    return [id.strip(DIRECTION_MARKS), *words]


def _may_be_id(word: str) -> bool:
    return not ARABIC.search(word) or bool(re.search("[0-9A-Za-z]", word))
