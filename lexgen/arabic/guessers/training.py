"""The files from which a guesser learns: a user's vowelled text, and their corrections."""

import os
import re
import warnings
from collections.abc import Callable, Iterable

from lexgen.arabic.guessers.learning import WordCounts, is_vowelled
from lexgen.arabic.guessers.readings import Readings
from lexgen.arabic.morphology.script import is_arabic, loose
from lexgen.arabic.written_words import phrases, repaired
from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.side_tables import read_table
from lexgen.errors import LexgenWarning, refusal
from lexgen.files.paths import StrPath
from lexgen.text.letters import bare

_HEADER = re.compile(r"# lexgen corrections ([0-9][0-9.]*)\s*")
_VERSION = "1"
_COLUMNS = {
    "word": "word typed headword bare الكلمة كلمة الخطأ الكلمةغيرالمشكولة",
    "reading": "correction corrected reading readings vowelled vocalized diacritized التصحيح"
    " الصواب الكلمةالمشكولة التشكيل المشكولة الضبط القراءة النطق",
    "guess": "guess",  # of a review.tsv
}
_SEPARATORS = re.compile(r'[\s,;،؛|"]+')


def count_words(sources: Iterable[StrPath], readings: Readings) -> WordCounts:
    learn_from(sources, (counts := WordCounts(readings)).add)
    return counts


def learn_from(sources: Iterable[StrPath], add: Callable[[Iterable[list[str]]], int]) -> None:
    """`add` is given each source's phrases, and says how many vowelled words they held."""
    for source in sources:
        corpus = open_corpus(source, ReaderSettings())
        found = (phrase for utterance in corpus for phrase in phrases(utterance.text))
        if not add([word.word for word in phrase] for phrase in found):
            remedy = "give --learn-from Arabic text that has its vowel marks"
            raise refusal(os.fspath(source), None, "it holds no vowelled words", remedy)


def read_corrections(path: StrPath) -> dict[str, list[str]]:
    """A line is a vowelled word, or a word as it is typed followed by its vowelled readings."""
    found: dict[str, list[str]] = {}
    table = read_table(path, _COLUMNS)
    for number, line in enumerate(table.lines, 1):
        if (header := _HEADER.fullmatch(line)) and header[1] != _VERSION:
            cause = f"this lexgen reads version {_VERSION} of the corrections format"
            raise refusal(os.fspath(path), number, cause, "upgrade lexgen")
    for number, cells in table.rows:
        has_columns = table.header is not None and None not in table.places[:2]
        if has_columns and not cells[1]:
            continue  # a word that is still to be corrected
        if has_columns and cells[1] == cells[2] and correction_fault(*cells[:2]):
            continue  # it approves how a glued or stretched word was mended
        line = " ".join(cells[:2] if table.header else cells)
        words = list(filter(None, map(repaired, _SEPARATORS.split(line.partition("#")[0]))))
        is_typed = len(words) > 1 and not is_vowelled(words[0])
        for reading in words[is_typed:]:
            if fault := correction_fault(words[0], reading):
                raise refusal(os.fspath(path), number, *fault)
            readings = found.setdefault(bare(words[0]), [])
            if reading not in readings:
                readings.append(reading)
    if table.header and table.places[2] is not None and not found:
        message = f'{os.fspath(path)} corrects no word; type readings in its column "correction"'
        warnings.warn(message, LexgenWarning, stacklevel=2)
    return found


def correction_fault(typed: str, reading: str) -> tuple[str, str] | None:
    for word in typed, reading:
        if not is_arabic(word):
            return f'"{word[:60]}" is not an Arabic word', "start a comment or a heading with #"
    if loose(reading) != loose(typed):
        cause = f'"{reading[:60]}" has other letters than "{typed[:60]}"'
        remedy = "start a heading with #, and give one word a line"
        return cause, f"{remedy}; a reading adds marks, and may restore a hamza, ة or ي"
    if not is_vowelled(reading):
        cause = f'"{reading[:60]}" has too few vowel marks, or marks that contradict each other'
        return cause, "give each consonant one vowel or a sukun"
    return None
