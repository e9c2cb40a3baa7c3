"""The faults of the morphology tables that a user has written, each with its file and line."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from math import inf
from unicodedata import normalize

from lexgen.arabic.morphology.marks import completed
from lexgen.arabic.morphology.notation import CONSONANT
from lexgen.arabic.morphology.patterns import PARADIGMS
from lexgen.arabic.morphology.script import RADICALS, is_arabic, unseated
from lexgen.arabic.morphology.tables import MorphologyTables, cells_of, expression, items
from lexgen.errors import LexgenError
from lexgen.loader.morphology import TableFile

_Check = Callable[[str], str]
"""What a cell should be, or nothing if it is that."""


def _matching(pattern: str, wanted: str) -> _Check:
    return lambda cell: "" if re.fullmatch(pattern, cell) else wanted


def _among(names: Collection[str]) -> _Check:
    return lambda cell: "" if cell in names else f"one of {', '.join(names)}"


def _optional(check: _Check) -> _Check:
    return lambda cell: cell and check(cell)


def _each(check: _Check) -> _Check:
    return lambda cell: next(filter(None, map(check, items(cell))), "")


def _number(cell: str, least: float = 0) -> str:
    try:
        if least <= float(cell) < inf:
            return ""
    except ValueError:
        pass
    return f"a number {'above' if least else 'from'} 0, such as 0.5"


def _weight(cell: str) -> str:
    return _number(cell, 1e-30)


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


def _anything(_: str) -> str:
    return ""


_SIGN = f"(?:{CONSONANT}|[aiuAIUYpNeoO])"
_STEM = _matching(f"(?=.*1.*2.*3){_SIGN}+", "a pattern in Latin letters, such as ma12U3")
_FEATURES = _each(_matching(r"\w+=\w+", "features such as Case=Gen,Number=Sing"))
_TAGS = _each(_matching("!?[^! ]+", "tags with commas between them"))
_HOSTS = _among([*PARADIGMS, "particle", "governed"])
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
_COLUMNS: dict[str, dict[str, _Check]] = {
    "verbs": {"form": _matching(r"\w+", "a name such as II"), "vowels": _anything, "perfect": _STEM}
    | dict.fromkeys(_TENSES, _optional(_STEM))
    | {"weight": _weight, "roots": _expression},
    "nouns": {"pattern": _STEM, "kind": _anything, "form": _anything, "weight": _weight}
    | {"tags": _TAGS, "singulars": _anything},
    "radicals": {"where": _TAGS, "from": _expression, "to": _anything},
    "joins": {"from": _expression, "to": _anything},
    "endings": {"paradigm": _among(PARADIGMS), "needs": _anything, "weight": _weight}
    | {"prefix": _matching("['nty]?", "one of ', n, t, y and -"), "features": _FEATURES}
    | {"ending": _matching(f"(?:{_SIGN}|[:!])*", "an ending in Latin letters, such as Una")},
    "kinds": {"kind": _anything, "features": _FEATURES} | dict.fromkeys(_NUMBERS, _number),
    "proclitics": {"slot": _number, "clitic": _word, "hosts": _each(_HOSTS), "requires": _FEATURES}
    | {"weight": _weight, "tag": _anything, "after": _anything},
    "enclitics": {"clitic": _matching(f"{_SIGN}+", "a pronoun in Latin letters, such as hum")}
    | dict.fromkeys(("noun", "verb", "particle"), _number),
    "context": {"left": _TAGS, "right": _TAGS, "factor": _weight},
    "function-words": {"word": _word, "bound": _optional(_word), "root": _optional(_root)}
    | {"host": _HOSTS, "weight": _number, "features": _FEATURES, "tags": _TAGS},
    "words": {"word": _word, "kind": _anything, "weight": _optional(_number), "roots": _each(_root)}
    | {"imperfect": _matching("[aiu]*", "the vowel a, i or u"), "passive": _optional(_weight)},
}


def checked_tables(files: Sequence[TableFile]) -> MorphologyTables:
    own = [file for file in files if not file.is_shipped]
    _raise([fault for file in own for fault in _faults(file, _COLUMNS[file.name])])
    tables = MorphologyTables(files)
    _raise(list(_unknown_names(files, tables)))
    return tables


def _faults(file: TableFile, columns: dict[str, _Check]) -> Iterator[str]:
    if not (rows := file.rows()):
        yield f"{file.path}: the table is empty; start it with the header {' '.join(columns)}"
        return
    header = rows[0]
    if missing := [name for name in columns if name not in cells_of(header, [header])[0]]:
        yield f'{header.place}: no column "{missing[0]}"; the header needs {", ".join(columns)}'
        return
    for row, cells in zip(rows[1:], cells_of(header, rows[1:]), strict=True):
        if any(row.cells[len(header.cells) :]):
            yield f"{row.place}: the row has more cells than the header; remove the last ones"
        for name, check in columns.items():
            if wanted := check(cells[name]):
                yield f'{row.place}: "{cells[name][:40]}" cannot stand under {name}; write {wanted}'
        if "to" in columns and not _expression(cells["from"]):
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
    singulars = _each(lambda cell: "" if cell in patterns else "patterns of this table")
    yield from _faults(last["nouns"], {"kind": _among(kinds), "singulars": singulars})
    for file in files:
        if file.name == "words":
            yield from _faults(file, {"kind": _among(["verb", *kinds])})


def _raise(faults: list[str]) -> None:
    if faults:
        raise LexgenError("\n".join(faults[:50]))
