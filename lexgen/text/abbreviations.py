"""Abbreviations: a table of how each is written, how it is said, and where."""

import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.files.paths import StrPath
from lexgen.text.numerals import neighbours
from lexgen.text.numerals.inflection import Noun
from lexgen.text.numerals.words import Neighbour
from lexgen.text.repair import TATWEEL

_COLUMNS = ("written", "said", "where", "plural")
_MOST_CHARACTERS = 30


class Abbreviation(NamedTuple):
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
        if neighbours.is_number(near[0]):
            kinds = neighbours.kinds_of_last(before) if self.side == "after" else {"number"}
        else:
            kinds = {"word", Neighbour.of(near[0]).key}
            if self.plural and neighbours.ends_in_scale(before):
                kinds.add("number")
        return not kinds.isdisjoint(self.beside)

    def words(self, before: Sequence[str]) -> list[str]:
        if not self.plural:
            return self.said.split()
        count = neighbours.last_count(before)
        if 3 <= count % 100 <= 10:
            return self.plural.split()
        return [Noun(stem, "").after(count) for stem in self.said.split()]


def key(written: str) -> str:
    """Writers differ in the spaces inside an abbreviation, and in the tatweel of هـ."""
    return unicodedata.normalize("NFC", "".join(written.replace(TATWEEL, "").split()))


def shipped() -> list[Abbreviation]:
    path = Path(__file__).with_suffix(".tsv")
    return parse(path.read_text("utf-8").splitlines(), path.name)


def parse(lines: Iterable[str], name: str) -> list[Abbreviation]:
    rows = []
    for number, line in enumerate(lines, 1):
        cells = [cell.strip() for cell in unicodedata.normalize("NFC", line).split("\t")]
        if not any(cells) or cells[0].startswith("#") or cells[0].lower() == _COLUMNS[0]:
            continue
        written, said, where, plural, *more = [*cells, "", "", ""]
        side, *beside = where.split() or [""]
        if not (written and said) or any(more):
            remedy = f"put tabs between {', '.join(_COLUMNS)}; the last two may be left out"
            raise refusal(name, number, "the row does not have two to four columns", remedy)
        if len(written) > _MOST_CHARACTERS or not key(written)[:1].isalpha():
            remedy = f"start it with a letter, and keep it within {_MOST_CHARACTERS} characters"
            raise refusal(name, number, f'"{written[:40]}" can be no abbreviation', remedy)
        if where and (side not in ("before", "after") or not beside):
            remedy = "write before or after, then number, year, time, word, or the words themselves"
            raise refusal(name, number, f'"{where[:40]}" is no place', remedy)
        keys = tuple(Neighbour.of(word).key or word for word in beside)
        rows.append(Abbreviation(key(written), said, side, keys, plural))
    return rows


def read_abbreviations(path: StrPath) -> list[Abbreviation]:
    from lexgen.files.lines import lines_of

    return parse(lines_of(Path(path)), str(path))
