"""The XML inside Word and Excel files, streamed within the limits."""

import posixpath
import zipfile
from collections.abc import Callable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from lexgen.errors import refusal
from lexgen.files.limits import MAX_DEPTH, MAX_LINE, declares_entities, too_deep, too_long
from lexgen.files.lines import BLOCK
from lexgen.files.streams import damaged, open_member


class Element(NamedTuple):
    """An element that has ended. Names have no prefix."""

    name: str
    attributes: dict[str, str]
    text: str
    parents: tuple[str, ...]


class Relationship(NamedTuple):
    id: str
    kind: str
    part: str


class OfficeFile(NamedTuple):
    name: str
    archive: zipfile.ZipFile | None  # None if the file is no zip file at all
    spend: Callable[[int], None]  # refuses the file once it has expanded too far

    def has(self, part: str) -> bool:
        return self.archive is not None and part in self.archive.NameToInfo


def main_part(file: OfficeFile) -> str:
    """That which the package names as its own, or nothing."""
    found = [link.part for link in links(file, "") if link.kind == "officeDocument"]
    return next(filter(file.has, [*found, "word/document.xml", "xl/workbook.xml"]), "")


def links(file: OfficeFile, part: str) -> list[Relationship]:
    """From a part to others. No part stands for the whole package."""
    folder, name = posixpath.split(part)
    if not file.has(listing := posixpath.join(folder, "_rels", f"{name}.rels")):
        return []
    return [
        Relationship(
            link.get("Id", ""),
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/"),
        )
        for _, link, _, _ in elements(file, listing, {"Relationship"})
    ]


def elements(file: OfficeFile, part: str, wanted: set[str]) -> Iterator[Element]:
    if file.archive is None or not file.has(part):
        cause = f"it is no whole Office file, since it lacks {part}"
        raise refusal(file.name, None, cause, "save it again, or choose another --reader")
    member = file.archive.getinfo(part)
    file.spend(member.file_size)
    names: list[str] = []
    attributes: list[dict[str, str]] = []
    texts: list[str] = []
    ended: list[Element] = []

    def start(name: str, given: dict[str, str]) -> None:
        if len(names) == MAX_DEPTH:
            raise too_deep(file.name, None)
        names.append(name.rpartition(":")[2])
        attributes.append(given)
        texts.clear()

    def end(_: str) -> None:
        name, given = names.pop(), attributes.pop()
        if name in wanted:
            plain = {key.rpartition(":")[2]: value for key, value in given.items()}
            ended.append(Element(name, plain, "".join(texts), tuple(names)))
        texts.clear()

    def doctype(*_: object) -> None:
        raise declares_entities(file.name, None)

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, doctype
    stream, waiting = open_member(file.archive, member, file.name), 0
    while True:
        data = stream.read(BLOCK)
        try:
            parser.Parse(data, not data)
        except (expat.ExpatError, LookupError, ValueError):
            raise damaged(file.name) from None
        waiting = 0 if ended else waiting + len(data)
        if waiting > 2 * MAX_LINE:  # bytes, of which an Arabic letter takes two
            raise too_long(file.name, None, "text of one element")
        yield from ended
        ended.clear()
        if not data:
            return
