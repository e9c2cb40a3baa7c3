"""The built-in corpus: `quran`, or `quran:` and ranges such as `2:1-20,112-114,juz30`."""

import re
from collections.abc import Iterator

from quran_text import Mushaf

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record
from lexgen.corpus.verses import Verse, verse_records
from lexgen.errors import LexgenError, refusal

GIVES_VERSES = True
_NUMBER = r"(\d{1,6})"
_PARTS = re.compile(rf"juz:?{_NUMBER}(?:-(?:juz)?{_NUMBER})?")
_SURAS = re.compile(rf"{_NUMBER}(?:-{_NUMBER})?")
_VERSES = re.compile(rf"{_NUMBER}:{_NUMBER}(?:-(?:{_NUMBER}:)?{_NUMBER})?")


def read(source: str, settings: ReaderSettings) -> Iterator[Record]:
    mushaf = Mushaf.hafs()
    ayahs = mushaf.ayahs
    ranges = source.partition(":")[2].split(",") if ":" in source else ["1-114"]
    chosen = {index for text in ranges for index in _indexes(mushaf, text.strip(), source)}
    basmala = ayahs[0].text
    verses = (
        Verse(
            ayah.surah.number,
            ayah.number,
            ayah.render(marks=True),
            ayah.index + 1,
            basmala if ayah.number == 1 and ayah.surah.number not in (1, 9) else "",
        )
        for ayah in map(ayahs.__getitem__, sorted(chosen))
    )
    return verse_records(verses, source, settings)


def _indexes(mushaf: Mushaf, text: str, source: str) -> range:
    def checked(number: str, what: str, most: int) -> int:
        if not 1 <= int(number) <= most:
            raise _no_range(source, f"there is no {what.format(int(number))}", f"1 to {most}")
        return int(number)

    def verse(sura: str, number: str | None) -> int:
        ayahs = mushaf.surah(checked(sura, "sura {}", 114)).ayahs
        what = f"verse {{}} in sura {int(sura)}"
        return int(ayahs[checked(number or str(len(ayahs)), what, len(ayahs)) - 1].index)

    if found := _PARTS.fullmatch(text):
        start, end = (mushaf.juz(checked(n or found[1], "juz' {}", 30)) for n in found.groups())
        first, last = start.ayahs[0].index, end.ayahs[-1].index
    elif found := _SURAS.fullmatch(text):
        first, last = verse(found[1], "1"), verse(found[2] or found[1], None)
    elif found := _VERSES.fullmatch(text):
        first, last = verse(found[1], found[2]), verse(found[3] or found[1], found[4] or found[2])
    else:
        raise _no_range(source, f'"{text}" is no range', "2, 2-5, 2:255, 2:1-20 or juz30")
    if first > last:
        raise _no_range(source, f'"{text}" ends before it starts', "its lower end first")
    return range(first, last + 1)


def _no_range(source: str, cause: str, choices: str) -> LexgenError:
    return refusal(source, None, cause, f"give {choices}")
