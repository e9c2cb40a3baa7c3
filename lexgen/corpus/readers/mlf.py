"""HTK's master label files: a file's name in quotes, a label a line, and a full stop."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.htk import unescaped
from lexgen.corpus.recordings import as_id
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE, cut_short, too_long

_NAME = r'"(?:\*/([^"]+?)|(?:[^"]*/)?([^"/]+?))\.(?:lab|rec|\w{3})"'
_SILENCES = {"sil": "<sil>"} | dict.fromkeys(
    ("sp", "SENT-START", "SENT-END", "!ENTER", "!EXIT"), ""
)


def accepts(document: Document) -> bool:
    return document.start.startswith("#!MLF!#")


def read(document: Document) -> Iterator[Record]:
    name, start, size, number = "", 0, 0, 0
    rows: list[list[str]] = []
    for text, number, *_ in document.records():
        line = text.strip()
        named = re.fullmatch(_NAME, line) if line[0] == '"' else None
        if name and line == ".":
            yield Record(_words(rows), start, as_id(name), False, name)
            name = ""
        elif name and not named:
            rows.append(line.split())
            if (size := size + len(line)) > MAX_LINE:
                raise too_long(document.name, start, "transcript")
        elif named and not name:
            name, start, rows, size = unescaped(named[1] or named[2]), number, [], 0
        elif line != "#!MLF!#":
            cause = "the labels above have no end" if name else "a file's name should stand here"
            remedy = 'write a name such as "*/a.lab", its labels, and a full stop, each on a line'
            raise refusal(document.name, number, cause, remedy)
    if name:
        raise cut_short(document.name, number, "the last labels have no full stop")


def _words(rows: list[list[str]]) -> str:
    """A row is [start [end]] label [score] [word]. After /// comes another transcription."""
    rows = rows[: rows.index(["///"])] if ["///"] in rows else rows
    labels = []
    for row in rows:
        times = next((n for n in (2, 1) if len(row) > n and all(map(str.isdecimal, row[:n]))), 0)
        first, *rest = row[times:]
        labels.append(
            [first, *(field for field in rest if not re.fullmatch(r"-?[\d.]+(?:e.\d+)?", field))]
        )
    # Where the labels are phones, a word stands beside the first of its own.
    if any(len(label) > 1 and label[0].isascii() for label in labels):
        labels = [label[1:] or [word for word in label if word == "sil"] for label in labels]
    words = (unescaped(word) for label in labels for word in label)
    return " ".join(filter(None, (_SILENCES.get(word, word) for word in words)))
