"""Books and pages, such as Tashkeela's: the paragraphs, without what a reader would not say."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.markup import INLINE, TAG, without_markup
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_DEPTH, MAX_LINE, declares_entities, too_deep, too_long

_PAGES = (".htm", ".html", ".xhtml", ".xml", ".tei")
_PAGE_START = re.compile(r"<(?:\?xml|!doctype|html|tei)", re.IGNORECASE)
# Within a line, <title> is a transcriber's tag.
_BLOCK_END = re.compile(r"(?i)</(?:p|div|body|story|text|h[1-6]|li|td)>|^<title>[^<]*</title>$")
_TIMED = re.compile(
    r"""(?i)<[\w:]+\s[^<>]*?(?:start|begin|time|time_value|onset|\bt)\s*=\s*["']\d[\d:.,]*m?s?["']"""
    r"|<(?:start|begin)(?:_?time)?>\s*\d"
)
_MARKUP = re.compile(rf"<!--|-->|<!\[CDATA\[|\]\]>|<[!?][^<>]*+>?|{TAG.pattern}")
_UNENDED_TAG = re.compile(r"<[!?/]?[A-Za-z][^<>]{0,5000}+$")
_HIDDEN = frozenset({"script", "style", "teiheader"})

# A pattern, with what it must hold: most lines have none of these, and are not searched.
_APPARATUS = {
    "addresses": (
        re.compile(r"://|www\.|@"),
        re.compile(r"(?i)(?:https?://|ftp://|www\.)\S+|(?<![\w.-])[\w.-]++@[a-z0-9-]+\.[a-z.]+"),
    ),
    "page, note and item numbers": (
        re.compile(r"\d"),
        re.compile(
            r"\(\s*\d+\s*/\s*\d+\s*\)"  # volume and page
            r"|[(\[]\s*ص\s*:?\s*\d+\s*[)\]]|\[\s*\d+\s*\]"
            r"|^\s*(?:\(\s*\d+\s*\)|\d+\s*(?:[-–ـ.)](?!\s*\d)|$))"
        ),
    ),
}


def accepts(document: Document) -> bool:
    return (
        _is_page(document)
        or "/texts.txt/" in document.place  # Tashkeela's folder
        or document.stem.lower().endswith(_PAGES)
        or any(map(_BLOCK_END.search, document.first_lines))
    )


def read(document: Document) -> Iterator[Record]:
    if not document.settings.reader and document.xml_root.lower() not in ("", "html"):
        _refuse_times(document)
    for text, line in _paragraphs(document):
        if "&" in text:
            text = without_markup(text)
        for kind, (sign, pattern) in _APPARATUS.items():
            if sign.search(text):
                text, count = pattern.subn(" ", text)
                if count:
                    document.note(f"left out {kind}", count)
        yield Record(text.strip(), line)


def _refuse_times(document: Document) -> None:
    """Such XML is no page: its elements may be single words, notes or translations."""
    for number, line in enumerate(next(document.blocks()), 1):
        if timed := _TIMED.search(line[:5000]):
            cause = f'the XML has times, in no shape that lexgen knows: "{timed[0][-80:]}"'
            remedy = (
                "save it as SubRip or as a table; to say each element's text, use --reader prose"
            )
            raise refusal(document.name, number, cause, remedy)


def _is_page(document: Document) -> bool:
    return document.suffix in _PAGES or any(map(_PAGE_START.match, document.first_lines[:1]))


def _paragraphs(document: Document) -> Iterator[tuple[str, int]]:
    """In a page only tags end a paragraph. In text with some tags, so does a line's end."""
    flows = _is_page(document)
    pieces: list[str] = []
    start = size = last = 0
    for piece, line in _pieces(document, flows):
        if piece is None:
            if start:
                # Paragraphs that share a line still need a place each, for their ids.
                last = max(start, last + 1)
                yield "".join(pieces), last
            pieces, start, size = [], 0, 0
        elif start or piece.strip():
            pieces.append(piece)
            start = start or line
            if (size := size + len(piece)) > MAX_LINE:
                raise too_long(document.name, start, "paragraph")


def _pieces(document: Document, flows: bool) -> Iterator[tuple[str | None, int]]:
    """Each stretch of text with its line, and None wherever a paragraph ends."""
    is_xml = document.suffix == ".xml" or document.head.lstrip(b"\xef\xbb\xbf")[:5] == b"<?xml"
    hidden = _HIDDEN | {"head"} if document.suffix.startswith(".htm") else _HIDDEN
    awaited, opened = "", 0  # what ends the hidden stretch that began on that line
    carried, depth, number = "", 0, 0
    for number, line in enumerate(document.lines(), 1):
        line, carried, done = carried + line, "", 0
        if "<" in line or ">" in line:
            if not awaited and (unended := _UNENDED_TAG.search(line, max(0, line.rfind("<")))):
                line, carried = line[: unended.start()], f"{unended[0]} "
            for tag in _MARKUP.finditer(line):
                name = (tag["name"] or "").lower()
                if awaited:
                    is_end = tag[0].endswith("-->") if awaited == "-->" else tag["end"]
                    if (is_end and awaited in (name, "-->")) or (awaited, name) == ("head", "body"):
                        awaited, done = "", tag.end()
                    continue
                yield line[done : tag.start()], number
                done = tag.end()
                if tag[0].upper().startswith("<!ENTITY"):
                    raise declares_entities(document.name, number)
                is_start = bool(name) and not tag["end"] and not tag[0].endswith("/>")
                if tag[0] == "<!--" or (is_start and name in hidden):
                    awaited, opened = name or "-->", number
                elif name:
                    depth += is_start - bool(tag["end"])
                    if is_xml and depth > MAX_DEPTH:
                        raise too_deep(document.name, number)
                    if name == "html":  # in TEI a head is a heading
                        hidden = _HIDDEN | {"head"}
                    if name not in INLINE:
                        yield (" " if name in ("lb", "pb") else None), number
        if not awaited:
            yield line[done:], number
            if not carried:
                yield (" " if flows else None), number
    if awaited:
        cause = f"the {'comment' if awaited == '-->' else f'element <{awaited}>'} never ends"
        raise refusal(document.name, opened, cause, "close it, or use --reader text")
    yield carried, number
    yield None, number
