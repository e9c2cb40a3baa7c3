"""The XML inside Word and Excel files, streamed within the limits."""

from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

from lexgen.corpus.archives import open_member
from lexgen.corpus.document import Document
from lexgen.errors import refusal
from lexgen.files.limits import MAX_DEPTH, MAX_LINE, declares_entities, too_deep, too_long
from lexgen.files.lines import BLOCK
from lexgen.files.streams import damaged


class Element(NamedTuple):
    """An element that has ended. Names have no prefix."""

    name: str
    attributes: dict[str, str]
    text: str
    parents: tuple[str, ...]


def has_part(document: Document, part: str) -> bool:
    return document.zip is not None and part in document.zip.NameToInfo


def elements(document: Document, part: str, wanted: set[str]) -> Iterator[Element]:
    if document.zip is None or not has_part(document, part):
        cause = f"it is no whole Office file, since it lacks {part}"
        raise refusal(document.name, None, cause, "save it again, or choose another --reader")
    member = document.zip.getinfo(part)
    document.allowance.spend(member.file_size)
    names: list[str] = []
    attributes: list[dict[str, str]] = []
    texts: list[str] = []
    ended: list[Element] = []

    def start(name: str, given: dict[str, str]) -> None:
        if len(names) == MAX_DEPTH:
            raise too_deep(document.name, None)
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
        raise declares_entities(document.name, None)

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, doctype
    stream, waiting = open_member(document, member), 0
    while True:
        data = stream.read(BLOCK)
        try:
            parser.Parse(data, not data)
        except (expat.ExpatError, LookupError, ValueError):
            raise damaged(document.name) from None
        waiting = 0 if ended else waiting + len(data)
        if waiting > 2 * MAX_LINE:  # bytes, of which an Arabic letter takes two
            raise too_long(document.name, None, "text of one element")
        yield from ended
        ended.clear()
        if not data:
            return
