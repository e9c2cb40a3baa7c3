"""What Sphinx refuses, after SphinxTrain's `verify_all.pl` and PocketSphinx's `dict.c`."""

import re
from pathlib import Path
from typing import NamedTuple

from lexgen.checker.built import has_model, splits_in
from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.lines import is_usable, read_lines
from lexgen.checker.sphinx_transcripts import check_transcripts
from lexgen.corpus.splits import TRAIN
from lexgen.export.transcript_files import in_split

_SILENCE_WORDS = ("<s>", "</s>", "<sil>")
_VARIANT = re.compile(r"(.+)\(.*\)")
_HELD_OUT = re.compile(r"(^|[-_.])(test|dev|eval)[0-9]*$")


class _Entry(NamedTuple):
    file: Path
    line: int
    phones: list[str]


def check(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """Check each dictionary of an etc folder, or of a folder that holds `etc`."""
    if built:
        own = {in_split("lexgen", name): name in ("", TRAIN) for name in splits_in(folder)}
        return _check_database(folder, "lexgen", own, log, is_trained=has_model(folder))
    checked = []
    for place in filter(Path.is_dir, (folder, folder / "etc")):
        parts = _stems(place, ".fileids", ".transcription")
        # A .dic alone may be a spare one, so it names a database only if nothing else does.
        names = (
            _stems(place, ".phone", ".filler")
            or _stems(place, ".dic")
            or sorted({part.removesuffix("_train").removesuffix("_test") for part in parts})
        )
        for name in names:
            if name == "extra" and (place / "extra.txt").is_file():
                continue  # Vosk's
            own = {
                part: part == name or not _HELD_OUT.search(part)
                for part in parts
                if len(names) == 1 or _owner(part, names) == name
            }
            checked += _check_database(place, name, own, log)
    return checked


def _stems(folder: Path, *suffixes: str) -> list[str]:
    files = (file for file in folder.iterdir() if not file.name.startswith("."))
    return sorted({file.stem for file in files if file.suffix in suffixes})


def _owner(part: str, names: list[str]) -> str | None:
    return max((name for name in names if f"{part}_".startswith(f"{name}_")), key=len, default=None)


def _check_database(
    folder: Path, name: str, parts: dict[str, bool], log: FaultLog, is_trained: bool = False
) -> list[str]:
    """`parts` says which are for training. A model that `is_trained` has all the list's phones."""
    dic, filler, phone_list = (folder / f"{name}.{end}" for end in ("dic", "filler", "phone"))
    listed = _read_phone_list(phone_list, log) if is_usable(phone_list, log) else None
    entries: dict[str, _Entry] = {}
    used: set[str] = set()
    usable = [file for file in (dic, filler) if is_usable(file, log)]
    for file in usable:
        used |= _read_dictionary(file, entries, listed, log)
    if filler in usable:
        for word in _SILENCE_WORDS:
            if word not in entries:
                log.add(filler, None, 'there is no entry for "{}"', "add it, as SIL", word)
    words = entries.keys() if len(usable) == 2 else None

    checked = [f"Sphinx dictionary in {dic}"]
    training = []
    for part, trains in parts.items():
        fileids, transcription = folder / f"{part}.fileids", folder / f"{part}.transcription"
        checked.append(f"Sphinx transcripts in {transcription}")
        said = check_transcripts(fileids, transcription, words, log, training=trains)
        if trains:
            training.append(said)

    if listed is not None and words is not None and not is_trained:
        trained = used
        if training and all(training):
            spoken = words & set[str]().union(*training)
            trained = set[str]().union(*(entries[word].phones for word in spoken))
        _check_coverage(phone_list, listed, used, trained, log)
    return checked


def _read_phone_list(file: Path, log: FaultLog) -> dict[str, int]:
    """Return each phone with its line."""
    listed: dict[str, int] = {}
    by_upper_case: dict[str, str] = {}
    for number, text in read_lines(file, log):
        phones = text.split()
        if len(phones) > 1:
            log.add(file, number, "the line holds more than one phone", "write one a line")
        for phone in phones:
            # Sphinx folds only ASCII letters.
            twin = by_upper_case.setdefault(_ascii_upper(phone), phone)
            if phone in listed:
                cause = 'the phone "{}" repeats line {}'
                log.add(file, number, cause, "delete it", phone, listed[phone])
            elif twin != phone:
                cause = 'the phones "{}" and "{}" differ only in case'
                remedy = "rename one, since Sphinx can be set to ignore case"
                log.add(file, number, cause, remedy, twin, phone)
            if phone.startswith("#"):
                cause = 'the phone "{}" is taken for a comment'
                log.add(file, number, cause, "rename it, with no # first", phone)
            listed.setdefault(phone, number)
    if "SIL" not in listed:
        log.add(file, None, "the phone SIL is not listed", "add it")
    return listed


def _ascii_upper(phone: str) -> str:
    return phone.encode().upper().decode()


def _read_dictionary(
    file: Path, entries: dict[str, _Entry], listed: dict[str, int] | None, log: FaultLog
) -> set[str]:
    """Add the words of a .dic or .filler to `entries`, and return the phones that it uses."""
    used: set[str] = set()
    is_filler = file.suffix == ".filler"
    for number, text in read_lines(file, log):
        if text.startswith(("##", ";;")):
            continue
        word, *phones = text.split()
        entry = _Entry(file, number, phones)
        _check_entry(word, entry, entries, is_filler, log)
        entries.setdefault(word, entry)
        if not used.issuperset(phones):
            for phone in sorted(set(phones) - used):
                if listed is not None and phone not in listed:
                    cause = 'the phone "{}" is not in the phone list'
                    log.add(file, number, cause, "add it to the .phone file", phone)
            used.update(phones)
    return used


def _check_entry(
    word: str, entry: _Entry, earlier: dict[str, _Entry], is_filler: bool, log: FaultLog
) -> None:
    file, number, phones = entry
    if not phones:
        log.add(file, number, *NO_PHONES, word)
    if (first := earlier.get(word)) is not None:
        cause = 'the headword "{}" repeats {}:{}'
        remedy = "delete it, or number the variants: word, word(2), word(3)"
        log.add(file, number, cause, remedy, word, first.file.name, first.line)
    if word[-1] == ")" and (variant := _VARIANT.fullmatch(word)) and variant[1] not in earlier:
        cause = '"{}" is taken for a variant, but "{}" does not come before it'
        remedy = "put the plain word first, or drop the brackets"
        log.add(file, number, cause, remedy, word, variant[1])
    if not is_filler:
        if word in _SILENCE_WORDS:
            log.add(file, number, 'the word "{}" is a filler', "keep it in .filler alone", word)
        return
    if word in _SILENCE_WORDS and phones != ["SIL"]:
        log.add(file, number, 'the word "{}" is not SIL', "give it that one phone", word)
    for phone in phones:
        if phone != _ascii_upper(phone):
            cause = 'the filler phone "{}" is not upper case'
            log.add(file, number, cause, "write it like SIL or +SPN+", phone)


def _check_coverage(
    file: Path, listed: dict[str, int], used: set[str], trained: set[str], log: FaultLog
) -> None:
    for phone, number in listed.items():
        if phone not in used:
            log.add(file, number, 'the phone "{}" is in no entry', "delete it", phone)
        elif phone not in trained:
            cause = 'the phone "{}" is in no training transcript'
            remedy = "add speech that has it, or delete it and the entries that use it"
            log.add(file, number, cause, remedy, phone)
