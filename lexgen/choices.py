"""The values that each option takes; the first is its default. Imports nothing slow."""

from collections.abc import Iterable

from lexgen.errors import LexgenError

CHOICES = {
    "level": ("phoneme", "allophone"),
    "style": ("careful", "spoken"),
    "alphabet": ("ipa", "arpabet", "xsampa", "buckwalter", "code"),
    "geminates": ("doubled", "single"),
    "diphthongs": ("split", "merged"),
    "headwords": ("vowelled", "bare", "original"),
    "script": ("arabic", "buckwalter"),
    "variants": ("usual", "seen", "all"),
    "guess": ("morphology", "neural", "none"),
    "latin": ("english", "french", "reject"),
    "basmala": ("omit", "separate", "prefix"),
    "extend": ("syllables", "heavy"),
}
# What `stats` counts and `select` covers.
TABLES = (
    "phonemes",
    "allophones",
    "classes",
    "syllable-types",
    "syllables",
    "diphones",
    "triphones",
    "units",
)
COVERABLE = tuple(table for table in TABLES if table != "classes")


def chosen(option: str, value: str | None, default: str = "") -> str:
    values = CHOICES[option]
    if value is not None and value not in values:
        raise LexgenError(f"{option} cannot be {value!r}; choose one of {', '.join(values)}")
    return value or default or values[0]


def listed_names(given: Iterable[str]) -> list[str]:
    """An argument that takes several names takes them with commas between them too."""
    return given.split(",") if isinstance(given, str) else list(given)


def extensions(given: Iterable[str]) -> set[str]:
    """The kinds of sub-syllable unit that are added to the least inventory."""
    return {chosen("extend", name) for name in listed_names(given)}
