"""Text to sub-syllable units."""

from collections.abc import Iterable, Iterator, Mapping

from lexgen.choices import CHOICES
from lexgen.files.paths import StrPath
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.g2p.units import Segmentation, Unit, UnitSegmenter, inventory_of
from lexgen.loader.load import load_pack


def unit_inventory(
    *,
    extend: Iterable[str] = (),
    pack: StrPath = "msa",
    pack_options: Mapping[str, str] | None = None,
) -> list[Unit]:
    """Every unit that would have to be recorded. `extend` takes `syllables` and `heavy`."""
    return inventory_of(load_pack(pack, pack_options), extend)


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
    asked = None if guess == CHOICES["guess"][0] else guess  # the default is no request to guess
    g2p = load_g2p(G2POptions(pack, pack_options, deepest, pause=pause, guess=asked))
    texts = iter(lines.splitlines() if isinstance(lines, str) else lines)
    return UnitSegmenter(g2p.transcriber, extend).read(texts, batch)
