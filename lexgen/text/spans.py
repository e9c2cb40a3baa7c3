"""Where each token of a text stands, and of what kind it is. All text is cut here."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from lexgen.rules.symbols import only
from lexgen.text import tags
from lexgen.text.repair import INVISIBLE, unicode_pattern
from lexgen.text.script import Script

if TYPE_CHECKING:
    import regex


class Span(NamedTuple):
    start: int
    text: str
    kind: str  # word, number, short, tag, address, symbol or pause


class Splitter:
    def __init__(self, script: Script, abbreviations: Sequence[str] = ()) -> None:
        """`abbreviations` are kept whole, even if they hold punctuation or foreign letters."""
        self._script, self._abbreviations = script, abbreviations
        self._is_native = only(script.alphabet)

    def spans(self, line: str) -> Iterator[Span]:
        """Those of a whole line. A tag of several words is one."""
        chunks, done = re.compile(r"\S+"), 0
        for start, end in *tags.spaced_tags(line), (len(line), len(line)):
            for chunk in chunks.finditer(line, done, start):
                yield from self.split(chunk[0], chunk.start())
            if start < (done := end):
                yield Span(start, line[start:end], "tag")

    def split(self, chunk: str, start: int = 0) -> list[Span]:
        """Those of a run of characters between spaces, which stands at `start`."""
        if self._divider and len(parts := self._divider.split(chunk)) > 1:
            spans, done = [], 0
            for part in filter(None, parts):
                spans += self.split(part, start + (done := chunk.index(part, done)))
                done += len(part)
            return spans
        if self._is_native(chunk):
            return [Span(start, chunk, "word")]
        return self._spans_of(self._pieces, chunk, start)

    def plainly(self, text: str, start: int = 0) -> list[Span]:
        """Those of what looked like a tag or an abbreviation, and is none."""
        return self._spans_of(self._plain_pieces, text, start)

    def _spans_of(self, pieces: regex.Pattern[str], chunk: str, start: int) -> list[Span]:
        spans = []
        for piece in pieces.finditer(chunk):
            place, text, kind = start + piece.start(), piece[0], str(piece.lastgroup)
            if text in tags.FRAMES:
                spans.append(Span(place, text, "pause"))
            elif kind == "tag" and not tags.filler_phone(text):
                spans += self.plainly(text, place)
            elif not (kind == "word" and self._signs.fullmatch(text)):
                spans.append(Span(place, text, kind))
        return spans

    # Compiled on first use, since text that is all plain words needs none of them.
    @cached_property
    def _pieces(self) -> regex.Pattern[str]:
        from lexgen.text.pieces import all_pieces

        return unicode_pattern(all_pieces(self._script, self._abbreviations))

    @cached_property
    def _plain_pieces(self) -> regex.Pattern[str]:
        from lexgen.text.pieces import plain_pieces

        return unicode_pattern(plain_pieces(self._script))

    @cached_property
    def _divider(self) -> regex.Pattern[str] | None:
        cuts = list(map(re.escape, self._script.dividers))
        if self._script.final_letters:
            cuts.append(rf"(?<=[{re.escape(self._script.final_letters)}]\p{{M}}*)(?=\p{{L}})")
        return unicode_pattern("|".join(cuts)) if cuts else None

    @cached_property
    def _signs(self) -> regex.Pattern[str]:
        return unicode_pattern(f"[{re.escape(self._script.signs)}{INVISIBLE}]*")
