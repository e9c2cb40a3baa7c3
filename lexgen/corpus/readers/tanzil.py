"""The Qur'an as Tanzil publishes it: `sura|aya|text` lines, all its verses in order, or XML."""

import re
from collections.abc import Iterator
from xml.parsers import expat

from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.corpus.verses import WARSH_VERSES, Verse, letters_of, verse_records, with_basmala_apart
from lexgen.errors import refusal

GIVES_VERSES = True
_NUMBERED = re.compile(r"\s*(\d{1,3})\|(\d{1,3})\|([^|]*)")


def accepts(document: Document) -> bool:
    lines = [line for line in document.first_lines if not line.startswith("#")]
    is_numbered = bool(lines) and all(map(_NUMBERED.fullmatch, lines[:20]))
    return is_numbered or _is_xml(lines) or _is_whole_mushaf(lines) or _is_whole_warsh(lines)


def read(document: Document) -> Iterator[Record]:
    lines = [line for line in document.first_lines if not line.startswith("#")]
    if _is_xml(lines):
        verses = _xml(document)
    else:
        records = (r for r in document.records() if not r.text.lstrip().startswith("#"))
        number = _in_order if _is_whole_mushaf(lines) else _numbered
        number = _in_order_of_warsh if _is_whole_warsh(lines) else number
        verses = map(with_basmala_apart, number(records, document.name))
    return verse_records(verses, document.name, document.settings)


def _is_xml(lines: list[str]) -> bool:
    return bool(lines) and lines[0].startswith("<") and any("<aya " in line for line in lines)


def _is_whole_mushaf(lines: list[str]) -> bool:
    """It opens with al-Fatiha's seven verses and goes on through al-Baqarah, with no numbers."""
    if len(lines) < 300 or "|" in lines[0]:
        return False
    first, eighth, next_sura = (letters_of(lines[index].split()) for index in (0, 7, 293))
    return first.startswith("بسم") and eighth.endswith("الم") and next_sura.endswith("الم")


def _is_whole_warsh(lines: list[str]) -> bool:
    """There the basmala is no verse, and al-Baqarah has a verse fewer."""
    if len(lines) < 300 or not letters_of(lines[0].split()).startswith("الحمد"):
        return False
    starts = (letters_of(lines[index].split()) for index in (7, 292))
    return not lines[0][0].isascii() and all(re.match("[اأ]لم ", start) for start in starts)


def _numbered(records: Iterator[Record], name: str) -> Iterator[Verse]:
    for record in records:
        if not (found := _NUMBERED.fullmatch(record.text)):
            raise refusal(name, record.line, "this is not sura|aya|text", "mend or remove it")
        yield Verse(int(found[1]), int(found[2]), found[3], record.line)


def _in_order(records: Iterator[Record], name: str) -> Iterator[Verse]:
    from quran_text import Mushaf

    ayahs = iter(Mushaf.hafs().ayahs)
    for record in records:
        ayah = next(ayahs, None)
        # A line too many or too few would give every later verse a wrong id.
        size = len(record.text.split())
        if ayah is None or not len(ayah) / 2 <= size <= 2 * len(ayah) + 8:
            cause = "the lines no longer follow the Qur'an's verses"
            raise refusal(name, record.line, cause, "mend the file, or give --reader text")
        yield Verse(ayah.surah.number, ayah.number, record.text, record.line)


def _in_order_of_warsh(records: Iterator[Record], name: str) -> Iterator[Verse]:
    places = (
        (sura, number) for sura, size in enumerate(WARSH_VERSES, 1) for number in range(1, size + 1)
    )
    line = 0
    for record in records:
        sura, number = next(places, (0, 0))
        printed, line = re.search(r"\d{1,3}", record.text), record.line
        if not sura or (printed and int(printed[0]) != number):
            break
        yield Verse(sura, number, record.text, line)
    else:
        # With no numbers, only a sura's end shows that no line is missing.
        if printed or number == WARSH_VERSES[sura - 1]:
            return
    cause = "the lines do not follow the verses of Warsh"
    raise refusal(name, line, cause, "mend the file, or give --reader text")


def _xml(document: Document) -> Iterator[Verse]:
    parser = expat.ParserCreate("utf-8")
    verses: list[Verse] = []
    sura = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal sura
        if tag == "sura":
            sura = int(attributes["index"])
        elif tag == "aya":
            number, text = int(attributes["index"]), attributes["text"]
            basmala = attributes.get("bismillah", "")
            verses.append(Verse(sura, number, text, parser.CurrentLineNumber, basmala))

    def entity(*_: object) -> None:
        raise ValueError("it declares an entity")

    parser.StartElementHandler, parser.EntityDeclHandler = start, entity
    try:
        for line in document.lines():
            parser.Parse(f"{line}\n".encode())
            yield from verses
            verses.clear()
        parser.Parse(b"", True)
    except (expat.ExpatError, KeyError, ValueError) as error:
        cause = f"this is not Tanzil's XML ({error})"
        raise refusal(document.name, parser.CurrentLineNumber, cause, "fetch it again") from None
