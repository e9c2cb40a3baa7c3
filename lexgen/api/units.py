"""Text to sub-syllable units."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice

from lexgen.api.choices import chosen
from lexgen.api.options import SpeechOptions, load_g2p
from lexgen.api.syllabifying import line_spans, spoken
from lexgen.errors import refusal
from lexgen.files.paths import StrPath
from lexgen.g2p.transcriber import Transcriber
from lexgen.loader.load import load_pack
from lexgen.loader.pack import Pack
from lexgen.phonology import units as phonology
from lexgen.phonology.syllables import Context, SyllableParts
from lexgen.text.tags import UNKNOWN_WORD
from lexgen.text.tokens import LINE_END, PAUSE, Token


@dataclass(frozen=True, slots=True, kw_only=True)
class Unit:
    name: str
    kind: str  # cx, z, y, yc, yc-, c, cv or cw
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


def unit_inventory(
    *,
    extend: Iterable[str] = (),
    pack: StrPath = "msa",
    pack_options: Mapping[str, str] | None = None,
) -> list[Unit]:
    """Every unit that would have to be recorded. `extend` takes `syllables` and `heavy`."""
    return [*map(_unit, _cutter(load_pack(pack, pack_options), extend).inventory)]


def units(
    lines: str | Iterable[str],
    *,
    extend: Iterable[str] = (),
    pack: StrPath = "msa",
    pack_options: Mapping[str, str] | None = None,
    pause: bool = True,
    guess: str = "morphology",
    batch: int = 5000,
) -> Iterator[Segmentation]:
    """Cut each line of a text, or any number of lines, into units."""
    deepest = list(load_pack(pack, pack_options).levels)[-1]
    options: SpeechOptions = {"pack": pack, "pack_options": pack_options or {}, "level": deepest}
    segmenter = _Segmenter(load_g2p(options | {"pause": pause, "guess": guess}).transcriber, extend)
    return segmenter.read(iter(lines.splitlines() if isinstance(lines, str) else lines), batch)


def _cutter(pack: Pack, extend: Iterable[str]) -> phonology.Cutter:
    names = extend.split(",") if isinstance(extend, str) else extend
    cutter = phonology.Cutter(pack.table, pack.phones, {chosen("extend", name) for name in names})
    if not cutter.inventory:
        remedy = 'give each phone its class in a column "units" of phones.tsv'
        raise refusal(pack.name, None, "the pack has no sub-syllable units", remedy)
    return cutter


@cache
def _unit(unit: phonology.SubSyllable) -> Unit:
    return Unit(name=unit.name, **unit._asdict())


class _Segmenter:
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
            return (Segment(word=token.text, reason=reason),)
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
