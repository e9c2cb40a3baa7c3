"""Words without their text: a list, perhaps with counts, a symbol table or a language model."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice, pairwise

from lexgen.corpus import arpa, columns, separated
from lexgen.corpus.document import Document
from lexgen.corpus.side_tables import sheet_rows
from lexgen.corpus.transliterated import Transliterated
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.rows import Row
from lexgen.files.xlsx import is_workbook

# What frames a sentence or keeps a transducer's paths apart, and is not said.
_SYMBOL = re.compile(r"</?s>|<eps>|-pau-|#\d+|#nonterm\S*", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?\d[\d,.٬٫'\u00a0\u202f]*(?:[eE][-+]?\d+)?%?")
_COUNTED = re.compile(r"([1-9]\d{0,17})[\s,;]+([^\s\d,;]+)|([^\s\d,;]+)[\s,;]+([1-9]\d{0,17})")
_HEADINGS = ("word", "words", "token", "headword", "term", "الكلمة", "كلمة", "الكلمات")
_LOOKED_AT, _MOST_TITLES, _LEAST_COUNTED = 500, 10, 3


class WordList:
    def __init__(self, document: Document, transliterated: Transliterated) -> None:
        self.name = document.name
        self.words: list[str] = []
        self.weights, self.lines = array("d"), array("q")  # counts or probabilities, or else ones
        if document.head.startswith(b"mmap lm "):
            raise refusal(self.name, None, "it is KenLM's binary format", "give the ARPA file")
        is_table = document.zip and is_workbook(document.office)
        is_model = not is_table and arpa.is_arpa(document)
        rows = sheet_rows(document) if is_table else None
        for word, weight, line in arpa.unigrams(document) if is_model else _listed(document, rows):
            if not _SYMBOL.fullmatch(word):
                self.words.append(word)
                self.weights.append(weight)
                self.lines.append(line)
        if not self.words:
            raise refusal(self.name, None, "it holds no words", "give one word a line")
        document.settings.notes.readers.add(self.name, "read as a vocabulary")
        self._transliterated = transliterated

    @cached_property
    def _converted(self) -> Callable[[Record], Record] | None:
        """Not before the pack is known, which may read Latin letters itself."""
        return self._transliterated.converter(self._some(), self.name)

    def text_of(self, word: str) -> str:
        """In the Arabic script, if the list is in Buckwalter's."""
        return self._converted(Record(word, 1)).text if self._converted else word

    def sample(self) -> list[str]:
        convert = self._transliterated.converter(some := self._some(), self.name)
        return [record.text for record in (map(convert, some) if convert else some)]

    def _some(self) -> list[Record]:
        """From all through it, since a sorted list starts with its oddest words."""
        some = self.words[:: len(self.words) // 2000 + 1]
        return [Record(" ".join(some[n : n + 20]), 1) for n in range(0, len(some), 20)]


def kind_of_list(document: Document) -> str:
    """What a source is, if it is surely no text. A plain list may be one of spoken words."""
    lines = document.first_lines
    if lines and lines[0].split() == ["<eps>", "0"]:
        return "a table of symbols"
    if arpa.is_arpa(document):
        return "a language model"
    if len(lines) < _LEAST_COUNTED or not _COUNTED.fullmatch(lines[1]):
        return ""
    has_header = any(columns.key(cell) in _HEADINGS for cell in re.split(r"[\s,;]+", lines[0]))
    lines = lines[has_header and not _COUNTED.fullmatch(lines[0]) :]
    pairs = list(filter(None, map(_COUNTED.fullmatch, lines)))
    words, counts = {pair[2] or pair[3] for pair in pairs}, [int(p[1] or p[4]) for p in pairs]
    # Ids differ from each other, whereas counts repeat or are sorted from the top.
    are_counts = len(set(counts)) < len(counts) or all(a > b for a, b in pairwise(counts))
    is_list = len(words) == len(pairs) >= max(_LEAST_COUNTED, 0.9 * len(lines)) and are_counts
    return "a list of words with their counts" if is_list else ""


def _listed(document: Document, rows: Iterator[Row] | None) -> Iterator[tuple[str, float, int]]:
    rows = _text_rows(document) if rows is None else rows
    filled = (Row(n, cells) for n, cells in rows if any(cells) and not cells[0].startswith("# "))
    first = list(islice(filled, _LOOKED_AT))
    start, column = _start(first)
    if start:
        document.note("left out the lines above its words", start)
    has_counts = not any(row.cells[0] == "<eps>" for row in first[:1])
    has_header = start and any(columns.key(cell) in _HEADINGS for cell in first[start - 1].cells)
    is_plain = sum(len(_filled(row.cells)) == 1 for row in first) > len(first) / 2
    for line, cells in chain(first[start:], filled):
        if len(own := _filled(cells)) == 1:
            cells = [*[""] * column, *own * (is_plain or not _NUMBER.fullmatch(own[0]))]
        word, others = "".join(cells[column : column + 1]), cells[:column] + cells[column + 1 :]
        if " " in word or (not has_header and _words(others)):
            cause = f'"{" ".join(own)[:60]}" is not one word, with or without a count'
            remedy = (
                "give one word a line; a text is a source, and words with phones a --dictionary"
            )
            raise refusal(document.name, line, cause, remedy)
        counts = [cell for cell in others if cell.isdecimal() and has_counts]
        if word:
            yield word, float(counts[-1][:18]) if counts else 1, line


def _text_rows(document: Document) -> Iterator[Row]:
    lines = document.first_lines
    fits = (
        sign
        for sign in separated.SEPARATORS
        if 2 * sum(_has_count(separated.cells_of(line, sign)) for line in lines) > len(lines)
    )
    sign = separated.declared(lines) or next(fits, "")
    is_quoted = all(len(line) > 2 and line[0] == line[-1] == '"' for line in lines)
    for number, line in enumerate(document.lines(), 1):
        if line.startswith("# ") or (number == 1 and separated.declared([line])):
            continue
        if sign or is_quoted:
            cells = separated.cells_of(line, sign or ",")
        else:
            cells = re.split("[ \t]+", line.strip())
        yield Row(number, [cell.strip() for cell in cells])


def _start(rows: Sequence[Row]) -> tuple[int, int]:
    """The first row below any title or header, and the column of the words."""
    counted = [index for index, row in enumerate(rows) if _has_count(row.cells)]
    for index, (_, cells) in enumerate(rows[: min([_MOST_TITLES, *counted[:1]])]):
        for column, cell in enumerate(cells):
            # In a list with no other column, an Arabic heading may as well be one of its words.
            if columns.key(cell) in _HEADINGS and (counted or (cell.isascii() and not index)):
                return index + 1, column
    if 2 * len(counted) <= len(rows):
        return 0, 0
    places = Counter(rows[n].cells.index(_words(rows[n].cells)[0]) for n in counted)
    titles = [
        n
        for n, row in enumerate(rows[: counted[0]])
        if len(" ".join(_words(row.cells)).split()) > 1
    ]
    return max(titles, default=-1) + 1, places.most_common(1)[0][0]


def _filled(cells: Iterable[str]) -> list[str]:
    return list(filter(None, map(str.strip, cells)))


def _words(cells: Iterable[str]) -> list[str]:
    return [cell for cell in _filled(cells) if not _NUMBER.fullmatch(cell)]


def _has_count(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and len(_words(cells)) == 1 and len(_filled(cells)) > 1
