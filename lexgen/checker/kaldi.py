"""What Kaldi refuses, after `validate_dict_dir.pl`, `validate_text.pl`, `validate_data_dir.sh`."""

from pathlib import Path

from lexgen.checker.built import splits_in
from lexgen.checker.faults import FaultLog
from lexgen.checker.kaldi_data import check_data
from lexgen.checker.kaldi_lexicons import LEXICONS, KaldiEntries, check_lexicons
from lexgen.checker.kaldi_phones import PHONE_LISTS, check_phones
from lexgen.checker.lines import is_usable, read_lines

_BANNED_IN_TEXT = frozenset({"<s>", "</s>", "#0"})
_UNKNOWN_NAMES = frozenset({"unk", "unknown", "oov", "spoken_noise"})


def check(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """Check a dict folder, or a folder that holds `dict`, and a `text` or `data` beside either."""
    places = [folder / "dict"] if built else list(filter(_is_dict, (folder / "dict", folder)))
    if not places:
        return []
    dictionary = places[0]
    phones, silences = check_phones(dictionary, built, log)
    lexicons = check_lexicons(dictionary, phones, built, log)
    checked = [f"Kaldi dictionary in {dictionary}"]
    words = set(next(iter(lexicons.values())).words) if lexicons else None
    has_text = "" in splits_in(folder) if built else (folder / "text").is_file()
    if (built or has_text) and lexicons:
        file, entries = next(iter(lexicons.items()))
        if "<unk>" not in entries.words and (built or not _has_unknown_word(entries, silences)):
            log.add(file, None, "there is no entry for the unknown word", 'add "<unk> SPN"')
    alone = [folder / "data" / name / "text" for name in splits_in(folder) if name] if built else []
    for text in [folder / "text"] * has_text + [
        own for own in alone if not own.with_name("utt2spk").exists()
    ]:
        checked.append(f"Kaldi transcripts in {text}")
        if is_usable(text, log):
            check_text(text, words, log)
    for data in sorted(path.parent for path in folder.glob("data/*/utt2spk")):
        checked.append(f"Kaldi data folder in {data}")
        if (data / "text").is_file():
            check_text(data / "text", words, log)
        check_data(data, log)
    return checked


def _is_dict(folder: Path) -> bool:
    """k2 has a lexicon.txt too, but no lists of phones."""
    names = PHONE_LISTS if is_k2(folder) else (*LEXICONS, *PHONE_LISTS)
    return any((folder / name).exists() for name in names)


def is_k2(folder: Path) -> bool:
    return any((folder / name).exists() for name in ("tokens.txt", "lexicon_disambig.txt"))


def _has_unknown_word(entries: KaldiEntries, silences: set[str]) -> bool:
    """A recipe may give `prepare_lang.sh` any word, so go by its name or its sound."""
    names = (word.strip("<>[]!").lower() for word in entries.words)
    return not (silences.isdisjoint(entries.phones) and _UNKNOWN_NAMES.isdisjoint(names))


def check_text(file: Path, words: set[str] | None, log: FaultLog) -> None:
    settled = (words or set()) - _BANNED_IN_TEXT
    previous = ""
    for number, text in read_lines(file, log):
        name, *tokens = text.split()
        if name == previous:
            log.add(file, number, 'the id "{}" is repeated', "give each utterance its own", name)
        elif name < previous:  # Code points sort as their UTF-8 bytes do.
            cause = 'the id "{}" is out of order after "{}"'
            log.add(file, number, cause, "sort the file with LC_ALL=C sort", name, previous)
        previous = name
        if settled.issuperset(tokens):
            continue
        for token in tokens:
            if token in settled:
                continue
            settled.add(token)
            if token in _BANNED_IN_TEXT:
                log.add(file, number, 'the word "{}" is reserved', "remove it", token)
            elif words is not None:
                remedy = "add it, or write the unknown word in its place"
                log.add(file, number, 'the word "{}" is not in the lexicon', remedy, token)
