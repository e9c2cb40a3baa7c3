"""A pack's formulae: the phrases that are known with their vowels."""

from collections.abc import Sequence

from lexgen.loader.folders import Folder
from lexgen.loader.sheets import uncommented_rows


def read_formulae(lineage: Sequence[Folder], faults: list[str]) -> tuple[str, ...]:
    tables = filter(None, (folder.table("formulae") for folder in lineage))
    rows = (row for table in tables for row in uncommented_rows(*table, faults))
    return tuple(" ".join(row.cells) for row in rows)
