"""The description's files: tables with a header row, and ordered rewrite rules."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexgen.arabic.morphology.notation import CONSONANT

Features = tuple[tuple[str, str], ...]


@cache
def table(name: str) -> list[dict[str, str]]:
    """The rows of a file in `data`. A lone hyphen is an empty cell."""
    lines = (Path(__file__).parent / "data" / f"{name}.tsv").read_text("utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return [
        {column: "" if cell == "-" else cell for column, cell in zip(header, row, strict=True)}
        for row in rows
    ]


def items(cell: str) -> list[str]:
    return cell.split(",") if cell else []


def features(cell: str) -> Features:
    return tuple((name, value) for name, _, value in (item.partition("=") for item in items(cell)))


class _Rule(NamedTuple):
    where: frozenset[str]
    old: re.Pattern[str]
    new: str


@cache
def _rules(name: str) -> list[_Rule]:
    return [
        _Rule(
            frozenset(items(row.get("where", ""))),
            re.compile(row["from"].replace("C", CONSONANT), re.MULTILINE),
            row["to"],
        )
        for row in table(name)
    ]


def rewrite(name: str, forms: Iterable[str], tags: frozenset[str] = frozenset()) -> list[str]:
    """Run a file of rules over many forms at once."""
    text = "\n".join(forms)
    for rule in _rules(name):
        if not rule.where or rule.where & tags:
            text = rule.old.sub(rule.new, text)
    return text.split("\n")
