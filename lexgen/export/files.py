"""What output formats share."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from lexgen.export.sorting import SortedLines
from lexgen.lexicon.arrays import Texts
from lexgen.lexicon.counting.spool import whole_lines
from lexgen.lexicon.model import Lexicon, Silence
from lexgen.text.tags import SILENCE


class Encoded(NamedTuple):
    """A file's bytes, in blocks."""

    blocks: Iterable[bytes]


class Link(NamedTuple):
    """A file that stands for one outside the build."""

    target: str


class KeptFile(NamedTuple):
    """A file of an earlier build, as it is."""

    source: Path


Files = dict[str, Iterable[str] | Encoded | Link | KeptFile]
"""The lines of each file, without their ends, by its path within the build."""

SILENCE_PHONE = SILENCE


def decimal(probability: float) -> str:
    """Never 0, which Kaldi refuses, and never with an exponent, which MFA takes for a phone."""
    text = f"{max(probability, 1e-6):.6f}".rstrip("0")
    return f"{text}0" if text.endswith(".") else text


def silence_columns(silence: Silence) -> list[str]:
    return [f"{value:.2f}" for value in silence]


def said_words(lexicon: Lexicon) -> Texts:
    """The headword for each number in the spool."""
    return lexicon.encoded_headwords[lexicon.columns.words[lexicon.said]]


def kaldi_text(lexicon: Lexicon, names: Texts | None = None) -> Encoded:
    """An id and its words on each line, sorted. `names` may stand for the headwords."""
    texts = lexicon.spool.texts(said_words(lexicon) if names is None else names, "{}", "\n")
    return Encoded(texts if lexicon.spool.is_sorted else _sorted(texts))


def _sorted(texts: Iterable[bytes]) -> Iterator[bytes]:
    yield from map(b"".join, SortedLines(whole_lines(texts)))
