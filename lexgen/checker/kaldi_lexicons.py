"""The three lexicons of a Kaldi dict folder, and `silprob.txt`."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.kaldi_phones import UNLISTED
from lexgen.checker.lines import is_usable, read_lines


class KaldiEntries(NamedTuple):
    """A lexicon, as a list for each column."""

    lines: list[int]
    words: list[str]
    phones: list[str]


class _Column(NamedTuple):
    """A number that must be above 0 and at most `limit`."""

    limit: float
    cause: str
    remedy: str


_PROBABILITY = _Column(1, 'the probability "{}" is not in (0, 1]', "never round one to 0")
_SILENCE = _Column(1, 'P(silence after) "{}" is not in (0, 1]', "keep it within 0.01 and 0.99")
_CORRECTION = _Column(math.inf, 'the correction "{}" is not above 0', "write 1 for no correction")

# The numbers between the word and its phones.
LEXICONS = {
    "lexicon.txt": (),
    "lexiconp.txt": (_PROBABILITY,),
    "lexiconp_silprob.txt": (_PROBABILITY, _SILENCE, _CORRECTION, _CORRECTION),
}
_SILPROB = {
    "<s>": _PROBABILITY,
    "</s>_s": _CORRECTION,
    "</s>_n": _CORRECTION,
    "overall": _PROBABILITY,
}
_RESERVED = frozenset({"<s>", "</s>", "<eps>", "#0"})
# Stricter than `float`, which also reads Arabic digits and "inf".
_NUMBER = re.compile(r"\+?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


def check_lexicons(
    folder: Path, phones: set[str] | None, built: bool, log: FaultLog
) -> dict[Path, KaldiEntries]:
    """Return the entries of each lexicon that could be read."""
    names = [name for name in LEXICONS if built or (folder / name).exists()]
    if "lexicon.txt" not in names and "lexiconp.txt" not in names:
        names.insert(0, "lexicon.txt")
    files = [folder / name for name in names]
    sound_phones: dict[str, str] = {}
    lexicons = {
        file: _read_lexicon(file, phones, sound_phones, log)
        for file in files
        if is_usable(file, log)
    }
    for first, second in pairwise(lexicons):
        _compare(first, lexicons[first], second, lexicons[second], log)
    if "lexiconp_silprob.txt" in names and is_usable(folder / "silprob.txt", log):
        _check_silprob(folder / "silprob.txt", log)
    return lexicons


def _read_lexicon(
    file: Path, listed: set[str] | None, sound_phones: dict[str, str], log: FaultLog
) -> KaldiEntries:
    """The lexicons repeat each other, so `sound_phones` keeps the pronunciations found sound."""
    columns = LEXICONS[file.name]
    width = 1 + len(columns)
    lines, words, said = entries = KaldiEntries([], [], [])
    first_lines: dict[str, int] = {}
    sound_numbers: set[tuple[str, ...]] = set()
    for number, text in read_lines(file, log):
        word, *numbers = text.split(None, width)
        written = numbers.pop() if len(numbers) == width else ""
        if (first := first_lines.setdefault(text, number)) != number:
            log.add(file, number, 'the entry for "{}" repeats line {}', "delete it", word, first)
        if word in _RESERVED:
            log.add(file, number, 'the word "{}" is reserved', "delete the entry", word)
        if numbers and tuple(numbers) not in sound_numbers:
            pairs = zip(numbers, columns, strict=False)
            verdicts = [_check_number(value, column, file, number, log) for value, column in pairs]
            if all(verdicts):
                sound_numbers.add(tuple(numbers))
        if (spaced := sound_phones.get(written)) is None:
            phones = written.split()
            spaced = " ".join(phones)
            if not phones:
                log.add(file, number, *NO_PHONES, word)
            elif listed is None or listed.issuperset(phones):
                sound_phones[written] = spaced
            else:
                for phone in sorted(set(phones) - listed):
                    log.add(file, number, *UNLISTED, phone)
        lines.append(number)
        words.append(word)
        said.append(spaced)
    return entries


def _check_number(value: str, column: _Column, file: Path, line: int, log: FaultLog) -> bool:
    if _NUMBER.fullmatch(value) and 0 < float(value) <= column.limit:
        return True
    log.add(file, line, column.cause, column.remedy, value)
    return False


def _compare(
    model: Path, wanted: KaldiEntries, file: Path, entries: KaldiEntries, log: FaultLog
) -> None:
    """Name only the first difference: after a lost line, every later one differs too."""
    if (wanted.words, wanted.phones) == (entries.words, entries.phones):
        return
    remedy = "give the lexicons the same words and phones in the same order"
    for (their_line, *theirs), (line, *own) in zip(_rows(wanted), _rows(entries), strict=False):
        if theirs != own:
            cause = 'the entry for "{}" differs from {}:{}'
            log.add(file, line, cause, remedy, own[0], model.name, their_line)
            return
    counts = len(entries.words), model.name, len(wanted.words)
    log.add(file, None, "the file has {} entries but {} has {}", remedy, *counts)


def _rows(entries: KaldiEntries) -> Iterator[tuple[int, str, str]]:
    return zip(entries.lines, entries.words, entries.phones, strict=True)


def _check_silprob(file: Path, log: FaultLog) -> None:
    remedy = "write one line each for <s>, </s>_s, </s>_n and overall, with one number"
    absent = dict(_SILPROB)
    for number, text in read_lines(file, log):
        name, *values = text.split()
        absent.pop(name, None)
        if name in _SILPROB and len(values) == 1:
            _check_number(values[0], _SILPROB[name], file, number, log)
        else:
            log.add(file, number, 'the line "{}" is unexpected', remedy, text)
    for name in absent:
        log.add(file, None, 'there is no line for "{}"', remedy, name)
