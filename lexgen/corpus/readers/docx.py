"""Word documents: paragraphs, numbered by hand or by Word, and tables."""

import re
from collections.abc import Iterator
from itertools import chain, groupby, islice

from lexgen.corpus.columns import NoTextColumn
from lexgen.corpus.document import Document
from lexgen.corpus.numbering import MOST_TITLES, numbered_if_list
from lexgen.corpus.tables import read_rows
from lexgen.corpus.utterance import Record
from lexgen.files.docx_numbering import ListNumbers
from lexgen.files.office import elements, main_part
from lexgen.files.rows import Row

IS_GUARDED = True
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OF_A_LIST = ("pStyle", "numId", "ilvl")
_WANTED = {"t", "r", "vanish", "p", "tc", "tr", *_OF_A_LIST, *_CHARACTERS}
# Text that Word holds twice: for older readers, and where a tracked change moved it from.
_COPIES = frozenset({"Fallback", "moveFrom", "pPrChange", "rPrChange"})


def accepts(document: Document) -> bool:
    return document.zip is not None and bool(
        re.search("^word/|document", main_part(document.office))
    )


def read(document: Document) -> Iterator[Record]:
    """A record's place is its number among the document's lines and rows."""
    rest = _content(document)
    first = list(islice(rest, MOST_TITLES + 1))
    titles = next((index for index, item in enumerate(first) if isinstance(item, Row)), 0)
    if titles:
        document.note("left out the lines of a title", titles)
    for is_table, items in groupby(chain(first[titles:], rest), lambda item: isinstance(item, Row)):
        if not is_table:
            yield from numbered_if_list((i for i in items if isinstance(i, Record)), document)
            continue
        try:
            yield from read_rows((i for i in items if isinstance(i, Row)), document, is_sheet=True)
        except NoTextColumn:
            if document.settings.text_column or document.settings.id_column:
                raise
            document.note("passed over tables that have no Arabic text", 1)


def _content(document: Document) -> Iterator[Record | Row]:
    body = main_part(document.office) or "word/document.xml"
    numbering = ListNumbers(document.office, body)
    runs: list[str] = []
    cells: list[str] = []
    properties: dict[str, str] = {}  # of the paragraph
    line, number, is_hidden = 0, "", False
    for name, attributes, text, parents in elements(document.office, body, _WANTED):
        if not _COPIES.isdisjoint(parents):
            continue
        if name == "t" and is_hidden:
            document.note("passed over hidden text")
        elif name == "t":
            runs.append(text)
        elif name in _CHARACTERS:
            runs.append(_CHARACTERS[name] if parents[-1:] == ("r",) else "")
        elif name in ("vanish", "r"):
            is_hidden = parents[-2:] == ("r", "rPr") and attributes.get("val") not in ("0", "false")
        elif name in _OF_A_LIST:
            properties[name] = attributes.get("val", "")
        elif name == "tc":
            cells.append("".join(runs).strip() or number)
            runs, number = [], ""
        elif name == "tr":
            yield Row(line := line + 1, cells)
            cells = []
        else:
            style, id, level = map(properties.get, _OF_A_LIST)
            number, properties = numbering.next(style or "", id, level or "") or number, {}
            if "tc" in parents:
                runs.append(" ")
                continue
            if number and "".join(runs).strip():
                yield Record("".join(runs), line := line + 1, number, listed=True)
            else:
                for part in filter(str.strip, "".join(runs).split("\n")):
                    yield Record(part, line := line + 1)
            runs, number = [], ""
