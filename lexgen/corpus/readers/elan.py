"""ELAN's annotation files: a tier for each speaker. One that depends on another is a note."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import unquote

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.tiers import SILENCES, Tier, records_of
from lexgen.corpus.times import in_order, time_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.xml import Tag, tags_of
from lexgen.text.letters import ARABIC

_PER_SECOND = {"milliseconds": 1000, "NTSC-frames": 30000 / 1001, "PAL-frames": 25}


@dataclass
class _Tier:
    attributes: dict[str, str]
    notes: list[tuple[Tag, str]] = field(default_factory=list)  # each annotation, with its text

    def has_arabic(self) -> bool:
        return any(ARABIC.search(text) for _, text in self.notes)


def accepts(document: Document) -> bool:
    return document.xml_root == "ANNOTATION_DOCUMENT"


def read(document: Document) -> Iterator[Record]:
    file = _File(document)
    medium = min(
        file.media, key=lambda m: not m.get("MIME_TYPE", "").startswith("audio"), default={}
    )
    address = medium.get("RELATIVE_MEDIA_URL") or medium.get("MEDIA_URL", "")
    audio = unquote(address.removeprefix("file://").removeprefix("file:"))
    origin = time_of(f"{medium.get('TIME_ORIGIN', 0)}e-3", document.name, 1)
    tiers = []
    spoken = file.spoken_tiers()
    for tier in file.tiers:
        name = tier.attributes.get("TIER_ID", "")
        if any(tier is other for other in spoken):
            said = [(tag, text) for tag, text in tier.notes if text not in SILENCES]
            spans = [(text, tag.line, *file.span(tag, origin)) for tag, text in said]
            tiers.append(Tier(name, spans, tier.attributes.get("PARTICIPANT", "").strip()))
        elif tier.notes:
            document.note(f'passed over the tier "{name[:40]}", as a translation or a note')
    return records_of(tiers, document, file_stem(audio) or document.stem, audio or document.stem)


class _File:
    def __init__(self, document: Document) -> None:
        self._name = document.name
        self.media: list[dict[str, str]] = []
        self.tiers: list[_Tier] = []
        self._slots: dict[str, str] = {}
        self._annotations: dict[str, Tag] = {}
        self._per_second: float = 1000
        annotation = None
        for tag in tags_of(document.blocks(), document.name):
            name, attributes = tag.name, tag.attributes
            if name == "TIME_SLOT":
                self._slots[attributes.get("TIME_SLOT_ID", "")] = attributes.get("TIME_VALUE", "")
            elif name in ("ALIGNABLE_ANNOTATION", "REF_ANNOTATION"):
                annotation = self._annotations[attributes.get("ANNOTATION_ID", "")] = tag
            elif name == "/ANNOTATION_VALUE" and annotation and self.tiers:
                self.tiers[-1].notes.append((annotation, " ".join(tag.text.split())))
            elif name == "TIER":
                self.tiers.append(_Tier(attributes))
            elif name == "MEDIA_DESCRIPTOR":
                self.media.append(attributes)
            elif name == "HEADER":
                self._per_second = _PER_SECOND.get(attributes.get("TIME_UNITS", ""), 1000)

    def spoken_tiers(self) -> list[_Tier]:
        """Where a top tier only numbers or romanises the utterances, the Arabic is below it."""
        found = []
        is_latin = not any(t.has_arabic() for t in self.tiers if "PARENT_REF" not in t.attributes)
        for top in (tier for tier in self.tiers if not tier.attributes.get("PARENT_REF")):
            below = [
                t
                for t in self.tiers
                if t.attributes.get("PARENT_REF") == top.attributes.get("TIER_ID")
            ]
            only_numbers = not top.has_arabic() and not any(" " in text for _, text in top.notes)
            found.append(
                next(filter(_Tier.has_arabic, below), top) if only_numbers or is_latin else top
            )
        return found

    def span(self, tag: Tag, origin: float) -> tuple[float, float]:
        timed = self._annotations.get(tag.attributes.get("ANNOTATION_REF", "\0"), tag)
        values = [
            self._slots.get(timed.attributes.get(f"TIME_SLOT_REF{n}", "\0"), "") for n in "12"
        ]
        if not all(value.isdecimal() and len(value) < 11 for value in values):
            cause = "the annotation has no time at its start or its end"
            raise refusal(self._name, tag.line, cause, "align it in ELAN, and save the file again")
        start, end = (round(origin + int(value) / self._per_second, 6) for value in values)
        return in_order(start, end, self._name, tag.line)
