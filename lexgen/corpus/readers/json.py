"""JSON Lines, such as NeMo's manifests, or one JSON array of rows."""

from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.json_values import is_one_a_line, starts_as_json, texts_of, values_in
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record

IS_GUARDED = True


def accepts(document: Document) -> bool:
    return document.suffix in (".json", ".jsonl", ".ndjson") or starts_as_json(document)


def read(document: Document) -> Iterator[Record]:
    return read_objects(_rows(document), document.name, document.settings, document.stem)


def _rows(document: Document) -> Iterator[tuple[int, object]]:
    """In a whole document, a row's place is its number."""
    for text, line in texts_of(document):
        values = list(values_in(text, document.name, line))
        if is_one_a_line(document):
            yield from ((line, value) for value in values)
        else:
            yield from enumerate(_rows_of(values[0]) if len(values) == 1 else values, 1)


def _rows_of(value: object) -> list[object]:
    """An array, the one array of an object such as {"data": [...]}, or rows by their ids."""
    if not isinstance(value, dict):
        return value if isinstance(value, list) else [value]
    if len(value) > 1 and all(isinstance(row, dict) for row in value.values()):
        return [{"id": id, **row} for id, row in value.items()]
    arrays = [inner for inner in value.values() if isinstance(inner, list)]
    return arrays[0] if len(arrays) == 1 and not {"id", "text"} & value.keys() else [value]
