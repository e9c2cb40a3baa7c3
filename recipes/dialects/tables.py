"""The tables of dialect words, and when two pronunciations count as the same."""

import csv
import re
import zlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexgen.arabic.morphology.script import loose

FOLDS = 5
# Each table's pack, and what one of its words counts for: the small ones would else be drowned.
TABLES = {
    "palestinian-tokens": ("levantine-dialect", 1.0),
    "palestinian": ("levantine-dialect", 0.8),
    "palestinian-vowelled": ("levantine-dialect", 0.5),
    "south-levantine": ("levantine-dialect", 3.0),
    "moroccan": ("moroccan-dialect", 2.0),
    "egyptian": ("egyptian-dialect", 2.0),
    "gulf": ("gulf-dialect", 2.0),
    "hijazi": ("gulf-dialect", 1.5),
}
ONLY_SHARED = "hijazi"  # it has no pack, so it teaches only what the dialects share
_SHORT = {"a": "æɑɐə", "i": "ɪeɛ", "u": "ʊo", "x": "χ", "ɣ": "ʁ", "r": "ɾ", "l": "ɫ", "ɡ": "g"}
_ALIKE = str.maketrans({other: usual for usual, others in _SHORT.items() for other in others})
_IGNORED = re.compile("[ˈˌ.|\u0361]|(?<=[rɾlmb])ˤ")


class Row(NamedTuple):
    word: str
    answers: frozenset[str]  # folded
    uses: int | None  # in running text, if the table says
    fold: int


def read_rows(folder: Path, table: str) -> Iterator[Row]:
    """A word is in the same fold in every table, however it is marked or spelt."""
    with (folder / f"{table}.tsv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            answers = frozenset(map(folded, row["phonemes"].split(" ~ ")))
            uses = int(row["count"]) if "count" in row else None
            yield Row(row["text"], answers, uses, zlib.crc32(loose(row["text"]).encode()) % FOLDS)


def folded(phones: str) -> str:
    """Without the habits of transcription on which the tables' sources differ."""
    own = " ".join(map(_folded_phone, _IGNORED.sub("", phones).split()))
    own = re.sub("^ʔ (?=[aiueo])", "", own)
    start, space, last = own.rpartition(" ")
    return start + space + last.rstrip("ː").translate(_ALIKE)


@cache
def _folded_phone(phone: str) -> str:
    short = phone.removesuffix("ː").replace("tʃ", "t ʃ").translate(_ALIKE)
    if phone in ("eː", "oː") or not phone.endswith("ː"):
        return phone if phone.endswith("ː") else short
    return f"{short}ː" if short in "aiu" else f"{short} {short}"
