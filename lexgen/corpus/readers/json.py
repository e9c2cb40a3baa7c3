"""JSON Lines, such as NeMo's and Lhotse's manifests, or one JSON array of rows."""

import json
import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE, too_deep

_START = re.compile(r'(?:\[\s*)?\{\s*"[^"]*"\s*:')
_NOT_SPACE = re.compile(r"\S")
# Numbers stay as they are written, since they are only ever ids or text.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)


def accepts(document: Document) -> bool:
    if document.suffix in (".json", ".jsonl", ".ndjson"):
        return True
    return bool(_START.match("".join(line[:200] for line in document.first_lines[:3])))


def read(document: Document) -> Iterator[Record]:
    lines = document.first_lines
    is_one_a_line = len(lines) > 1 and lines[0].endswith(("}", '"'))
    rows = _lines(document) if is_one_a_line else _whole(document)
    return read_objects(rows, document.name, document.settings)


def _lines(document: Document) -> Iterator[tuple[int, object]]:
    for line, number, *_ in document.records():
        for value in _values(line, document.name, number):
            yield number, value


def _whole(document: Document) -> Iterator[tuple[int, object]]:
    """A row's place is its number."""
    lines, size = [], 0
    for line in document.lines():
        lines.append(line)
        if (size := size + len(line) + 1) > MAX_LINE:
            cause = f"the JSON document is longer than {MAX_LINE:,} characters"
            raise refusal(document.name, None, cause, "save it as JSON Lines, a row on each line")
    values = list(_values("\n".join(lines), document.name, 1))
    yield from enumerate(_rows_of(values[0]) if len(values) == 1 else values, 1)


def _rows_of(value: object) -> list[object]:
    """An array, the one array of an object such as {"data": [...]}, or rows by their ids."""
    if not isinstance(value, dict):
        return value if isinstance(value, list) else [value]
    if len(value) > 1 and all(isinstance(row, dict) for row in value.values()):
        return [{"id": id, **row} for id, row in value.items()]
    arrays = [inner for inner in value.values() if isinstance(inner, list)]
    return arrays[0] if len(arrays) == 1 and not {"id", "text"} & value.keys() else [value]


def _values(text: str, name: str, line: int) -> Iterator[object]:
    end = 0
    try:
        while start := _NOT_SPACE.search(text, end):
            value, end = _DECODER.raw_decode(text, start.start())
            yield value
    except json.JSONDecodeError as error:
        cause = f"not valid JSON ({error.msg.lower()} at column {error.colno})"
        remedy = "mend it, or choose another --reader"
        raise refusal(name, line + error.lineno - 1, cause, remedy) from None
    except RecursionError:
        raise too_deep(name, line) from None
