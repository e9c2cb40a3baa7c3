"""The code behind each `grammar` that a pack can name."""

from collections.abc import Callable

from lexgen.arabic.language import Arabic
from lexgen.arabic.quran import Quran
from lexgen.loader.pack import Pack
from lexgen.text.language import NO_GRAMMAR, Language


def _dialect(pack: Pack) -> Language:
    from lexgen.arabic.dialects.language import Dialect

    return Dialect(pack)


_GRAMMARS: dict[str, Callable[[Pack], Language]] = {
    "arabic": Arabic,
    "dialect": _dialect,
    "quran": Quran,
    "none": lambda _: NO_GRAMMAR,
}


def language_of(pack: Pack) -> Language:
    return _GRAMMARS[pack.grammar.name](pack)
