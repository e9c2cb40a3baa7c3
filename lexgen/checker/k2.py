"""What k2 refuses, after icefall's `prepare_lang.py` and `read_lexicon`."""

import re
from pathlib import Path

from lexgen.checker.built import transcripts
from lexgen.checker.decoders import is_flashlight
from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.kaldi import check_text, is_k2
from lexgen.checker.lines import is_present, is_usable, read_lines
from lexgen.export.k2 import ambiguous

_RESERVED = ("<eps>", "#0", "<s>", "</s>")
_MARK = re.compile(r"#[0-9]+")
_REMAKE = "make it again from lexicon.txt, with prepare_lang.py"

_Entries = dict[int, tuple[str, tuple[str, ...]]]


def check(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """Check a lang folder. All but `lexicon.txt` is made from it, so may be absent."""
    if not (built or (is_k2(folder) and not is_flashlight(folder))):
        return []
    checked = [f"k2 lexicon in {folder}"]
    if not is_usable(folder / "lexicon.txt", log):
        return checked
    entries = _read_lexicon(folder / "lexicon.txt", log)
    words = {word for word, _ in entries.values()}
    tokens = {phone for _, phones in entries.values() for phone in phones}
    if is_present(folder / "lexicon_disambig.txt", built, log):
        tokens |= _check_disambiguated(folder / "lexicon_disambig.txt", entries, log)
    if is_present(folder / "tokens.txt", built, log):
        _check_symbols(folder / "tokens.txt", tokens | {"#0"}, log)
    if is_present(folder / "words.txt", built, log):
        _check_symbols(folder / "words.txt", words.union(_RESERVED), log)
    for text in transcripts(folder / "text", built):
        if is_present(text, built, log):
            checked.append(f"k2 transcripts in {text}")
            check_text(text, words, log)
    return checked


def _entries(file: Path, log: FaultLog) -> _Entries:
    rows = ((number, text.split()) for number, text in read_lines(file, log))
    return {number: (fields[0], tuple(fields[1:])) for number, fields in rows}


def _read_lexicon(file: Path, log: FaultLog) -> _Entries:
    entries = _entries(file, log)
    phones_seen: set[str] = set()
    for number, (word, phones) in entries.items():
        if word in _RESERVED:
            log.add(file, number, 'the word "{}" is reserved', "delete the entry", word)
        if not phones:
            log.add(file, number, *NO_PHONES, word)
        for phone in sorted(set(phones) - phones_seen):
            if phone == "<eps>" or _MARK.fullmatch(phone):
                log.add(file, number, 'the phone "{}" is reserved', "rename it", phone)
            elif re.fullmatch(r"[0-9]*\.[0-9]+", phone):
                log.add(file, number, '"{}" is taken for a phone', "remove probabilities", phone)
        phones_seen.update(phones)
    # A lang of word pieces or characters has no silence, and shows itself by its blank.
    if "SIL" not in phones_seen and not _has_blank(file.with_name("tokens.txt")):
        log.add(file, None, "no entry uses SIL", 'add "!SIL SIL"')
    return entries


def _has_blank(tokens: Path) -> bool:
    if not tokens.is_file():
        return False
    with tokens.open("rb") as stream:
        return stream.read(5) == b"<blk>"


def _check_disambiguated(file: Path, entries: _Entries, log: FaultLog) -> set[str]:
    """Return the disambiguation symbols."""
    marked = _entries(file, log)
    marks = {p[-1] for _, p in marked.values() if p and _MARK.fullmatch(p[-1])}
    plain = [(w, p[:-1] if p and p[-1] in marks else p) for w, p in marked.values()]
    if sorted(plain) != sorted(entries.values()):
        log.add(file, None, "the entries differ from those of lexicon.txt", _REMAKE)
    unclear = ambiguous(phones for _, phones in marked.values() if phones)
    for number, (word, phones) in marked.items():
        if phones in unclear:
            cause = 'the phones of "{}" are the same as those of another entry, or start them'
            log.add(file, number, cause, _REMAKE, word)
    return marks


def _check_symbols(file: Path, needed: set[str], log: FaultLog) -> None:
    numbers: dict[str, int] = {}
    taken: set[int] = set()
    for line, text in read_lines(file, log):
        symbol, *rest = text.split()
        if len(rest) != 1 or not re.fullmatch("[0-9]{1,18}", rest[0]):
            log.add(file, line, 'the line "{}" is not a symbol and a number', _REMAKE, text)
            continue
        if symbol in numbers or int(rest[0]) in taken:
            log.add(file, line, 'the symbol "{}" or its number is repeated', _REMAKE, symbol)
        taken.add(numbers.setdefault(symbol, int(rest[0])))
    if numbers.get("<eps>", numbers.get("<blk>")) != 0:
        log.add(file, None, "<eps> is not number 0", _REMAKE)
    for symbol in sorted(needed - set(numbers) - {"<eps>"}):
        log.add(file, None, 'the symbol "{}" is missing', _REMAKE, symbol)
