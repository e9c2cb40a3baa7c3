"""What HTK refuses or misreads, after `HDict.c`, `HLabel.c` and the HTK Book."""

import re
from pathlib import Path

from lexgen.checker.built import transcripts
from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.lines import is_present, is_usable, read_lines
from lexgen.export.htk import MAX_BYTES, NUMERIC

_STRING = re.compile(r"""(["'])((?:\\.|(?!\1)[^\\])*+)\1|(?!["'])((?:\\.|[^\s\\])++)(?!\S)|(\S+)""")
_ESCAPE = re.compile(rb"\\([0-3][0-7]{2}|.)")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def check(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """Check a folder with the tutorial's names: `dict`, `monophones`, `words.mlf`, `phones.mlf`."""
    file = folder / "dict"
    if not (built or file.is_file()):
        return []
    monophones = folder / "monophones"
    models = _read_list(monophones, log) if is_present(monophones, built, log) else None
    words = _read_dictionary(file, models, log) if is_usable(file, log) else None
    if is_present(folder / "wlist", built, log):
        for word in sorted(_read_list(folder / "wlist", log) - words if words else ()):
            log.add(folder / "wlist", None, 'the word "{}" is not in dict', "add it there", word)
    checked = [f"HTK dictionary in {file}"]
    for name, known, home in ("words.mlf", words, "dict"), ("phones.mlf", models, "monophones"):
        for labels in transcripts(folder / name, built):
            if is_present(labels, built, log):
                checked.append(f"HTK labels in {labels}")
                _check_labels(labels, known, home, log)
    return checked


def _strings(text: str, file: Path, line: int, log: FaultLog) -> list[str]:
    """The line's names as HTK's ReadString gives them."""
    if not re.search(r"""["'\\]""", text):
        return text.split()
    strings = []
    for _, quoted, plain, broken in _STRING.findall(text):
        if broken:
            cause = '"{}" opens a quotation or an escape that does not end'
            log.add(file, line, cause, "put a backslash before the quote or backslash", broken)
        data = _ESCAPE.sub(_unescaped, (quoted or plain).encode()) or broken.encode()
        strings.append(data.decode(errors="replace"))
    return strings


def _unescaped(escape: re.Match[bytes]) -> bytes:
    return bytes([int(escape[1], 8)]) if len(escape[1]) == 3 else escape[1]


def _read_list(file: Path, log: FaultLog) -> set[str]:
    names: set[str] = set()
    for number, text in read_lines(file, log):
        if (name := _strings(text, file, number, log)[0]) in names:
            log.add(file, number, '"{}" is repeated', "delete it", name)
        names.add(name)
    return names


def _read_dictionary(file: Path, models: set[str] | None, log: FaultLog) -> set[str]:
    words: set[str] = set()
    seen: set[str] = set()
    previous = ""
    for number, text in read_lines(file, log):
        if text.startswith("#"):
            continue
        word, *phones = _strings(text, file, number, log)
        if phones and phones[0].startswith("[") and phones[0].endswith("]"):
            del phones[0]
        if phones and _NUMBER.match(phones[0]):
            figure = phones.pop(0)
            if not (_NUMBER.fullmatch(figure) and 0 < float(figure) <= 1):
                cause = '"{}" is taken for a probability, and is not in (0, 1]'
                log.add(file, number, cause, "mend it, or rename the phone", figure)
        if not phones and not word.startswith("!"):  # as in !NULL and !ENTER
            log.add(file, number, *NO_PHONES, word)
        if word < previous:
            cause = 'the word "{}" is out of order after "{}"'
            log.add(file, number, cause, "sort the entries by their bytes", word, previous)
        if len(word.encode()) > MAX_BYTES:
            log.add(file, number, '"{}" is longer than {} bytes', "shorten it", word, MAX_BYTES)
        for phone in sorted(set(phones) - seen):
            if "-" in phone or "+" in phone:
                log.add(file, number, 'the phone "{}" is taken for a triphone', "rename it", phone)
            elif models is not None and phone not in models:
                log.add(file, number, 'the phone "{}" is not in monophones', "add it", phone)
        seen.update(phones)
        words.add(previous := word)
    return words


def _check_labels(file: Path, known: set[str] | None, home: str, log: FaultLog) -> None:
    lines = read_lines(file, log)
    if next(lines, (1, ""))[1].strip() != "#!MLF!#":
        log.add(file, 1, "the first line is not #!MLF!#", "add it")
    patterns: set[str] = set()
    settled = {"///"}  # which parts alternatives
    is_open = False
    for number, text in lines:
        if not is_open:
            if not re.match(r'\s*"[^"]+"', text):
                log.add(file, number, '"{}" is no pattern', 'write it as "*/name.lab"', text)
            elif text in patterns:
                log.add(file, number, "the pattern {} is repeated", "give each its own", text)
            patterns.add(text)
            is_open = not re.search(r'"\s*[-=]>', text)  # or else it names a folder to search
        elif text == ".":
            is_open = False
        elif text not in settled:
            fields = text.split()
            times = next((n for n, f in enumerate(fields) if not NUMERIC.fullmatch(f)), None)
            if times is None:
                log.add(file, number, 'the label "{}" is taken for a time', "quote it", text)
                continue
            label = _strings(" ".join(fields[times:]), file, number, log)[0]
            if known is not None and label not in known:
                log.add(file, number, 'the label "{}" is not in {}', "add it there", label, home)
            if not times:
                settled.add(text)
    if is_open:
        log.add(file, None, "the last transcript does not end", "add a line with a full stop")
