"""Arabic pronunciation dictionaries for speech recognisers.

The names of `__all__` are the public interface; everything in the subpackages may change.
"""

from importlib import import_module

from lexgen.version import VERSION

__version__ = VERSION

# Each is imported on first use, so that a command loads only what it needs. Type checkers read
# the same names in __init__.pyi.
_HOMES = {
    "api.analyze": "Analysis AnalyzedWord analyze analyze_lines generate",
    "api.build": "BuildSummary build",
    "api.check": "CheckResult check",
    "api.diacritize": "diacritize diacritize_lines",
    "api.examples": "PackResult check_pack",
    "api.explain": "Explanation explain",
    "api.stats": "Statistics measure",
    "api.pack": "list_packs new_pack",
    "api.phonetize": "Pronunciation Syllable Transcription phonetize phonetize_lines",
    "api.scoring": "PackScore score_pack",
    "api.units": "Segmentation Unit unit_inventory units",
    "api.select": "Selection select",
    "api.spell": "SpelledLine spell spell_lines",
    "api.fst": "FstSummary fst",
    "errors": "LexgenError",
}
_MODULES = {name: module for module, names in _HOMES.items() for name in names.split()}
__all__ = sorted(_MODULES)  # noqa: PLE0605


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'lexgen' has no attribute {name!r}")
    return getattr(import_module(f"lexgen.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
