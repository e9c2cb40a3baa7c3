"""What is compared with what, and on which text."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Case:
    text: str  # vowelled, bare, growing, quran or warsh
    lexgen: str  # its arguments; the text's file follows them
    peers: tuple[str, ...]
    copies: int = 1
    others: tuple[tuple[str, str], ...] = ()  # names and arguments of more runs of lexgen


_BUILD = "build -j 1 --guess none -o out"
_DEEPER = (
    ("allophones", f"{_BUILD} --level allophone"),
    ("--syllables", "phonetize --guess none --syllables -i"),
    ("stats", "stats --guess none"),
)
_DIALECTS = tuple(
    (name, f"build -j 1 -o out --pack {name}-dialect")
    for name in ("levantine", "egyptian", "gulf", "moroccan")
)
_USUAL = {
    "vowelled": Case("vowelled", _BUILD, ("espeak-ng",)),
    "bare": Case("bare", "build -j 1 -o out", ("espeak-ng", "farahidi")),
    "quran": Case("quran", "phonetize --pack hafs -i", ("quranic-phonemizer",)),
    # As plain text, since the Qur'an's own reader refuses a second copy of the verses.
    "quran-build": Case("quran", "build -j 1 --pack hafs --reader text -o out", ("espeak-ng",)),
}
CASES = {
    **_USUAL,
    **{f"{name}-x10": replace(case, copies=10) for name, case in _USUAL.items()},
    "warsh": Case("warsh", "phonetize --pack warsh -i", ("quranic-phonemizer-warsh",)),
    "growing-x10": Case("growing", _BUILD, ("espeak-ng",), copies=10),
    "levels": Case("vowelled", _BUILD, (), others=_DEEPER),
    "dialects": Case("bare", "build -j 1 -o out", (), others=_DIALECTS),
}
