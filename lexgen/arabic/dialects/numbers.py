"""Whole numbers in a dialect's own words. Dates, times and fractions are standard Arabic."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from lexgen.arabic.dialects.notation import as_listed
from lexgen.arabic.numerals import ArabicNumbers
from lexgen.loader.pack import Pack
from lexgen.text.letters import DAMMATAN, KASRATAN, VOWELS, bare

if TYPE_CHECKING:
    from lexgen.arabic.dialects.tables import Tables

_WHOLE = re.compile(r"(و?)((?![0٠۰])\d{1,9}|\d)")
_ENDING = re.compile(f"(?<=....)[{VOWELS}{DAMMATAN}{KASRATAN}](?=\u0651?$)|(?<=ة)\u064b")
_WEIGHT = "100"  # of each word, in a million
_SCALES = (1_000_000, "millions"), (1000, "thousands")
# A number before one of these counts nothing.
_NO_NOUN = re.compile("و.*|في|من|على|عن|مع|إلى|الى|أو|او|ل|ب|يا|ولا|لحد|حتى|بس|ال..+|[^ء-ي].*")


def without_ending(word: str) -> str:
    return _ENDING.sub("", word)


def number_words(tables: "Tables") -> Iterator[dict[str, str]]:
    """As rows of words.tsv."""
    for row in tables.get("numbers", ()):
        for word, said in (row["word"], row["said"]), (row["counting"], row["counting said"]):
            if word and row["value"] != "and":
                said = as_listed(said)
                yield {"word": word, "said": said, "kind": "noun", "weight": _WEIGHT, "tags": ""}


class DialectNumbers(ArabicNumbers):
    def __init__(self, pack: Pack) -> None:
        self._pack = pack

    @cached_property
    def _rows(self) -> dict[str, tuple[str, str]]:
        """Each value's word with its marks, and the same before a noun."""
        from lexgen.arabic.dialects.marking import marked
        from lexgen.arabic.dialects.notation import as_written
        from lexgen.arabic.dialects.tables import tables_of

        def vowelled(word: str, said: str) -> str:
            return as_written("".join(marked(word, said) or word))

        return {
            row["value"]: (
                own := vowelled(row["word"], row["said"]),
                vowelled(row["counting"], row["counting said"]) if row["counting"] else own,
            )
            for row in tables_of(self._pack)["numbers"]
        }

    def read(self, number: str, before: Sequence[str], after: Sequence[str]) -> tuple[str, ...]:
        if not (whole := _WHOLE.fullmatch(number)):
            return tuple(map(without_ending, super().read(number, before, after)))
        is_counting = bool(after) and not _NO_NOUN.fullmatch(bare(after[0]))
        words = self._words(int(whole[2]), is_counting)
        return (*self._rows["and"][: bool(whole[1])], *words)

    def _words(self, value: int, is_counting: bool) -> list[str]:
        rows = self._rows
        if str(value) in rows:
            return [rows[str(value)][is_counting]]
        for scale, plural in _SCALES:
            count, rest = divmod(value, scale)
            if count and not rest:
                return [
                    *self._words(count, True),
                    rows[plural if 2 < count < 11 else str(scale)][0],
                ]
        scale = next(scale for scale in (1_000_000, 1000, 100, 10) if value > scale)
        head, rest = value - value % scale, value % scale
        if scale == 10:
            unit = rows.get(f"{rest}-and", rows[str(rest)])[0]
            return [unit, rows["and"][0], rows[str(head)][0]]
        return [
            *self._words(head, False),
            rows["and"][0],
            *self._words(rest, is_counting and rest > 2),
        ]
