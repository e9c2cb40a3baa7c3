"""The phone lists and extra questions of a Kaldi dict folder."""

from pathlib import Path

from lexgen.checker.faults import FaultLog
from lexgen.checker.lines import is_usable, read_lines

PHONE_LISTS = ("silence_phones.txt", "nonsilence_phones.txt")
UNLISTED = (
    'the phone "{}" is in neither phone list',
    "add it to nonsilence_phones.txt or silence_phones.txt",
)

_Rows = dict[int, list[str]]


def check_phones(folder: Path, built: bool, log: FaultLog) -> tuple[set[str] | None, set[str]]:
    """Return all the phones (None if a list is unusable), and the silence phones."""
    silence_file, speech_file = (folder / name for name in PHONE_LISTS)
    places: dict[str, str] = {}
    silence = _read_list(silence_file, places, log)
    speech = _read_list(speech_file, places, log)
    phones = set(places) if silence and speech else None
    silences = {phone for row in silence.values() for phone in row}
    _check_optional_silence(folder / "optional_silence.txt", silences, log)
    questions_file = folder / "extra_questions.txt"
    questions = []
    if built or questions_file.exists():
        questions = _read_questions(questions_file, phones, log)
    _check_roots(speech_file, speech, questions, log)
    return phones, silences


def _read_list(file: Path, places: dict[str, str], log: FaultLog) -> _Rows:
    """Read a list by line number, noting in `places` where each phone first stands."""
    if not is_usable(file, log):
        return {}
    rows = {number: text.split() for number, text in read_lines(file, log)}
    for number, row in rows.items():
        for phone in row:
            if phone in places:
                cause = 'the phone "{}" is already listed at {}'
                log.add(file, number, cause, "list it once, in one list", phone, places[phone])
            places.setdefault(phone, f"{file.name}:{number}")
            if phone == "<eps>" or phone[0] == "#" or phone.endswith(("_B", "_E", "_S", "_I")):
                remedy = "rename it: not <eps>, no # first, no _B, _E, _S or _I last"
                log.add(file, number, 'the phone "{}" has a reserved form', remedy, phone)
    return rows


def _check_optional_silence(file: Path, silences: set[str], log: FaultLog) -> None:
    if not is_usable(file, log):
        return
    found = [(number, phone) for number, text in read_lines(file, log) for phone in text.split()]
    if len(found) > 1:
        log.add(file, found[1][0], "there is more than one phone", "keep one, by custom SIL")
    if found and silences and found[0][1] not in silences:
        number, phone = found[0]
        remedy = "name one from silence_phones.txt"
        log.add(file, number, 'the phone "{}" is not a silence phone', remedy, phone)


def _read_questions(file: Path, phones: set[str] | None, log: FaultLog) -> list[set[str]]:
    questions = []
    if is_usable(file, log, may_be_empty=True):
        for number, text in read_lines(file, log):
            question = set(text.split())
            questions.append(question)
            if phones is not None:
                for phone in sorted(question - phones):
                    log.add(file, number, *UNLISTED, phone)
    return questions


def _check_roots(file: Path, rows: _Rows, questions: list[set[str]], log: FaultLog) -> None:
    """Phones on one line share a tree root, so only an extra question can tell them apart."""
    for number, row in rows.items():
        by_answers: dict[tuple[bool, ...], str] = {}
        for phone in row:
            twin = by_answers.setdefault(tuple(phone in asked for asked in questions), phone)
            if twin != phone:
                cause = 'no extra question separates the phones "{}" and "{}"'
                remedy = "give each its own line, or add a question that holds only one"
                log.add(file, number, cause, remedy, twin, phone)
