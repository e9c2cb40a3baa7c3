"""The values of a JSON document, or of JSON Lines, each with its line."""

import json
import re
from collections.abc import Iterator
from itertools import chain, repeat

from lexgen.corpus.document import Document
from lexgen.errors import refusal
from lexgen.files.limits import MAX_DEPTH, MAX_LINE, too_deep

_NOT_SPACE = re.compile(r"\S")
_NOT_COMMA = re.compile(r"[^\s,]")
# Numbers stay as they are written, since an id may have zeros at either end.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)


def starts_as_json(document: Document) -> bool:
    return bool(re.match(r'(?:\[\s*)?\{\s*"[^"]*"\s*:', document.start))


def is_one_a_line(document: Document) -> bool:
    lines = document.first_lines
    return len(lines) > 1 and lines[0].endswith(("}", '"'))


def texts_of(document: Document) -> Iterator[tuple[str, int]]:
    """Each line of JSON Lines, or else the whole document, with the line that it starts on."""
    if is_one_a_line(document):
        yield from (record[:2] for record in document.records())
        return
    lines, size = [], 0
    for line in document.lines():
        lines.append(line)
        if (size := size + len(line) + 1) > MAX_LINE:
            cause = f"the JSON document is longer than {MAX_LINE:,} characters"
            raise refusal(document.name, None, cause, "save it as JSON Lines, a row on each line")
    yield "\n".join(lines), 1


def values_in(text: str, name: str, line: int) -> Iterator[object]:
    end = 0
    try:
        while start := _NOT_SPACE.search(text, end):
            value, end = _DECODER.raw_decode(text, start.start())
            if (
                text.count("[", start.start(), end) + text.count("{", start.start(), end)
                > MAX_DEPTH
            ):
                _check_depth(value, name, line)
            yield value
    except json.JSONDecodeError as error:
        cause = f"not valid JSON ({error.msg.lower()} at column {error.colno})"
        remedy = "mend it, or choose another --reader"
        raise refusal(name, line + error.lineno - 1, cause, remedy) from None
    except RecursionError:
        raise too_deep(name, line) from None


def item_lines(text: str, key: str | None, line: int) -> Iterator[int]:
    """The line of each item of the array under a key, or at the top, of a text that is valid."""
    array = re.search(rf'"{key}"\s*:\s*\[' if key else r"\[", text)
    done, place = 0, array.end() if array else len(text)
    while (item := _NOT_COMMA.search(text, place)) and item[0] != "]":
        line += text.count("\n", done, done := item.start())
        yield line
        place = _DECODER.raw_decode(text, done)[1]
    yield from repeat(line)


def _check_depth(value: object, name: str, line: int) -> None:
    level = [value]
    for _ in range(MAX_DEPTH + 1):
        inside = (
            item.values() if isinstance(item, dict) else item
            for item in level
            if isinstance(item, dict | list)
        )
        if not (level := list(chain.from_iterable(inside))):
            return
    raise too_deep(name, line)
