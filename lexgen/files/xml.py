"""XML, streamed within the limits. No entity is ever expanded or fetched."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from lexgen.errors import refusal
from lexgen.files.limits import MAX_DEPTH, MAX_LINE, declares_entities, too_deep, too_long


class Tag(NamedTuple):
    """Where an element starts or ends."""

    name: str  # with a / before it, at the end
    attributes: dict[str, str]
    text: str  # since the tag before
    line: int


def tags_of(blocks: Iterable[list[str]], name: str) -> Iterator[Tag]:
    """`blocks` hold the file's lines. A DOCTYPE may name a DTD, which is not read."""
    parser = expat.ParserCreate("utf-8")
    found: list[Tag] = []
    texts: list[str] = []
    depth = waiting = 0

    def add(tag: str, attributes: dict[str, str]) -> None:
        found.append(Tag(tag, attributes, "".join(texts), parser.CurrentLineNumber))
        texts.clear()

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > MAX_DEPTH:
            raise too_deep(name, parser.CurrentLineNumber)
        add(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        add(f"/{tag.rpartition(':')[2]}", {})

    def declared(*_: object) -> None:
        raise declares_entities(name, parser.CurrentLineNumber)

    def skipped(entity: str, _: object) -> None:
        cause = f'the entity "&{entity[:40]};" is not one of XML\'s own'
        raise refusal(name, parser.CurrentLineNumber, cause, "write out its text")

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = texts.append
    parser.EntityDeclHandler, parser.SkippedEntityHandler = declared, skipped
    try:
        for lines in blocks:
            parser.Parse(text := "\n".join([*lines, ""]))
            waiting = 0 if found else waiting + len(text)
            if waiting > MAX_LINE:
                raise too_long(name, parser.CurrentLineNumber, "text of one element")
            yield from found
            found.clear()
    except expat.ExpatError as error:
        cause = f"the XML is broken ({expat.ErrorString(error.code)} at column {error.offset + 1})"
        raise refusal(name, error.lineno, cause, "mend it, or save the file again") from None
    try:
        parser.Parse("", True)
    except expat.ExpatError as error:
        line = max(1, error.lineno - (error.offset == 0))
        raise refusal(name, line, "the XML is cut short", "fetch or save it again") from None
    yield from found
