"""The tables of a pack's morphology: rows under a header, some of them ordered rewrite rules."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple
from unicodedata import normalize

from lexgen.arabic.morphology.notation import CONSONANT
from lexgen.loader.morphology import TableFile
from lexgen.loader.sheets import PackRow

Features = tuple[tuple[str, str], ...]
Cells = dict[str, str]

# A pack adds its words to these lists, and replaces any other table whole.
_WORD_LISTS = ("words", "function-words")

NUNATED_NAME = "nunated-name"  # a kind of counted word
_COUNTED = re.compile("[ء-\u0652]+\t[a-z-]+\t[0-9]+(?:[.][0-9]+)?")


class _Substitution(NamedTuple):
    where: frozenset[str]
    old: re.Pattern[str]
    new: str


class MorphologyTables:
    def __init__(self, files: Iterable[TableFile]) -> None:
        """The inherited files come first."""
        self._rows: dict[str, list[Cells]] = {}
        self.counted: list[str] = []  # rows of counted-words.tsv, of which few are ever needed
        for file in files:
            if file.name == "counted-words":
                self.counted = [row for row in file.text.splitlines() if _COUNTED.fullmatch(row)]
                continue
            header, *rest = file.rows()
            rows = cells_of(header, rest)
            if file.name in _WORD_LISTS:
                own = {normalize("NFC", row["word"]) for row in rows}
                inherited = self._rows.get(file.name, ())
                rows += [row for row in inherited if normalize("NFC", row["word"]) not in own]
            self._rows[file.name] = rows
        self._rules = cache(self._compile)

    def __getitem__(self, name: str) -> list[Cells]:
        return self._rows[name]

    def rewrite(
        self, name: str, forms: Iterable[str], tags: frozenset[str] = frozenset()
    ) -> list[str]:
        """Run a table of rules over many forms at once."""
        text = "\n".join(forms)
        for rule in self._rules(name):
            if not rule.where or rule.where & tags:
                text = rule.old.sub(rule.new, text)
        return text.split("\n")

    def _compile(self, name: str) -> list[_Substitution]:
        return [
            _Substitution(
                frozenset(items(row.get("where", ""))), expression(row["from"]), row["to"]
            )
            for row in self[name]
        ]


def cells_of(header: PackRow, rows: Iterable[PackRow]) -> list[Cells]:
    """Each row's, by their columns. A lone hyphen is an empty cell."""
    names = [name.lower() for name in header.cells]
    blanks = [""] * len(names)
    return [
        dict(zip(names, [cell if cell != "-" else "" for cell in row.cells] + blanks, strict=False))
        for row in rows
    ]


def expression(cell: str) -> re.Pattern[str]:
    return re.compile(cell.replace("C", CONSONANT), re.MULTILINE)


def items(cell: str) -> list[str]:
    return cell.split(",") if cell else []


def features(cell: str) -> Features:
    return tuple((name, value) for name, _, value in (item.partition("=") for item in items(cell)))
