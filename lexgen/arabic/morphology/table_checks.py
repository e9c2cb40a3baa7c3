"""The faults of the morphology tables that a user has written, each with its file and line."""

import re
from collections.abc import Iterator, Sequence
from unicodedata import normalize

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
from lexgen.arabic.morphology.marks import completed
from lexgen.arabic.morphology.notation import CONSONANT
from lexgen.arabic.morphology.patterns import PARADIGMS
from lexgen.arabic.morphology.script import RADICALS, is_arabic, unseated
from lexgen.arabic.morphology.tables import MorphologyTables, cells_of, expression
from lexgen.loader.morphology import TableFile


def _weight(cell: str) -> str:
    return number(cell, 1e-30)


def _word(cell: str) -> str:
    word = normalize("NFC", cell)
    is_vowelled = is_arabic(word) and not (len(word) > 2 and word.isalpha()) and completed(word)
    return "" if is_vowelled else "one Arabic word with its vowel marks"


def _root(cell: str) -> str:
    return "" if re.fullmatch(f"[{RADICALS}]{{2,4}}", unseated(cell)) else "a root, such as كتب"


def _expression(cell: str) -> str:
    try:
        expression(cell)
    except (re.error, OverflowError):
        return "a regular expression"
    return "" if cell else "a regular expression"


_SIGN = f"(?:{CONSONANT}|[aiuAIUYpNeoO])"
_STEM = matching(f"(?=.*1.*2.*3){_SIGN}+", "a pattern in Latin letters, such as ma12U3")
_HOSTS = among([*PARADIGMS, "particle", "governed"])
_TENSES = ("imperfect", "imperative", "passive", "imperfect passive")
_NUMBERS = ("singular", "dual", "plural", "f.singular", "f.dual", "f.plural")
# The word lists and the analyzer name these, whatever the patterns are.
_NEEDED_KINDS = (
    "noun",
    "adjective",
    "elative",
    "name",
    "person",
    "plural",
    "sound-plural",
    "feminine",
)
_COLUMNS: dict[str, dict[str, Check]] = {
    "verbs": {"form": matching(r"\w+", "a name such as II"), "vowels": anything, "perfect": _STEM}
    | dict.fromkeys(_TENSES, optional(_STEM))
    | {"weight": _weight, "roots": _expression},
    "nouns": {"pattern": _STEM, "kind": anything, "form": anything, "weight": _weight}
    | {"tags": TAGS, "singulars": anything},
    "radicals": {"where": TAGS, "from": _expression, "to": anything},
    "joins": {"from": _expression, "to": anything},
    "endings": {"paradigm": among(PARADIGMS), "needs": anything, "weight": _weight}
    | {"prefix": matching("['nty]?", "one of ', n, t, y and -"), "features": FEATURES}
    | {"ending": matching(f"(?:{_SIGN}|[:!])*", "an ending in Latin letters, such as Una")},
    "kinds": {"kind": anything, "features": FEATURES} | dict.fromkeys(_NUMBERS, number),
    "proclitics": {"slot": number, "clitic": _word, "hosts": each(_HOSTS), "requires": FEATURES}
    | {"weight": _weight, "tag": anything, "after": anything},
    "enclitics": {"clitic": matching(f"{_SIGN}+", "a pronoun in Latin letters, such as hum")}
    | dict.fromkeys(("noun", "verb", "particle"), number),
    "context": {"left": TAGS, "right": TAGS, "factor": _weight},
    "function-words": {"word": _word, "bound": optional(_word), "root": optional(_root)}
    | {"host": _HOSTS, "weight": number, "features": FEATURES, "tags": TAGS},
    "words": {"word": _word, "kind": anything, "weight": optional(number), "roots": each(_root)}
    | {"imperfect": matching("[aiu]*", "the vowel a, i or u"), "passive": optional(_weight)},
}


def checked_tables(files: Sequence[TableFile]) -> MorphologyTables:
    own = [file for file in files if not file.is_shipped]
    raise_all([fault for file in own for fault in faults_of(file, _COLUMNS[file.name])])
    raise_all([fault for file in own for fault in _faulty_rewrites(file)])
    tables = MorphologyTables(files)
    raise_all(list(_unknown_names(files, tables)))
    return tables


def _faulty_rewrites(file: TableFile) -> Iterator[str]:
    header, *rows = file.rows()
    for row, cells in zip(rows, cells_of(header, rows), strict=True):
        if "to" in _COLUMNS[file.name]:
            try:
                expression(cells["from"]).sub(cells["to"], "")
            except (re.error, IndexError) as error:
                yield f"{row.place}: the replacement is faulty ({error}); mend the cell under to"


def _unknown_names(files: Sequence[TableFile], tables: MorphologyTables) -> Iterator[str]:
    """What one table names, another must hold."""
    last = {file.name: file for file in files}
    kinds = [row["kind"] for row in tables["kinds"]]
    for kind in _NEEDED_KINDS:
        if kind not in kinds:
            yield f'{last["kinds"].path}: no row has the kind "{kind}"; add one'
    patterns = {row["pattern"] for row in tables["nouns"]}
    singulars = each(lambda cell: "" if cell in patterns else "patterns of this table")
    yield from faults_of(last["nouns"], {"kind": among(kinds), "singulars": singulars})
    for file in files:
        if file.name == "words":
            yield from faults_of(file, {"kind": among(["verb", *kinds])})
