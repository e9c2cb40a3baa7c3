"""Word documents: paragraphs, numbered by hand or by Word, and tables."""

from collections.abc import Iterator
from itertools import chain, groupby, islice

from lexgen.corpus.columns import NoTextColumn
from lexgen.corpus.document import Document
from lexgen.corpus.numbering import MOST_TITLES, numbered_if_list
from lexgen.corpus.tables import read_rows
from lexgen.corpus.utterance import Record
from lexgen.files.office import elements
from lexgen.files.rows import Row

_BODY = "word/document.xml"
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WANTED = {"t", "p", "tc", "tr", "numId", "pStyle", *_CHARACTERS}
# Text that Word holds twice: for older readers, and where a tracked change moved it from.
_COPIES = frozenset({"Fallback", "moveFrom", "pPrChange"})


def accepts(document: Document) -> bool:
    return document.office.has(_BODY)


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
    runs: list[str] = []
    cells: list[str] = []
    line = items = 0
    is_item = False  # of a list that Word numbers, whose numbers are not in the text
    for name, attributes, text, parents in elements(document.office, _BODY, _WANTED):
        if not _COPIES.isdisjoint(parents):
            continue
        if name == "t":
            runs.append(text)
        elif name in _CHARACTERS:
            runs.append(_CHARACTERS[name] if parents[-1:] == ("r",) else "")
        elif name == "numId":
            is_item = attributes.get("val") != "0"
        elif name == "pStyle":
            is_item = attributes.get("val", "").startswith("ListNumber")
        elif name == "tc":
            cell = "".join(runs).strip()
            items += is_item and not cell
            cells.append(str(items) if is_item and not cell else cell)
            runs, is_item = [], False
        elif name == "tr":
            yield Row(line := line + 1, cells)
            cells = []
        elif "tc" in parents:
            runs.append(" ")
        else:
            paragraph = "".join(runs)
            if is_item and paragraph.strip():
                yield Record(paragraph, line := line + 1, str(items := items + 1), listed=True)
            else:
                for part in filter(str.strip, paragraph.split("\n")):
                    yield Record(part, line := line + 1)
            runs, is_item = [], False
