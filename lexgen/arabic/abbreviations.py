"""Abbreviations: a table of how each is written, how it is said, and where."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.files.paths import StrPath
from lexgen.loader.folders import Folder
from lexgen.loader.morphology import read_tables
from lexgen.text.verbalizer import abbreviation_key

_COLUMNS = {
    "written": "written abbreviation short الاختصار اختصار المكتوب الرمز",
    "said": "said expansion spoken reading long full النطق المنطوق المعنى القراءة اللفظ الكامل",
    "where": "where الموضع المكان",
    "plural": "plural الجمع",
}
_MOST_CHARACTERS = 30


class AbbreviationRow(NamedTuple):
    written: str
    said: str
    side: str  # before, after, or nothing if it holds anywhere
    beside: tuple[str, ...]  # number, year, time, word, or particular words
    plural: str  # of a unit, after 3 to 10

    @property
    def follows_words(self) -> bool:
        return self.side == "after" and {"number", "year", "time"}.isdisjoint(self.beside)

    def fits(self, before: Sequence[str], after: Sequence[str]) -> bool:
        near = before[-1:] if self.side == "after" else after[:1]
        if not (self.side and near):
            return not self.side
        from lexgen.arabic.numerals import neighbours
        from lexgen.arabic.numerals.words import Neighbour

        if neighbours.is_number(near[0]):
            kinds = neighbours.kinds_of_last(before) if self.side == "after" else {"number"}
        else:
            kinds = {"word", Neighbour.of(near[0]).key}
            if self.plural and neighbours.ends_in_scale(before):
                kinds.add("number")
        return not kinds.isdisjoint(Neighbour.of(word).key or word for word in self.beside)

    def words(self, before: Sequence[str]) -> list[str]:
        if not self.plural:
            return self.said.split()
        from lexgen.arabic.numerals import neighbours
        from lexgen.arabic.numerals.inflection import Noun

        count = neighbours.last_count(before)
        if 3 <= count % 100 <= 10:
            return self.plural.split()
        return [Noun(stem, "").after(count) for stem in self.said.split()]


def read_abbreviations(path: StrPath) -> list[AbbreviationRow]:
    from lexgen.corpus.side_tables import read_table

    return parse(read_table(path, _COLUMNS).rows, str(path))


def pack_abbreviations(lineage: Sequence[Folder]) -> list[AbbreviationRow]:
    """A pack's own rows come before those that it inherits."""
    found = []
    for file in reversed(read_tables(lineage, ["abbreviations"])):
        found += parse(((row.place.line, row.cells) for row in file.rows()), file.path)
    return found


def parse(table: Iterable[tuple[int, list[str]]], name: str) -> list[AbbreviationRow]:
    rows = []
    for number, cells in table:
        if cells[0].lower() == "written":
            continue
        written, said, where, plural, *more = [
            *(unicodedata.normalize("NFC", c) for c in cells),
            "",
            "",
            "",
        ]
        side, *beside = where.split() or [""]
        if not (written and said) or any(more):
            remedy = f"give {', '.join(_COLUMNS)} a column each; the last two may be left out"
            raise refusal(name, number, "the row does not have two to four columns", remedy)
        if len(written) > _MOST_CHARACTERS or not abbreviation_key(written)[:1].isalpha():
            remedy = f"start it with a letter, and keep it within {_MOST_CHARACTERS} characters"
            raise refusal(name, number, f'"{written[:40]}" can be no abbreviation', remedy)
        if where and (side not in ("before", "after") or not beside):
            remedy = "write before or after, then number, year, time, word, or the words themselves"
            raise refusal(name, number, f'"{where[:40]}" is no place', remedy)
        rows.append(AbbreviationRow(abbreviation_key(written), said, side, tuple(beside), plural))
    return rows
