"""Arabic pronunciation dictionaries for speech recognisers.

The names of `__all__` are the public interface; everything in the subpackages may change.
"""

from importlib import import_module

from lexgen.version import VERSION

__version__ = VERSION

# Each is imported on first use, so that a command loads only what it needs. Type checkers read
# the same names in __init__.pyi.
_HOMES = {
    "api.analyze": "analyze analyze_lines",
    "api.build": "build",
    "api.build_summary": "BuildSummary",
    "api.check": "check",
    "api.diacritize": "diacritize diacritize_lines",
    "api.diff": "diff",
    "api.explain": "explain",
    "api.fst": "FstSummary fst",
    "api.generate": "generate",
    "api.pack": "list_packs new_pack",
    "api.pack_test": "check_pack score_pack",
    "api.phonetize": "phonetize phonetize_lines",
    "api.refine": "RefineSummary refine",
    "api.select": "select",
    "api.spell": "spell spell_lines",
    "api.stats": "measure",
    "api.units": "unit_inventory units",
    "arabic.analyses": "Analysis AnalyzedWord",
    "checker": "CheckResult",
    "checker.comparison": "DictionaryDiff",
    "errors": "LexgenError",
    "g2p.examples": "PackResult",
    "g2p.explanation": "Explanation",
    "g2p.scoring": "PackScore",
    "g2p.transcription": "Pronunciation Syllable Transcription",
    "g2p.units": "Segmentation Unit",
    "p2g.lines": "SpelledLine",
    "stats.frequencies": "Statistics",
    "stats.selection": "Selection",
}
_MODULES = {name: module for module, names in _HOMES.items() for name in names.split()}
__all__ = sorted(_MODULES)  # noqa: PLE0605


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'lexgen' has no attribute {name!r}")
    return getattr(import_module(f"lexgen.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
