"""Verses as utterances, whichever edition they come from."""

import unicodedata
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from lexgen.corpus.editions import HAFS, WARSH
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record

_WASL = "\N{ARABIC LETTER ALEF WASLA}"
BASMALA = {HAFS: "بِسْمِ ٱللَّهِ ٱلرَّحْمَٰنِ ٱلرَّحِيمِ", WARSH: "بِسْمِ اِ۬للَّهِ اِ۬لرَّحْمَٰنِ اِ۬لرَّحِيمِ"}
# Those of each sura, by the last count of Medina.
WARSH_VERSES = (
    7, 285, 200, 175, 122, 167, 206, 76, 130, 109, 121, 111, 44, 54, 99, 128, 110, 105, 99, 134,
    111, 76, 119, 62, 77, 226, 95, 88, 69, 59, 33, 30, 73, 54, 46, 82, 182, 86, 72, 84, 53, 50, 89,
    56, 36, 34, 39, 29, 18, 45, 60, 47, 61, 55, 77, 99, 28, 21, 24, 13, 14, 11, 11, 18, 12, 12, 31,
    52, 52, 44, 30, 28, 18, 55, 39, 31, 50, 40, 45, 42, 29, 19, 36, 25, 22, 17, 19, 26, 32, 20, 15,
    21, 11, 8, 8, 20, 5, 8, 9, 11, 10, 8, 3, 9, 5, 5, 6, 3, 6, 3, 5, 4, 5, 6,
)  # fmt: skip


class Verse(NamedTuple):
    sura: int
    number: int
    text: str
    line: int
    basmala: str = ""  # that which stands before it


def verse_records(verses: Iterable[Verse], name: str, settings: ReaderSettings) -> Iterator[Record]:
    for sura, number, text, line, basmala in verses:
        if basmala and settings.basmala == "separate":
            yield Record(basmala, line, _id(sura, 0))
        elif basmala and settings.basmala == "prefix":
            text = f"{basmala}. {text}"
        elif basmala:
            settings.notes.add(name, "--basmala omit left it off some first verses", 1)
        yield Record(text, line, _id(sura, number))


def joined_verses(records: Iterable[Record]) -> Iterator[Record]:
    """Each run of consecutive verses of a sura as one record. A basmala stays apart."""

    def run_of(numbered: tuple[int, Record]) -> tuple[int, bool]:
        place, record = numbered
        return int(record.id) - place, record.id.endswith("000")

    for _, numbered in groupby(enumerate(records), run_of):
        first, *rest = (record for _, record in numbered)
        text = " \N{ARABIC END OF AYAH} ".join(record.text for record in (first, *rest))
        yield first._replace(text=text, id=f"{first.id}-{rest[-1].id}") if rest else first


def with_basmala_apart(verse: Verse) -> Verse:
    """Tanzil's text files start a sura's first verse with it."""
    words = verse.text.split()
    if verse.number == 1 and len(words) > 4 and letters_of(words[:4]) == "بسم الله الرحمن الرحيم":
        return verse._replace(text=" ".join(words[4:]), basmala=" ".join(words[:4]))
    return verse


def letters_of(words: Iterable[str]) -> str:
    """Without any edition's marks and signs of recitation."""
    text = " ".join(words).replace(_WASL, "ا")
    return "".join(c for c in text if c == " " or unicodedata.category(c) == "Lo").strip()


def _id(sura: int, number: int) -> str:
    return f"{sura:03d}{number:03d}"
