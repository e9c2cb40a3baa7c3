"""A user's pronunciation dictionary: Kaldi's, Sphinx's, MFA's, HTK's, or two plain columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lexgen.corpus.htk import unescaped
from lexgen.corpus.side_tables import SideTable, read_table
from lexgen.errors import LexgenError, refusal
from lexgen.phonology.phones import PhoneTable

MOST_FAULTS = 50

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_VARIANT = re.compile(r"(.+)\(\d+\)")
_SLASHED = re.compile(r"(?:/[^/]+/[\s,،;]*)+")
_IPA_ONLY = re.compile("[\u0250-\u02ff\u0127θð]")
_COMMENTS = ("#", ";;")
_COLUMNS = {
    "word": "word headword text spelling orthography grapheme الكلمة كلمة المفردة",
    "phones": "phones phonemes pronunciation pron ipa arpabet transcription النطق اللفظ الأصوات"
    " الفونيمات",
}


class DictionaryEntry(NamedTuple):
    """One line of the dictionary."""

    word: str
    phones: tuple[str, ...]
    numbers: tuple[float, ...]  # none, a probability, or that and the three of Kaldi's silence
    line: int


@dataclass(frozen=True)
class Layout:
    """How the lines are written, so that more can be written like them."""

    separator: str = " "
    numbers: int = 0
    numbers_variants: bool = False  # Sphinx's word(2)
    is_htk: bool = False
    has_outputs: bool = False  # HTK's [output]
    is_unspaced: bool = False  # IPA, with no spaces between its phones
    has_slashes: bool = False
    columns: tuple[int, int, int] = (0, 1, 2)  # that of the word, of the phones, and how many


@dataclass(frozen=True)
class Dictionary:
    path: Path
    lines: Sequence[str]
    entries: Sequence[DictionaryEntry]
    layout: Layout

    def likeliest_alphabet(self, table: PhoneTable, alphabets: Sequence[str]) -> str:
        """The first of those that name most of its phones. Unspaced IPA can be put in any."""
        phones = set() if self.layout.is_unspaced else {p for e in self.entries for p in e.phones}
        return max(alphabets, key=lambda name: len(phones.intersection(table.named(name))))


def read_dictionary(path: Path) -> Dictionary:
    table = read_table(path, _COLUMNS, _COMMENTS)
    if not (cells := list(_fields(table))):
        raise refusal(path, None, "the dictionary is empty", "give a word and its phones a line")
    has_slashes = 2 * sum(bool(_SLASHED.fullmatch(" ".join(f[1:]))) for _, f in cells) > len(cells)
    runs = [f[1].rstrip(",") for _, f in cells if len(f) == 2 or (f[1:2] and f[1].endswith(","))]
    is_unspaced = has_slashes or (
        2 * sum(len(run) > 3 for run in runs) > len(cells)
        and bool(_IPA_ONLY.search("".join(runs)) or "".join(runs).islower())
    )
    if is_unspaced:
        cells = [(n, [f[0], said]) for n, f in cells for said in _variants(" ".join(f[1:]))]
    has_outputs = any(_is_output(fields) for _, fields in cells)
    is_htk = has_outputs or "htk" in path.resolve().parts[-2:] or path.suffix == ".htk"
    is_htk = is_htk or any(fields[0].startswith("\\") for _, fields in cells)
    entries, faults = [], []
    for number, fields in cells:
        try:
            entries.append(_entry(fields, number, is_htk))
        except ValueError as error:
            faults.append(f"{path}:{number}: {error}")
    raise_faults(faults)
    is_sphinx = path.suffix == ".dic" or any(_VARIANT.fullmatch(fields[0]) for _, fields in cells)
    numbers = max((len(entry.numbers) for entry in entries), default=0)
    word, phones = (place or 0 for place in table.places)
    columns = (word, phones, len(table.header.cells)) if table.header else Layout.columns
    kinds = is_sphinx and not is_htk, is_htk, has_outputs, is_unspaced, has_slashes
    return Dictionary(path, table.lines, entries, Layout(table.separator, numbers, *kinds, columns))


def read_phone_map(path: Path) -> list[tuple[str, tuple[str, ...], int]]:
    """Each of our phones, the user's phones for it (none, if it is dropped), and its line."""
    found = [
        (" ".join(cells).split(), line) for line, cells in read_table(path, {}, _COMMENTS).rows
    ]
    return [(ours, tuple(theirs), line) for (ours, *theirs), line in found]


def raise_faults(faults: Sequence[str]) -> None:
    if len(faults) > MOST_FAULTS:
        faults = [*faults[:MOST_FAULTS], f"and {len(faults) - MOST_FAULTS:,} more faults"]
    if faults:
        raise LexgenError("\n".join(faults))


def _fields(table: SideTable) -> Iterator[tuple[int, list[str]]]:
    """A word, then any numbers, then its phones. Cells after a cell of phones are notes."""
    spaced = [
        next((n for n, c in enumerate(cells[1:], 1) if " " in c or c[:1] == "/"), 0)
        for _, cells in table.rows
    ]
    has_notes = not table.header and 2 * sum(map(bool, spaced)) > len(spaced)
    for index, (line, cells) in enumerate(table.rows):
        if has_notes:  # the phones are in the first cell that is not a number or HTK's [output]
            last = next(
                (n for n, c in enumerate(cells[1:], 1) if not _is_before_phones(c)), len(cells)
            )
            cells = cells[: last + 1] + [
                cell for cell in cells[last + 1 :] if _SLASHED.fullmatch(cell)
            ]
        if not cells[0]:
            yield line, [" ".join(cells).strip()]
            continue
        fields = " ".join(cells).split()
        names = zip(fields, _COLUMNS.values(), strict=False)
        if index or len(fields) < 2 or not all(f.lower() in known.split() for f, known in names):
            yield line, fields


def _is_before_phones(cell: str) -> bool:
    return all(map(_NUMBER.fullmatch, cell.split())) or _is_output(["", cell])


def _variants(cell: str) -> list[str]:
    return [said.strip("/ ") for said in re.split(r"[,،;]|/\s*/", cell) if said.strip("/ ")] or [""]


def _is_output(fields: Sequence[str]) -> bool:
    return len(fields) > 1 and fields[1].startswith("[") and fields[1].endswith("]")


def _entry(fields: list[str], line: int, is_htk: bool) -> DictionaryEntry:
    word, *rest = fields[:1] + fields[2:] if _is_output(fields) else fields
    if is_htk:
        word, *rest = map(unescaped, [word, *rest])
    elif variant := _VARIANT.fullmatch(word):
        word = variant[1]
    numbers = _leading_numbers(rest)
    if len(numbers) == len(rest):
        raise ValueError(f'"{word}" has no phones; add them after it, parted by spaces')
    if len(numbers) not in (0, 1, 4):
        cause = f'"{word}" has {len(numbers)} numbers'
        raise ValueError(f"{cause}; give a probability, alone or with three of silence")
    if numbers and not (0 < numbers[0] <= 1 and all(0 < number < 1e9 for number in numbers)):
        raise ValueError(f'a number of "{word}" is out of range; a probability is in (0, 1]')
    return DictionaryEntry(word, tuple(rest[len(numbers) :]), numbers, line)


def _leading_numbers(fields: Iterable[str]) -> tuple[float, ...]:
    """A whole number other than 1 is a phone: chat spelling has 2, 3 and 7."""
    numbers = []
    for field in fields:
        if not _NUMBER.fullmatch(field) or (field.isdecimal() and field not in ("0", "1")):
            break
        numbers.append(float(field))
    return tuple(numbers)
