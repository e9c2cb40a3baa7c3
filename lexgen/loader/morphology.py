"""The tables in a pack's folders `morphology` and `dialect`. They are read on demand."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from lexgen.errors import LexgenError
from lexgen.loader.contents import is_file, read_table
from lexgen.loader.folders import SHIPPED, Folder
from lexgen.loader.sheets import TABLE_SUFFIXES, PackRow, uncommented_rows

FOLDER = "morphology"
WEIGHTS = f"{FOLDER}/weights.npz"
# Any other file there is the user's own.
NAMES = frozenset(
    {"verbs", "nouns", "radicals", "endings", "kinds", "proclitics", "enclitics", "joins"}
    | {"context", "function-words", "words", "phrases", "abbreviations", "foreign-sounds"}
    | {"counted-words"}
)
# The tables of a pack whose grammar is "dialect".
DIALECT = "dialect"
DIALECT_WEIGHTS = f"{DIALECT}/weights.tsv"
DIALECT_NAMES = frozenset({"affixes", "verbs", "nouns", "words", "changes", "sounds", "numbers"})


class TableFile(NamedTuple):
    name: str  # without its folder and suffix
    path: str
    text: str
    is_shipped: bool

    def rows(self) -> list[PackRow]:
        """All but comments."""
        faults: list[str] = []
        rows = list(uncommented_rows(self.path, self.text, faults))
        if faults:
            raise LexgenError("\n".join(faults))
        return rows


def read_tables(
    lineage: Sequence[Folder], names: Collection[str] = NAMES, within: str = FOLDER
) -> tuple[TableFile, ...]:
    """The inherited come first."""
    return tuple(file for folder in lineage for file in _own_tables(folder, names, within))


def dialect_tables(lineage: Sequence[Folder]) -> tuple[TableFile, ...]:
    return read_tables(lineage, DIALECT_NAMES, DIALECT)


def _own_tables(folder: Folder, names: Collection[str], within: str) -> Iterator[TableFile]:
    for path in sorted(folder.path.glob(f"{within}/*")):
        name = path.stem.lower()
        is_table = path.suffix.lower() in (*TABLE_SUFFIXES, ".xlsx") and is_file(path)
        if is_table and name in names:
            text = read_table(path, folder.settings.get("encoding", ""))
            yield TableFile(name, str(path), text, folder.path.parent == SHIPPED)
