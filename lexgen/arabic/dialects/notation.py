"""The Latin letters in which a dialect's tables say words: see docs/packs/dialect-tables.md."""

import re
from itertools import product
from unicodedata import normalize

SAID_AS = "\N{DOUBLE OBLIQUE HYPHEN}"  # the letter before it has the sound of the one after it
SILENT = "\N{ARABIC SMALL HIGH ROUNDED ZERO}"

LETTER = dict(
    zip("'btvjHxdVrzscSDTZEgfqklmnhwyGčžṗṽẓ", "ءبتثجحخدذرزسشصضطظعغفقكلمنهويگچژپڤڟ", strict=True)
)
LATIN = {letter: sign for sign, letter in LETTER.items()} | dict.fromkeys("أإؤئ", "'") | {"ڨ": "G"}
CONSONANTS = "".join(LETTER)
SHORT, LONG = "aiu", "AIUeoO"
VOWELS = f"{SHORT}{LONG}N"
SIGNS = f"{CONSONANTS}pPX{VOWELS}"
RADICALS = "12345"

_WRITTEN = str.maketrans(
    LETTER | dict(zip("AIUeoOpPXN", "ايويوهةةها", strict=True)) | dict.fromkeys(f"{SHORT}+-", None)
)
_DOUBLED = re.compile(f"([{CONSONANTS}{RADICALS}])\\1")
# The other ways to write a word's last sound, with how often each is met beside the usual one.
_LAST = {
    "A": {"ى": 1.0},
    "U": {"وا": 1.0},
    "I": {"ى": 0.02},
    "p": {"ه": 0.15},
    "P": {"ه": 0.05},
    "O": {"و": 0.1},
}
_KEY = str.maketrans(dict.fromkeys("أإؤئ", "ء") | {"آ": "ءا", "ٱ": "ا", "ڨ": "گ"})
_UNWRITTEN = re.compile(f"{SAID_AS}.|[{SILENT}\N{ARABIC LETTER SUPERSCRIPT ALEF}]")


def key_of(letters: str) -> str:
    """The letters by which a bare word is looked up: every hamza alike."""
    return letters.translate(_KEY)


def letters_of(said: str) -> str:
    """The usual spelling of a word's middle. Digits stay."""
    return _DOUBLED.sub(r"\1", said).translate(_WRITTEN)


def spellings(said: str, is_first: bool, is_last: bool) -> dict[str, float]:
    """The keys of a part of a word, with how often each is met beside the usual one."""
    letters = letters_of(said)
    starts, ends = {"": 1.0}, {"": 1.0}
    if is_first and said and said[0] in f"'{VOWELS}":
        starts = {"ا": 1.0, "ء": 1.0}
        letters = letters[said[0] in "'A" :]
        if said.startswith(("A", "'A")):
            starts, letters = {"ا": 0.5, "ءا": 1.0}, letters[said[0] == "'" :]
    if is_last and letters and said[-1] in _LAST:
        ends, letters = {letters[-1]: 1.0} | _LAST[said[-1]], letters[:-1]
    return {a + letters + b: starts[a] * ends[b] for a, b in product(starts, ends)}


def as_listed(said: str) -> str:
    """A noun as words.tsv has it, with `ap` for the feminine ending however that is said."""
    return f"{said[:-2]}ap" if said.endswith("ip") else said


def as_written(reading: str) -> str:
    """A reading with its vowel marks alone."""
    return normalize("NFC", _UNWRITTEN.sub("", reading))
