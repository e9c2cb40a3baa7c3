"""Scoring a pack against a table of words whose phones are known."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from lexgen.errors import LexgenError, refusal
from lexgen.files.paths import StrPath
from lexgen.g2p.options import G2POptions
from lexgen.g2p.pronouncer import Pronouncer
from lexgen.loader.contents import read_table
from lexgen.loader.sheets import columns_of, rows_of
from lexgen.phonology.phones import STRESS_MARKS

_TEXTS = ("text", "word", "words", "spelling")
_PHONES = ("phonemes", "phones", "ipa", "pronunciation")
_TIE_BARS = "\N{COMBINING DOUBLE INVERTED BREVE}\N{COMBINING DOUBLE BREVE BELOW}"


@dataclass(frozen=True, kw_only=True)
class Difference:
    """Where the table has `expected` the pack says `found`; either may be nothing."""

    expected: str
    found: str
    texts: tuple[str, ...]  # of the rows that differ so


@dataclass(frozen=True, kw_only=True)
class PackScore:
    rows: int
    right: int
    differences: tuple[Difference, ...]  # the commonest first


def score(table: StrPath, options: G2POptions) -> PackScore:
    rows = _read(Path(table))
    ignored = _TIE_BARS + ("" if options.stress else STRESS_MARKS)
    wrong = 0
    texts: dict[tuple[str, str], list[str]] = {}
    lines = Pronouncer(options).read(text for text, _ in rows)
    for (text, cell), line in zip(rows, lines, strict=True):
        found = _phones(str(line), ignored)
        answers = (_phones(answer, ignored) for answer in cell.split(" ~ "))
        differences = min((list(_differences(answer, found)) for answer in answers), key=len)
        if reason := next((word.reason for word in line.words if word.reason), ""):
            differences = [("", f"rejected: {reason}")]
        wrong += bool(differences)
        for difference in dict.fromkeys(differences):
            texts.setdefault(difference, []).append(text)
    ranked = sorted(texts.items(), key=lambda item: (-len(item[1]), item[0]))
    return PackScore(
        rows=len(rows),
        right=len(rows) - wrong,
        differences=tuple(Difference(expected=e, found=f, texts=tuple(t)) for (e, f), t in ranked),
    )


def _read(path: Path) -> list[tuple[str, str]]:
    """The columns are found by their names, or else are the first two."""
    faults: list[str] = []
    rows = [r for r in rows_of(str(path), read_table(path), faults) if r.cells[0][:1] != "#"]
    names = columns_of(rows[0]) if rows else []
    text = next((names.index(name) for name in _TEXTS if name in names), 0)
    phones = next((names.index(name) for name in _PHONES if name in names), None)
    if phones is None:
        text, phones = 0, 1
    else:
        del rows[0]
    for place, cells in rows:
        if len(cells) <= max(text, phones) or not (cells[text] and cells[phones]):
            faults.append(f"{place}: the row lacks a word or its phones; give each a column")
    if faults:
        raise LexgenError("\n".join(faults))
    if not rows:
        raise refusal(path, None, "the table has no words", "give a word and its phones a row")
    return [(cells[text], cells[phones]) for _, cells in rows]


def _phones(text: str, ignored: str) -> list[str]:
    text = unicodedata.normalize("NFC", text.translate(dict.fromkeys(map(ord, ignored))))
    return [phone for phone in text.split() if phone not in ("|", ".")]


def _differences(expected: list[str], found: list[str]) -> Iterator[tuple[str, str]]:
    if len(expected) == 1 and len(found) > 1:  # the table has no spaces between phones
        expected, found = list(expected[0].replace(".", "")), list("".join(found))
    if expected != found:
        for change, a, b, c, d in SequenceMatcher(None, expected, found).get_opcodes():
            if change != "equal":
                yield " ".join(expected[a:b]), " ".join(found[c:d])
