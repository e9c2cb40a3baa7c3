"""A user's pronunciation dictionary: Kaldi's, Sphinx's, MFA's, HTK's, or two plain columns."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lexgen.errors import LexgenError, refusal
from lexgen.files.lines import lines_of

MOST_FAULTS = 50

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_VARIANT = re.compile(r"(.+)\(\d+\)")
_HTK_ESCAPE = re.compile(r"((?:\\[0-3][0-7]{2})+)|\\(.)")
_WORD_HEADERS = {"word", "headword", "text", "spelling", "orthography"}
_PHONE_HEADERS = {"phones", "phonemes", "pronunciation", "ipa"}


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


@dataclass(frozen=True)
class Dictionary:
    path: Path
    lines: Sequence[str]
    entries: Sequence[DictionaryEntry]
    layout: Layout


def read_dictionary(path: Path) -> Dictionary:
    lines = lines_of(path)
    rows = _entry_lines(lines)
    if not rows:
        raise refusal(path, None, "the dictionary is empty", "give a word and its phones a line")
    separator = _separator([line for _, line in rows])
    cells = [(number, _fields(line, separator)) for number, line in rows]
    first = [cell.lower() for cell in cells[0][1]]
    if len(first) > 1 and first[0] in _WORD_HEADERS and first[1] in _PHONE_HEADERS:
        if len(first) > 2 and separator == "\t":  # such as lexgen's own lexicon.tsv
            cells = [(n, _fields("\t".join(line.split("\t")[:2]), "\t")) for n, line in rows]
        del cells[0]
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
    layout = Layout(separator, numbers, is_sphinx and not is_htk, is_htk, has_outputs)
    return Dictionary(path, lines, entries, layout)


def read_phone_map(path: Path) -> list[tuple[str, tuple[str, ...], int]]:
    """Each of our phones, the user's phones for it (none, if it is dropped), and its line."""
    rows = _entry_lines(lines_of(path))
    separator = _separator([line for _, line in rows])
    found = [(_fields(line, separator), number) for number, line in rows]
    return [(ours, tuple(theirs), number) for (ours, *theirs), number in found]


def raise_faults(faults: Sequence[str]) -> None:
    if len(faults) > MOST_FAULTS:
        faults = [*faults[:MOST_FAULTS], f"and {len(faults) - MOST_FAULTS:,} more faults"]
    if faults:
        raise LexgenError("\n".join(faults))


def _entry_lines(lines: Iterable[str]) -> list[tuple[int, str]]:
    """Those that are neither blank nor comments, each after its number."""
    return [
        (number, line.strip())
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.startswith(("#", ";;"))
    ]


def _separator(lines: Sequence[str]) -> str:
    """What follows the word. A spreadsheet's comma or semicolon must do so on every line."""
    for sign in ",;":
        if lines and all(re.match(rf"[^\s{sign}]+{sign}\s?[^{sign}]+$", line) for line in lines):
            return sign
    return "\t" if 2 * sum("\t" in line for line in lines) > len(lines) else " "


def _fields(line: str, separator: str) -> list[str]:
    if separator in ",;":
        return " ".join(cell.strip(' "') for cell in line.split(separator)).split() or [line]
    return line.split()


def _is_output(fields: Sequence[str]) -> bool:
    return len(fields) > 1 and fields[1].startswith("[") and fields[1].endswith("]")


def _entry(fields: list[str], line: int, is_htk: bool) -> DictionaryEntry:
    word, *rest = fields[:1] + fields[2:] if _is_output(fields) else fields
    if is_htk:
        word, *rest = map(_unescaped, [word, *rest])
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


def _unescaped(field: str) -> str:
    def character(match: re.Match[str]) -> str:
        octets = bytes(int(code, 8) for code in (match[1] or "").split("\\")[1:])
        return match[2] or octets.decode(errors="replace")

    is_quoted = len(field) > 2 and field[0] == field[-1] and field[0] in "'\""
    return _HTK_ESCAPE.sub(character, field[1:-1] if is_quoted else field)
