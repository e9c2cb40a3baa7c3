"""Verses as utterances, whichever edition they come from."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record

_WASL = "\N{ARABIC LETTER ALEF WASLA}"
# Signs of recitation, open tanwin, and a madd sign or a dagger that stands on its own.
_RECITATION_SIGN = re.compile("[\u06df-\u06e8\u06ed\u08f0-\u08f2\u0653]|\u0640\u0670")
_PLAIN_ARTICLE = re.compile(r"(?<!\S)ال[\u0652\u062a-\u0646]")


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
        text = " ".join(record.text for record in (first, *rest))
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


def is_uthmani(texts: Sequence[str]) -> bool:
    """A typist's wasl signs, or a verse that a book quotes, do not make the text a mushaf."""
    text = " ".join(texts)
    signs = len(_RECITATION_SIGN.findall(text))
    evidence = signs + text.count(_WASL)
    plain = len(_PLAIN_ARTICLE.findall(text))
    is_marked = signs > 0 or text.count(_WASL) + text.count("\u0670") >= 10
    return is_marked and evidence >= len(text.split()) / 10 and plain <= evidence / 20


def _id(sura: int, number: int) -> str:
    return f"{sura:03d}{number:03d}"
