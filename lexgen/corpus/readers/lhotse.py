"""Lhotse's manifests of cuts, or of supervisions with their recordings beside them."""

import re
from collections.abc import Iterator
from typing import Any

from lexgen.corpus.document import Document
from lexgen.corpus.json_values import item_lines, starts_as_json, texts_of, values_in
from lexgen.corpus.times import span_lasting, time_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

HAS_LASTING_SPEAKERS = True
_SIGNS = (r'"(?:supervisions|recording_id)"\s*:', r'"start"\s*:', r'"duration"\s*:')

_Object = dict[str, Any]


def accepts(document: Document) -> bool:
    if document.settings.text_column or not starts_as_json(document):
        return False
    return all(any(map(re.compile(sign).search, document.first_lines[:50])) for sign in _SIGNS)


def read(document: Document) -> Iterator[Record]:
    recordings: dict[str, _Object] = {}
    if "supervisions" in (name := document.file_name):
        beside = name.replace("supervisions", "recordings")
        for file in (file for end in ("", ".gz") for file in document.sibling(beside + end)):
            recordings |= {str(item.get("id")): item for item, _ in _objects(file)}
    for item, line in _objects(document):
        try:
            yield from _records(item, recordings, document.name, line)
        except (KeyError, TypeError, AttributeError, ValueError) as error:
            fault = (
                f"it lacks {error}" if isinstance(error, KeyError) else "a field has the wrong type"
            )
            cause = f"this is no cut or supervision of Lhotse's: {fault}"
            raise refusal(document.name, line, cause, "mend it, or use --reader json") from None


def _objects(document: Document) -> Iterator[tuple[_Object, int]]:
    for text, line in texts_of(document):
        for value in values_in(text, document.name, line):
            items = (
                zip(value, item_lines(text, None, line), strict=False)
                if isinstance(value, list)
                else [(value, line)]
            )
            yield from ((item if isinstance(item, dict) else {}, at) for item, at in items)


def _records(
    item: _Object, recordings: dict[str, _Object], name: str, line: int
) -> Iterator[Record]:
    """A mixed cut's tracks are each read in their own recording."""
    for track in item.get("tracks", ()):
        yield from _records(track["cut"], recordings, name, line)
    if "tracks" in item or item.get("type") == "PaddingCut":
        return
    is_cut = "recording_id" not in item or "supervisions" in item
    offset = time_of(item["start"], name, line) if is_cut else 0
    for said in item.get("supervisions", ()) if is_cut else [item]:
        start = str(round(offset + float(said["start"]), 6))  # a cut's are timed from its start
        span = span_lasting(start, said["duration"], name, line)
        known = item.get("recording") or recordings.get(said["recording_id"], {})
        recording, channel, audio, command = _sound(
            str(known.get("id") or said["recording_id"]), known, said.get("channel")
        )
        text, speaker = str(said.get("text") or ""), str(said.get("speaker") or "")
        yield Record(
            text, line, str(said["id"]), False, recording, *span, speaker, channel, audio, command
        )


def _sound(name: str, recording: _Object, channel: object) -> tuple[str, int | None, str, str]:
    """The recording, the channel within its file, the file, and a command that stands for one."""
    sources = recording.get("sources", ())
    source: _Object = next(
        (s for s in sources if channel in s["channels"]), sources[0] if sources else {}
    )
    channels = source.get("channels", [])
    index = channels.index(channel) if channel in channels else None
    if not source and isinstance(channel, str):
        index = int(channel)
    name = f"{name}-{channels[0]}" if len(sources) > 1 and channels else name
    kind, place = source.get("type"), str(source.get("source"))
    return (
        name,
        index,
        place * (kind == "file"),
        f"{' '.join(place.splitlines())} |" * (kind == "command"),
    )
