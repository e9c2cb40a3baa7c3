"""Verses as utterances, whichever edition they come from."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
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
    for run in _runs(verses, settings.join_verses):
        first, last = run[0], run[-1]
        text = " ".join(verse.text for verse in run)
        if first.basmala and settings.basmala == "separate":
            yield Record(first.basmala, first.line, _id(first.sura, 0))
        elif first.basmala and settings.basmala == "prefix":
            text = f"{first.basmala}. {text}"
        elif first.basmala:
            settings.notes.add(name, "--basmala omit left it off some first verses", 1)
        id = _id(first.sura, first.number)
        yield Record(
            text, first.line, id if first is last else f"{id}-{_id(last.sura, last.number)}"
        )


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


def _runs(verses: Iterable[Verse], join: bool) -> Iterator[list[Verse]]:
    run: list[Verse] = []
    for verse in verses:
        if run and not (join and (verse.sura, verse.number - 1) == run[-1][:2]):
            yield run
            run = []
        run.append(verse)
    if run:
        yield run
