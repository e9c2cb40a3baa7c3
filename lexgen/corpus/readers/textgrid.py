"""Praat's TextGrids, in the long, the short and the chronological form."""

import re
from collections.abc import Iterator
from functools import cache

from lexgen.corpus.document import Document
from lexgen.corpus.tiers import SILENCES, Tier, records_of
from lexgen.corpus.times import span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import LexgenError, refusal
from lexgen.files.limits import MAX_GRID, cut_short

_START = re.compile(
    r'File type ?= ?"ooTextFile[^\n]*\n[^\n]*"TextGrid"|"Praat chronological TextGrid'
)
# Praat reads only numbers, texts and flags: the rest is for people, as is a comment after a !.
_PLAIN = r'[^"!<\[0-9.+-]*+'
_REST = rf"{_PLAIN}(?:(?:\[[^\]\n]*+\]|![^\n]*+){_PLAIN})*+"
_NUMBER = rf"{_REST}([\d.+-][^\s!]*+)"
_TEXT = rf'{_REST}"([^"]*+(?:""[^"]*+)*+)"'
_SHAPES = {
    "the file's type": _TEXT,
    "the times of the whole": _NUMBER * 2,
    "its class, times and flag": rf"{_TEXT}{_NUMBER * 2}{_REST}<(\w+)>",
    "a count": rf"{_REST}(\d{{1,9}})(?![^\s!])",
    "a tier": _TEXT * 2 + _NUMBER * 2,
    "an interval": _NUMBER * 2 + _TEXT,
    "a point": _NUMBER + _TEXT,
    "the end": rf"{_REST}\Z",
}


def accepts(document: Document) -> bool:
    return bool(_START.match(document.start))


def read(document: Document) -> Iterator[Record]:
    return records_of(tiers_of(document), document, document.stem, document.stem)


def tiers_of(document: Document) -> list[Tier]:
    grid = _Grid(document)
    is_chronological = "chronological" in grid.take("the file's type")[1]
    tiers = _chronological(grid) if is_chronological else _by_tier(grid)
    grid.take("the end")
    return tiers


def _by_tier(grid: "_Grid") -> list[Tier]:
    tiers = []
    for _ in range(grid.count() if grid.take("its class, times and flag")[4] == "exists" else 0):
        tier, has_intervals = grid.tier()
        grid.add(tier, has_intervals, grid.count())
        tiers.append(tier)
    return tiers


def _chronological(grid: "_Grid") -> list[Tier]:
    grid.take("the times of the whole")
    tiers = {number: grid.tier() for number in range(1, grid.count() + 1)}
    while not grid.has_ended():
        if (number := grid.count()) not in tiers:
            raise grid.fault("the number of a tier")
        grid.add(*tiers[number], 1)
    return [tier for tier, _ in tiers.values()]


class _Grid:
    def __init__(self, document: Document) -> None:
        blocks, size = [], 0
        for lines in document.blocks():
            blocks.append("\n".join(lines))
            if (size := size + len(blocks[-1])) > MAX_GRID:
                cause = f"the TextGrid is longer than {MAX_GRID:,} characters"
                raise refusal(document.name, None, cause, "cut it and its recording into parts")
        self._document, self._text = document, "\n".join(blocks)
        self._place = 0
        self._counted, self._line = 0, 1  # the line that a place is on

    def take(self, what: str) -> re.Match[str]:
        if not (found := _pattern(what).match(self._text, self._place)):
            raise self.fault(what)
        self._place = found.end()
        return found

    def count(self) -> int:
        return int(self.take("a count")[1])

    def has_ended(self) -> bool:
        return bool(_pattern("the end").match(self._text, self._place))

    def tier(self) -> tuple[Tier, bool]:
        """With whether it has intervals, and not points."""
        kind, name = self.take("a tier").groups()[:2]
        return Tier(name.replace('""', '"'), []), kind == "IntervalTier"

    def add(self, tier: Tier, has_intervals: bool, count: int) -> None:
        if not has_intervals:
            if sum(bool(self.take("a point")[2]) for _ in range(count)):
                self._document.note(f'passed over the tier "{tier.name[:40]}", which has points')
            return
        text, name, interval = self._text, self._document.name, _pattern("an interval").match
        for _ in range(count):
            if not (found := interval(text, self._place)):
                raise self.fault("an interval")
            self._place = found.end()
            start, end, words = found.groups()
            if (words := words.strip()) not in SILENCES:
                self._line += text.count("\n", self._counted, place := found.start(3))
                self._counted, line = place, self._line
                words = words.replace('""', '"').replace("\n", " ")
                tier.spans.append((words, line, *span_of(start, end, name, line)))

    def fault(self, wanted: str) -> LexgenError:
        name, rest = self._document.name, self._text[self._place :]
        if rest.count('"') < 2 and wanted != "the end":
            return cut_short(name, self._text.rstrip().count("\n") + 1, f"{wanted} is missing")
        skipped = re.match(_REST, rest)
        line = self._text.count("\n", 0, self._place + (skipped.end() if skipped else 0)) + 1
        cause = f"the TextGrid should have {wanted} here"
        return refusal(
            name, line, cause, 'check the counts above, and that a quote in a text is ""'
        )


@cache
def _pattern(what: str) -> re.Pattern[str]:
    return re.compile(_SHAPES[what])
