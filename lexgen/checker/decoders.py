"""What Flashlight, Vosk and a reader of W3C lexicons refuse."""

from pathlib import Path
from xml.etree import ElementTree

from lexgen.checker.faults import NO_PHONES, FaultLog
from lexgen.checker.lines import is_usable, read_lines
from lexgen.export.flashlight import BLANK, WORD_END
from lexgen.export.pls import NAMESPACE

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


def is_flashlight(folder: Path) -> bool:
    """k2's files have the same names, but its tokens are numbered."""
    tokens = folder / "tokens.txt"
    return tokens.is_file() and WORD_END.encode() in tokens.read_bytes().splitlines()


def check_flashlight(folder: Path, built: bool, log: FaultLog) -> list[str]:
    if not (built or is_flashlight(folder)):
        return []
    lexicon, listed = folder / "lexicon.txt", folder / "tokens.txt"
    if all([is_usable(lexicon, log), is_usable(listed, log)]):
        tokens: set[str] = set()
        for number, text in read_lines(listed, log):
            for token in sorted(tokens.intersection(text.split())):
                log.add(listed, number, 'the token "{}" is repeated', "delete it", token)
            tokens.update(text.split())
        for token in sorted({BLANK, WORD_END} - tokens):
            log.add(listed, None, 'the token "{}" is missing', "add it", token)
        for number, text in read_lines(lexicon, log):
            word, *phones = text.split()
            if not set(phones) - {WORD_END}:
                log.add(lexicon, number, *NO_PHONES, word)
            for phone in sorted(set(phones) - tokens):
                log.add(lexicon, number, 'the phone "{}" is not in tokens.txt', "mend it", phone)
    return [f"Flashlight lexicon in {folder}"]


def check_vosk(folder: Path, built: bool, log: FaultLog) -> list[str]:
    """The model's script stops at an empty line of `extra.dic`."""
    if not (built or all((folder / f"extra.{end}").is_file() for end in ("dic", "txt"))):
        return []
    for file in folder / "extra.dic", folder / "extra.txt":
        for number, text in (
            read_lines(file, log) if is_usable(file, log, may_be_empty=True) else ()
        ):
            if file.suffix == ".dic" and len(text.split()) < 2:
                log.add(file, number, *NO_PHONES, text)
    return [f"Vosk words in {folder}"]


def check_pls(folder: Path, built: bool, log: FaultLog) -> list[str]:
    file = folder / "lexicon.pls"
    if not (built or file.is_file()):
        return []
    try:
        for _, element in ElementTree.iterparse(file) if is_usable(file, log) else ():
            _check_element(element, file, log)
    except ElementTree.ParseError as error:
        log.add(file, error.position[0], "it is not well-formed XML", "mend it")
    return [f"W3C lexicon in {file}"]


def _check_element(element: ElementTree.Element, file: Path, log: FaultLog) -> None:
    prefix = f"{{{NAMESPACE}}}"
    if element.tag == f"{prefix}lexeme":
        word = element.findtext(f"{prefix}grapheme")
        if not word:
            log.add(file, None, "a lexeme has no grapheme", "give it its word")
        elif not (element.findtext(f"{prefix}phoneme") or element.findtext(f"{prefix}alias")):
            log.add(file, None, *NO_PHONES, word)
        element.clear()
    elif element.tag.endswith("lexicon"):
        is_whole = element.get("alphabet") and element.get(_LANGUAGE)
        if not (is_whole and element.tag == f"{prefix}lexicon" and element.get("version") == "1.0"):
            cause = "the lexicon lacks its namespace, version, alphabet or language"
            log.add(file, None, cause, "restore its first element")
