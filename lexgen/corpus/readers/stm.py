"""NIST's segment time marks: recording, channel, speaker, start, end, perhaps labels, and words."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.times import NUMBER, channel_of, span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.text.letters import ARABIC
from lexgen.text.tags import known_phone

HAS_LASTING_SPEAKERS = True
_ROW = re.compile(rf"\S+\s+(?:[A-Z]|\d\d?)\s+\S+\s+{NUMBER}\s+{NUMBER}(?!\S)", re.ASCII)
_IGNORED = "ignore_time_segment_in_scoring"
_CHOICES = r"(?<!\S)\{ ([^{}/]*)/[^{}]*\}(?!\S)"  # { one / other / @ }
_OPTIONAL = r"(?<!\S)\(([^\s()\\/]+)\)(?!\S)"


def accepts(document: Document) -> bool:
    return document.starts_with_shape(_ROW.match, ";;")


def read(document: Document) -> Iterator[Record]:
    name, labels = document.name, {"<O>", "<o>"}
    file = recording = audio = ""
    channels: dict[str, int | None] = {}
    for number, line in enumerate(document.lines(), 1):
        fields = line.split(None, 5)
        if not fields or fields[0].startswith(";;"):
            labels.update(f"<{label}>" for label in re.findall(r'LABEL\s+"([^"]*)"', line))
            continue
        if len(fields) < 5:
            cause = "the line lacks some of recording, channel, speaker, start and end"
            raise refusal(name, number, f"{cause}: it is broken or cut short", "mend or remove it")
        text = _words(fields[5], labels) if len(fields) > 5 else ""
        start, end = span_of(fields[3], fields[4], name, number)
        if len(text) < 40 and text.strip().lower() == _IGNORED:
            document.note("left out the segments that are marked to be ignored", 1)
            continue
        if fields[0] != file:
            recording = file_stem(file := fields[0])
            audio = "" if recording == file else file
        if (channel := channels.get(fields[1])) is None:
            channel = channels[fields[1]] = channel_of(fields[1])
        timing = recording, start, end, fields[2], channel
        yield tuple.__new__(Record, (text, number, "", False, *timing, audio, ""))


def _words(text: str, labels: set[str]) -> str:
    if text[0] == "<":
        first, *rest = text.split(None, 1)
        words = "".join(rest)
        # In Buckwalter, a word may look like a label.
        is_label = "," in first or first in labels or first == "<>" or ARABIC.search(words)
        if is_label and first[-1] == ">" and ("," in first or not known_phone(first[1:-1])):
            text = words
    if "{ " in text:
        text = re.sub(_CHOICES, lambda choices: choices[1].strip().removeprefix("@"), text)
    if "(" in text:  # a word that the scorer may miss was still said
        text = re.sub(_OPTIONAL, lambda word: word[0] if known_phone(word[1]) else word[1], text)
    return text
