"""The tables of the Arramooz dictionary, in which a word is looked up by its letters."""

import sqlite3
from array import array
from contextlib import closing
from functools import cache
from importlib.util import find_spec
from operator import itemgetter
from pathlib import Path
from typing import Any

from lexgen.errors import LexgenError
from lexgen.text.letters import DAGGER, KASRATAN, MARKS

_BLOCK = 256  # rows
_PAGE = "cp1256"


class Table:
    """Its words are read at once, and its other columns a block of rows at a time.

    A query for each word would slow a long text, and reading all would slow a short one.
    """

    def __init__(self, file: str, name: str, *columns: str) -> None:
        self._path, self._name = _path(file), name
        self._row = " || '\t' || ".join(f"ifnull({own}, '')" for own in ("vocalized", *columns))
        self._block = cache(self._read_block)
        whole = ["vocalized", "root"] if "root" in columns else ["vocalized"]  # in one pass
        lines = ", ".join(f"group_concat(ifnull({own}, ''), '\n')" for own in whole)
        words, *roots = self._select(lines, "not indexed")
        self.roots: str = "".join(roots)  # a line for each row, if the table has them
        keys, (last,) = _keys(words), self._select("max(rowid)")
        self._size = _BLOCK if last == len(keys) else last  # ids with gaps cannot find a block
        # The rows that have the same letters are a chain, from the last to the first.
        self.last_rows: dict[str, int] = {}
        self._earlier = array("i", [-1]) * len(keys)
        earlier, last_rows = self._earlier, self.last_rows
        for number, key in enumerate(keys):
            if key in last_rows:
                earlier[number] = last_rows[key]
            last_rows[key] = number

    def rows(self, key: str) -> list[list[str]]:
        """Those whose word has this skeleton, in the order of their words."""
        found: list[list[str]] = []
        row = self.last_rows.get(key, -1)
        while row >= 0:
            found.insert(0, self._block(row // self._size)[row % self._size].decode().split("\t"))
            row = self._earlier[row]
        return sorted(found, key=itemgetter(0)) if len(found) > 1 else found

    def _read_block(self, number: int) -> list[bytes]:
        where = f"where rowid between {number * self._size + 1} and {(number + 1) * self._size}"
        lines: bytes = self._select(f"cast(group_concat({self._row}, '\n') as blob)", where)[0]
        return lines.split(b"\n")

    def _select(self, values: str, rest: str = "") -> Any:
        # An open connection could not be shared by threads or by workers.
        with closing(sqlite3.connect(f"{self._path}?immutable=1", uri=True)) as base:
            return base.execute(f"select {values} from {self._name} {rest}").fetchone()


def _path(file: str) -> str:
    package = find_spec("arramooz")
    if package is None or package.origin is None:
        raise LexgenError("the word lists are missing; run `pip install arramooz-pysqlite`")
    return (Path(package.origin).parent / "data" / f"{file}.sqlite").as_uri()


def _keys(words: str) -> list[str]:
    """The skeleton of each line. In a code page of one byte a letter, that takes one pass."""
    words = words.replace(KASRATAN, "ي").replace("آ", "ءا").replace(DAGGER, "")
    seats, hamzas, signs = (own.encode(_PAGE, "ignore") for own in ("أإؤئ", "ءءءء", f"{MARKS} "))
    keys = words.encode(_PAGE, "replace").translate(bytes.maketrans(seats, hamzas), signs)
    return keys.decode(_PAGE).split("\n")
