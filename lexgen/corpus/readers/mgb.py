"""The XML of the MGB challenges: a segment has an element for each word."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.times import span_of
from lexgen.corpus.utterance import Record
from lexgen.files.xml import tags_of

HAS_LASTING_SPEAKERS = True


def accepts(document: Document) -> bool:
    return document.xml_root == "transcript" and any(
        re.search(r"<(?:recording|segments)[\s>]", line[:5000]) for line in document.first_lines
    )


def read(document: Document) -> Iterator[Record]:
    """A file may transcribe its recording several times: a person's version is the best."""
    audio = document.stem
    versions: dict[str, list[Record]] = {}
    words: list[str] = []
    version, segment = "", None
    for tag in tags_of(document.blocks(), document.name):
        if segment:
            words += tag.text.split()
        if tag.name == "segment":
            segment, words = tag, []
        elif tag.name == "/segment" and segment:
            id, who, start, end = (
                segment.attributes.get(name, "") for name in ("id", "who", "starttime", "endtime")
            )
            span = span_of(start, end, document.name, segment.line)
            record = Record(
                " ".join(words), segment.line, id, False, file_stem(audio), *span, who, None, audio
            )
            versions.setdefault(version, []).append(record)
            segment = None
        elif tag.name == "segments":
            version = tag.attributes.get("annotation_id", "")
        elif tag.name == "recording":
            audio = tag.attributes.get("filename") or audio
    best = min(versions, key=lambda name: not re.search("manual|human", name), default="")
    for name in versions:
        if name != best:
            document.note(f'passed over the annotation "{name[:40]}", and read "{best[:40]}"')
    return iter(versions.get(best, ()))
