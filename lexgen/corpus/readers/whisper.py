"""Whisper's JSON: its own, WhisperX's, whisper.cpp's, and that of the Transformers pipeline."""

import re
from collections.abc import Iterator
from typing import Any

from lexgen.corpus.document import Document
from lexgen.corpus.folders import AUDIO
from lexgen.corpus.json_values import is_one_a_line, item_lines, starts_as_json, texts_of, values_in
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_LISTS = ("segments", "chunks", "transcription")
_SIGNS = (rf'"(?:{"|".join(_LISTS)})"\s*:\s*\[', r'"(?:start|timestamp|offsets)"\s*:')


def accepts(document: Document) -> bool:
    if document.settings.text_column or not (
        document.start[:1] == "{" and starts_as_json(document)
    ):
        return False
    return all(any(map(re.compile(sign).search, document.first_lines)) for sign in _SIGNS)


def read(document: Document) -> Iterator[Record]:
    rows = _segments(document)
    return read_objects(rows, document.name, document.settings, document.stem)


def _segments(document: Document) -> Iterator[tuple[int, object]]:
    for text, line in texts_of(document):
        for value in values_in(text, document.name, line):
            result = value if isinstance(value, dict) else {}
            key = next((key for key in _LISTS if isinstance(result.get(key), list)), None)
            if key is None:
                cause = "it has no list of segments at its top"
                raise refusal(document.name, line, cause, "name its text with --text-column")
            sounds = [v for v in result.values() if isinstance(v, str) and AUDIO.search(v)]
            named = {"audio": sounds[0]} if sounds else {}
            if is_one_a_line(document) and not named:  # each line is another recording's
                named = {"recording": result.get("id") or f"{document.stem}-{line:06d}"}
            for segment, number in zip(result[key], item_lines(text, key, line), strict=False):
                yield number, named | _row(segment if isinstance(segment, dict) else {})


def _row(segment: dict[str, Any]) -> dict[str, object]:
    """A segment's id is only its number, and starts again in each file."""
    row: dict[str, object] = {
        key: segment[key] for key in ("text", "start", "end", "speaker") if key in segment
    }
    if isinstance(pair := segment.get("timestamp"), list):
        row |= dict(zip(("start", "end"), pair, strict=False))
    if isinstance(offsets := segment.get("offsets"), dict):
        row |= {"start_ms": offsets.get("from"), "end_ms": offsets.get("to")}
    return row
