"""A row of any table."""

from typing import NamedTuple


class Row(NamedTuple):
    line: int
    cells: list[str]
