"""The faults of the dialect tables that a user has written, each with its file and line."""

import re
from collections.abc import Collection, Iterator, Sequence

from lexgen.arabic.dialects.affixes import HOSTS
from lexgen.arabic.dialects.changes import STAGES, expression
from lexgen.arabic.dialects.marking import marked
from lexgen.arabic.dialects.notation import CONSONANTS, SIGNS
from lexgen.arabic.morphology.cell_checks import (
    FEATURES,
    TAGS,
    Check,
    among,
    anything,
    each,
    faults_of,
    matching,
    number,
    optional,
    raise_all,
)
from lexgen.arabic.morphology.tables import Cells, cells_of, items
from lexgen.loader.morphology import TableFile
from lexgen.text.letters import LETTERS

_SAID = f"[{SIGNS}]+"
_PATTERN = f"(?=[^2-5]*1[^3-5]*2)[{SIGNS}1-5]+"
_WORD = matching(f"[{LETTERS}]+", "one Arabic word with no marks")
_STEM = optional(
    matching(f"{_PATTERN}(/{_PATTERN})?", "a pattern in Latin letters, such as 1a22a3")
)
_SOUNDS = matching(_SAID, "its sounds in Latin letters, such as ktAb")
_NAME = matching(r"[\w-]+", "a name with no spaces")
_WHEN = each(matching(r"[\w-]+=[\w/-]+", "an option and its values, such as speech=urban/rural"))


def _share(cell: str) -> str:
    return "" if not number(cell) and float(cell) <= 1 else "a number from 0 to 1"


_COLUMNS: dict[str, dict[str, Check]] = {
    "affixes": {"name": _NAME, "slot": matching(r"-?\d+(\.\d+)?", "a number, below 1 for a prefix")}
    | {"said": optional(matching(f"({_SAID}|-)(/({_SAID}|-))*", "Latin letters, such as ak/k"))}
    | {"hosts": each(among(HOSTS)), "weight": number, "with": TAGS, "features": FEATURES},
    "verbs": {"name": _NAME, "form": anything, "standard": _STEM}
    | {"perfect": _STEM, "imperfect": _STEM, "imperative": _STEM, "weight": number},
    "nouns": {"pattern": lambda cell: _STEM(cell or "?"), "kind": _NAME, "standard": _STEM}
    | {"weight": number},
    "words": {
        "word": _WORD,
        "said": anything,
        "kind": among((*HOSTS[4:], "noun", "verb", "standard")),
    }
    | {"weight": number, "tags": each(matching("[a-z-]+", "tags in small letters, such as own"))},
    "changes": {"name": _NAME, "stage": among(STAGES), "from": anything, "to": anything}
    | {"share": _share},
    "sounds": {"name": _NAME, "weight": number, "when": _WHEN}
    | {"said": matching(f"([{CONSONANTS}]>[{CONSONANTS}] ?)+", "pairs such as q>G v>s")},
    "numbers": {"value": matching(r"\d+(-and)?|and|thousands|millions", "a number")}
    | {"word": _WORD, "said": _SOUNDS}
    | {"counting": optional(_WORD), "counting said": optional(_SOUNDS)},
}


def check_tables(files: Sequence[TableFile], options: Collection[str]) -> None:
    faults = []
    for file in files:
        own = list(faults_of(file, _COLUMNS[file.name]))
        rows = [] if own else file.rows()[1:]
        for row, cells in zip(rows, cells_of(file.rows()[0], rows) if rows else (), strict=True):
            if float(cells.get("weight") or cells.get("share") or 1):
                own += [f"{row.place}: {fault}" for fault in _of_row(file.name, cells, options)]
        faults += own
    raise_all(faults)


def _of_row(table: str, row: Cells, options: Collection[str]) -> Iterator[str]:
    """What no one cell shows."""
    for name in (item.partition("=")[0] for item in items(row.get("when", ""))):
        if name not in options:
            yield f'the pack has no option "{name}"; declare it in pack.toml'
    if table == "affixes" and not row["said"] and float(row["slot"]) != 1:
        yield "only an ending, in slot 1, can be empty; write its sounds under said"
    if table == "changes":
        try:
            expression(row["from"] or "(").sub(row["to"], "")
        except (re.error, IndexError, OverflowError) as error:
            yield f"the rewrite is faulty ({error}); mend the cells under from and to"
    if table == "words" and row["kind"] == "verb":
        if not re.fullmatch(f"({_SAID}(/{_SAID})?|-)( ({_SAID}|-)){{0,2}}", row["said"]):
            yield f'"{row["said"][:40]}" are no stems; write them as in cAf/cuf cUf cUf'
    elif table in ("words", "numbers") and row.get("kind") != "standard":
        for word, said in (
            (row["word"], row["said"]),
            (row.get("counting"), row.get("counting said")),
        ):
            if word and (wanted := _SOUNDS(said or "")):
                yield f'"{word}" lacks {wanted}; write them'
            elif word and said and not marked(word, said):
                yield f'"{said}" is no way to say "{word}"; give each of its consonants a sound'
