"""The tables of the Arramooz dictionary, in which a word is looked up by its letters."""

import sqlite3
from contextlib import closing
from importlib.util import find_spec
from operator import itemgetter
from pathlib import Path

from lexgen.arabic.morphology.script import unseated
from lexgen.errors import LexgenError
from lexgen.text.letters import KASRATAN, MARKS


class Table:
    """Each column is read as one string, which is far quicker than a query for each word."""

    def __init__(self, file: str, name: str, *columns: str) -> None:
        columns = ("vocalized", *columns)
        joined = ", ".join(f"group_concat(ifnull({column}, ''), '\n')" for column in columns)
        with closing(sqlite3.connect(f"{_path(file).as_uri()}?immutable=1", uri=True)) as base:
            texts = base.execute(f"select {joined} from {name}").fetchone()
        self.columns = {name: text.split("\n") for name, text in zip(columns, texts, strict=True)}
        # The rows that have the same letters are a chain, from the last to the first.
        last_rows: dict[str, int] = {}
        earlier = []
        for row, key in enumerate(_keys(texts[0])):
            earlier.append(last_rows.get(key))
            last_rows[key] = row
        self.last_rows, self._earlier = last_rows, earlier
        self._cells = list(self.columns.values())

    def rows(self, key: str) -> list[list[str]]:
        """Those whose word has this skeleton, in the order of their words."""
        found: list[list[str]] = []
        row = self.last_rows.get(key)
        while row is not None:
            found.insert(0, [column[row] for column in self._cells])
            row = self._earlier[row]
        return sorted(found, key=itemgetter(0)) if len(found) > 1 else found


def _path(file: str) -> Path:
    package = find_spec("arramooz")
    if package is None or package.origin is None:
        raise LexgenError("the word lists are missing; run `pip install arramooz-pysqlite`")
    return Path(package.origin).parent / "data" / f"{file}.sqlite"


def _keys(words: str) -> list[str]:
    """The skeleton of each line. On so long a text, `replace` is six times as quick as `bare`."""
    words = unseated(words.replace(KASRATAN, "ي"))
    for sign in f"{MARKS} ":
        words = words.replace(sign, "")
    return words.split("\n")
