"""The tables in a pack's folder `dialect`, each merged with those that the pack inherits."""

from collections.abc import Iterable, Mapping, Sequence

from lexgen.arabic.morphology.tables import Cells, cells_of, items
from lexgen.loader.morphology import TableFile, dialect_tables
from lexgen.loader.pack import Pack

Tables = Mapping[str, Sequence[Cells]]
_KEYS = {"words": "word", "nouns": "pattern", "numbers": "value"}  # a user may move the columns
SHARES = ("weight", "share")


def tables_of(pack: Pack) -> Tables:
    files = dialect_tables(pack.grammar.lineage)
    if own := [file for file in files if not file.is_shipped]:  # the others are known to be sound
        from lexgen.arabic.dialects.table_checks import check_tables

        check_tables(own, pack.options)
    return _merged(files, pack.options)


def _merged(files: Iterable[TableFile], options: Mapping[str, str]) -> Tables:
    """A pack's rows take the place of the inherited that have the same name."""
    named: dict[str, dict[str, list[Cells]]] = {}
    for file in files:
        header, *rest = file.rows()
        own: dict[str, list[Cells]] = {}
        for cells in cells_of(header, rest):
            own.setdefault(cells[_KEYS.get(file.name, "name")], []).append(cells)
        named.setdefault(file.name, {}).update(own)
    return {
        name: [row for rows in table.values() for row in rows if _holds(row, options)]
        for name, table in named.items()
    }


def _holds(row: Cells, options: Mapping[str, str]) -> bool:
    if any(float(row.get(column) or 1) == 0 for column in SHARES):
        return False
    conditions = (item.partition("=") for item in items(row.get("when", "")))
    return all(options.get(name) in values.split("/") for name, _, values in conditions)


def choices(cell: str) -> list[str]:
    """Slashes part them, and a hyphen is an empty one."""
    return ["" if choice == "-" else choice for choice in cell.split("/")]
