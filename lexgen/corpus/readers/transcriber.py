"""Transcriber's files: a turn has its speakers, and each Sync starts an utterance."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.times import span_of
from lexgen.corpus.utterance import Record
from lexgen.files.xml import Tag, tags_of
from lexgen.text.tags import known_phone

# The editor's own French names.
_EVENTS = {"rire": "[laughter]", "pi": "<unclear>", "pif": "<unclear>", "sil": "<sil>"}


@dataclass
class _Passage:
    """From one Sync to the next. Several people may speak in it."""

    start: str
    line: int
    speakers: list[str]
    words: dict[int, list[str]] = field(default_factory=dict)  # by the speaker's place in the turn
    speaking: int = 0

    def add(self, text: str) -> None:
        if words := text.split():
            self.words.setdefault(self.speaking, []).extend(words)


def accepts(document: Document) -> bool:
    return document.xml_root == "Trans"


def read(document: Document) -> Iterator[Record]:
    recording = audio = document.stem
    names: dict[str, str] = {}
    passage, turn = None, {}
    for tag in tags_of(document.blocks(), document.name):
        name, attributes = tag.name, tag.attributes
        if passage:
            passage.add(tag.text)
            passage.add(_event(tag))
        if passage and name in ("Sync", "/Turn"):
            end = attributes.get("time", "") if name == "Sync" else turn.get("endTime", "")
            for place, words in passage.words.items():
                id = "".join(passage.speakers[place : place + 1])
                span = span_of(passage.start, end, document.name, passage.line)
                speaker = names.get(id) or (id and f"{recording}_{id}")
                yield Record(
                    " ".join(words), passage.line, "", False, recording, *span, speaker, None, audio
                )
            passage = _Passage(end, tag.line, passage.speakers) if name == "Sync" else None
        elif passage and name == "Who" and attributes.get("nb", "")[:3].isdecimal():
            passage.speaking = int(attributes["nb"][:3]) - 1
        elif name == "Turn":
            turn = attributes
            passage = _Passage(turn.get("startTime", ""), tag.line, turn.get("speaker", "").split())
        elif name == "Speaker" and attributes.get("scope") == "global":  # known in other files too
            names[attributes.get("id", "")] = attributes.get("name", "")
        elif name == "Trans" and (named := attributes.get("audio_filename")):
            recording, audio = file_stem(named), named


def _event(tag: Tag) -> str:
    """The tag for a sound of its own. An event that lasts only says something of the words."""
    attributes = tag.attributes
    if (
        tag.name not in ("Event", "Vocal")
        or attributes.get("extent", "instantaneous") != "instantaneous"
    ):
        return ""
    name, kind = attributes.get("desc", "").strip().lower(), attributes.get("type", "noise")
    if name in _EVENTS:
        return _EVENTS[name]
    if known_phone(name) and name.replace(" ", "").isalpha():
        return f"[{name.replace(' ', '_')}]"
    return {"noise": "[noise]", "language": "<foreign>"}.get(kind, "")
