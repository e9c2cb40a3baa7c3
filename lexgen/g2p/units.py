"""Running text as sub-syllable units."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice

from lexgen.choices import extensions
from lexgen.errors import refusal
from lexgen.g2p.syllables import line_spans, spoken
from lexgen.g2p.transcriber import Transcriber
from lexgen.loader.pack import Pack
from lexgen.phonology import units as phonology
from lexgen.phonology.syllables import Context, SyllableParts
from lexgen.text.tags import UNKNOWN_WORD
from lexgen.text.tokens import LINE_END, PAUSE, Token


@dataclass(frozen=True, slots=True, kw_only=True)
class Unit:
    name: str
    kind: str  # cx, z, y, yc, yc-, c, hold, cv or cw
    consonant: str  # in IPA; some kinds have none
    vowel: str
    heavy: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Segment:
    """A syllable. One that the units cannot say, or a word that cannot be read, has a reason."""

    word: str  # the one that holds its vowel
    phones: tuple[str, ...] = ()  # in IPA, without allophonic detail
    units: tuple[Unit, ...] = ()
    reason: str = ""

    def __str__(self) -> str:
        return " ".join([unit.name for unit in self.units]) or UNKNOWN_WORD


@dataclass(frozen=True, slots=True, kw_only=True)
class Segmentation:
    text: str
    syllables: tuple[Segment, ...]

    def __str__(self) -> str:
        return " . ".join(map(str, self.syllables))


def inventory_of(pack: Pack, extend: Iterable[str]) -> list[Unit]:
    return list(map(_unit, _cutter(pack, extend).inventory))


def _cutter(pack: Pack, extend: Iterable[str]) -> phonology.Cutter:
    cutter = phonology.Cutter(pack.table, pack.phones, extensions(extend))
    if not cutter.inventory:
        remedy = 'give each phone its class in a column "units" of phones.tsv'
        raise refusal(pack.name, None, "the pack has no sub-syllable units", remedy)
    return cutter


@cache
def _unit(unit: phonology.SubSyllable) -> Unit:
    return Unit(name=unit.name, **unit._asdict())


class UnitSegmenter:
    def __init__(self, transcriber: Transcriber, extend: Iterable[str]) -> None:
        pack = transcriber.phonetizer.pack
        self._bases = cache(lambda codes: tuple(pack.phones[code].base for code in codes))
        self._units = cache(lambda inner: tuple(map(_unit, inner)))
        self._cutter = _cutter(pack, extend)
        self._syllabifier = pack.syllabifier()
        self._transcriber = transcriber
        self._colour = cache(self._cutter.colour)
        self._word = cache(self._segments)
        self._segment = cache(self._new_segment)

    def read(self, lines: Iterator[str], size: int) -> Iterator[Segmentation]:
        while batch := [line.rstrip("\r\n") for line in islice(lines, max(1, size))]:
            tokens, _, said = self._transcriber.transcribe(batch)
            words = spoken(said, self._transcriber.phonetizer)
            contexts = self._syllabifier.contexts(words)
            colours = map(self._colour, [*words[1:], ""])
            segments = list(map(self._word, tokens, said, contexts, colours))
            for text, span in zip(batch, line_spans(tokens), strict=True):
                yield Segmentation(text=text, syllables=tuple(chain.from_iterable(segments[span])))

    def _segments(
        self, token: Token, said: str, context: Context, following: bool | None
    ) -> tuple[Segment, ...]:
        if token is PAUSE or token is LINE_END:
            return ()
        if reason := self._transcriber.rejection(token, said):
            return (Segment(word=token.text, reason=reason.text),)
        syllables = self._syllabifier.in_context(context)
        cuts = self._cutter.cut(syllables, following)
        return tuple(map(self._segment, [token.text] * len(cuts), syllables, cuts))

    def _new_segment(self, word: str, syllable: SyllableParts, cut: phonology.Cut) -> Segment:
        return Segment(
            word=word,
            phones=self._bases(syllable.codes),
            units=self._units(cut.units),
            reason=cut.reason,
        )
