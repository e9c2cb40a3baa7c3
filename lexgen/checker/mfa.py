"""What MFA refuses or misreads, after its `parse_dictionary_file` and `SimpleTokenizer`."""

import re
import unicodedata
from pathlib import Path

from lexgen.checker.built import transcripts
from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.kaldi import check_text
from lexgen.checker.lines import is_usable, read_lines
from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import LexgenError
from lexgen.export.mfa import BREAKS

_PROBABILITY = re.compile(r"(?:\d+\.\d+|1)\b")
_OTHER_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_BREAK = re.compile(rf"[\s{BREAKS}]+")
_BRACKETED = re.compile(r"[<\[{(].*[>\]})]")  # MFA has a word of its own for any of these


def check(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """Check each `.dict`, and the transcripts of a `corpus` folder beside it."""
    files = [folder / "lexgen.dict"] if built else sorted(folder.glob("*.dict"))
    if not files:
        return []
    checked = [f"MFA dictionary in {file}" for file in files]
    usable = [file for file in files if is_usable(file, log)]
    words = {word for file in usable for word in _read_dictionary(file, log)}
    places = (transcripts(folder / name, built) for name in ("corpus", "text"))
    for corpus, text in zip(*places, strict=True):
        if corpus.is_dir():
            checked.append(f"MFA transcripts in {corpus}")
            if usable:
                _check_labs(corpus, words, log)
        elif built and is_usable(text if text.exists() else corpus, log):
            checked.append(f"MFA transcripts in {text}")
            check_text(text, words | {"<unk>"} if usable else None, log)
    return checked


def _normalised(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()


def _read_dictionary(file: Path, log: FaultLog) -> set[str]:
    spellings: dict[str, str] = {}
    sound: set[tuple[str, ...]] = set()
    for number, text in read_lines(file, log):
        word, *phones = text.split()
        figures: list[str] = []
        while phones and len(figures) < 4 and _PROBABILITY.match(phones[0]):
            figures.append(phones.pop(0))
        if tuple(figures) not in sound and _are_sound(figures, file, number, log):
            sound.add(tuple(figures))
        if not phones:
            log.add(file, number, *NO_PHONES, word)
        elif _OTHER_NUMBER.fullmatch(phones[0]) and not phones[0].isdecimal():
            remedy = "write a number as digits, a point and digits"
            log.add(file, number, '"{}" is taken for a phone', remedy, phones[0])
        elif "\t" in text and len(text.rpartition("\t")[2].split()) > len(phones):
            log.add(file, number, 'the phone "{}" is taken for a number', "rename it", figures[-1])
        name = _normalised(word)
        twin = spellings.setdefault(name, word)
        if _BREAK.search(name) and not _BRACKETED.fullmatch(name):
            cause = 'no transcript can reach "{}", since MFA cuts words at punctuation'
            log.add(file, number, cause, "spell it with letters alone", word)
        elif unicodedata.normalize("NFKC", twin) != unicodedata.normalize("NFKC", word):
            cause = 'the words "{}" and "{}" differ only in case, which MFA ignores'
            log.add(file, number, cause, "spell one differently", twin, word)
    return set(spellings)


def _are_sound(figures: list[str], file: Path, line: int, log: FaultLog) -> bool:
    for index, figure in enumerate(figures):
        is_number = _OTHER_NUMBER.fullmatch(figure)
        if (
            not is_number
            or (index == 0 and float(figure) == 0)
            or (index < 2 and float(figure) > 1)
        ):
            log.add(file, line, 'the probability "{}" is not in (0, 1]', "mend it", figure)
            return False
    return True


def _check_labs(corpus: Path, words: set[str], log: FaultLog) -> None:
    """MFA is lenient with a transcript's white space, so the rules for every file do not apply."""
    known = set(words)
    for file in sorted([*corpus.rglob("*.lab"), *corpus.rglob("*.TextGrid")]):
        try:
            text = file.read_bytes().decode() if file.suffix == ".lab" else _words_of_grid(file)
        except LexgenError as error:
            log.add(corpus, None, "{}", "save it again", error)
            continue
        except (OSError, UnicodeDecodeError):
            cause = "{} cannot be read as UTF-8 text"
            log.add(corpus, None, cause, "save it as such", file.relative_to(corpus))
            continue
        for word in _BREAK.split(_normalised(text)):
            if word and word not in known and not _BRACKETED.fullmatch(word):
                known.add(word)
                cause = 'the word "{}" of {} is not in the dictionary'
                log.add(corpus, None, cause, "add it", word, file.relative_to(corpus))


def _words_of_grid(file: Path) -> str:
    settings = ReaderSettings(reader="textgrid", buckwalter=False)
    return " ".join(utterance.text for utterance in open_corpus(file, settings))
