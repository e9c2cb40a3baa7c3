"""Refusing a file of a shape that no reader knows, whose times or ids would be read aloud."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from lexgen.corpus.markup import without_markup
from lexgen.corpus.speaker_labels import LABEL, has_labels
from lexgen.corpus.times import seconds
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.text.letters import ARABIC

_LATIN_WORD = r"(?<!\S)[^\W\d_]{2,}(?=[.,;!?]?(?:\s|$))"
_ADDRESS = r"(?:\w+://|www\.)\S+|\S+@\S+|[<\[{][^\W\d][^\W\d]*[>\]}]"  # or a transcriber's tag
_DECIMAL, _CLOCK = r"\d+\.\d+", r"\d+:\d\d(?::\d\d)?(?:[.,]\d+)?"
# Not even one line of speech starts or ends so.
_SURE = (
    rf"-->|^0 \d{{4,}} |(?<![\d.]){_DECIMAL}s?[\s,;|]+{_DECIMAL}(?!\.)"
    rf"|\d:\d\d:\d\d[.,]\d|\[{_CLOCK}\]"
)
_FIELD = "|".join(
    (
        _SURE,
        rf"\d:\d\d:\d\d|\d:\d\d\.\d\d|\({_CLOCK}\)|[\[<(] ?{_DECIMAL} ?[\]>),-]",
        rf"(?:{_DECIMAL}s?|{_CLOCK}) ?(?:[-–]|->|to) ?(?:{_DECIMAL}|{_CLOCK})",
        r"\d[ ;|]+(?!\d{3}(?:\D|$))\d|\d{4} +\d",  # two numbers, but not 10 000
        r"\w *[\t|]|[\t|] *\w|^ *\d+[,;]\d+[,;]",  # a column
        r"[A-Za-z0-9]_[A-Za-z0-9]|\w\.(?:wav|flac|mp3|sph|m4a|ogg|opus|lab|rec|mp4)\b",
        r"[A-Za-z]-?\d{4}|(?i:\b(?:utt|seg|spk|speaker|rec|id|file|audio|clip)[- #]?\d)",
        r"^\W*[A-Za-z]\w{0,20}[\])]? ?:(?!\d)",  # who speaks
        r'\w ?= ?\S|[{,] ?"\w+" ?:|\\[A-Za-z]|^#!',
    )
)
_LONE_NUMBER = r"\W*?(\d+(?:[.:]\d+)?)\W*"
_EDGE = 300  # characters


class _Line(NamedTuple):
    record: Record
    head: str  # what stands before its first word
    tail: str
    has_words: bool


def check_shape(first: Sequence[Record], name: str, reader: str) -> None:
    """Numbers among the words are speech, and so is one that counts the word beside it."""
    records = [record for record in first if record.text.strip()]
    is_arabic = any(ARABIC.search(record.text) for record in records)
    word = ARABIC if is_arabic else re.compile(_LATIN_WORD)
    lines = [_parted(record, word) for record in records]
    if odd := _with_stamps(records) or _with_speakers(records) or _with_fields(lines):
        _refuse(odd[0], name, reader)


def _with_stamps(records: Sequence[Record]) -> list[_Line]:
    """Those with a time anywhere in them, if the times rise from the start of a recording."""
    stamps = [(r, stamp[0]) for r in records if (stamp := re.search(_CLOCK, r.text[:_EDGE]))]
    times = [seconds(stamp) or 0 for _, stamp in stamps]
    if len(times) < max(2, len(records) / 4) or times[0] >= 60 or times != sorted(set(times)):
        return []
    return [_Line(record, stamp, "", True) for record, stamp in stamps]


def _with_speakers(records: Sequence[Record]) -> list[_Line]:
    if not has_labels([record.text for record in records]):
        return []
    labels = ((record, re.match(LABEL, record.text)) for record in records)
    return [_Line(record, label[0], "", True) for record, label in labels if label]


def _with_fields(lines: Sequence[_Line]) -> list[_Line]:
    if not any(re.search("[0-9A-Za-z\u0660-\u0669]", line.head + line.tail) for line in lines):
        return []
    field = re.compile(_FIELD if len(lines) > 2 else _SURE)
    odd = [line for line in lines if field.search(line.head) or field.search(line.tail)]
    alone = [line for line in odd if not line.has_words]
    if len(odd) > len(lines) / 2:
        return odd
    if len(alone) >= max(2, len(lines) / 8):  # subtitles have the times on lines of their own
        return alone
    return _with_a_column(lines) or _among_measures(lines)


def _refuse(line: _Line, name: str, reader: str) -> None:
    shown = " ".join(line.record.text.split())
    said = " ".join(" … ".join(filter(str.strip, (line.head, line.tail))).split())
    cause = (
        "many lines hold what look like times, numbers, ids, speakers or markup, in no shape that"
        f' lexgen knows: in "{shown[:100]}", "{said[:80]}" would be read aloud'
    )
    remedy = "name the format with --reader, or a table's column with --text-column"
    remedy += f"; if it is all said, use --reader {reader}"
    raise refusal(name, line.record.line, cause, remedy)


def _parted(record: Record, word: re.Pattern[str]) -> _Line:
    text = record.text.strip()
    if len(text) > 2 * _EDGE:
        text = f"{text[:_EDGE]} {text[-_EDGE:]}"
    if not re.search(r'"\w+" ?:', text):  # fields may be quoted
        text = text.replace('"', "")
    if re.search("[<&@\\[{/w]", text):
        text = re.sub(_ADDRESS, " ", without_markup(text))
    if not (start := word.search(text)):
        return _Line(record, text, "", False)
    end = word.search(text[::-1])
    return _Line(
        record, text[: start.start()], text[len(text) - (end.start() if end else 0) :], True
    )


def _with_a_column(lines: Sequence[_Line]) -> list[_Line]:
    """Those lines, if nearly all have a number at one edge, and the numbers are no speech."""
    for edge in (line.head for line in lines), (line.tail for line in lines):
        found = [re.fullmatch(_LONE_NUMBER, text) for text in edge]
        numbers = [number[1] for number in found if number]
        if len(numbers) >= max(3, 0.9 * len(lines)) and _are_fields(numbers):
            return [line for line, number in zip(lines, found, strict=True) if number]
    return []


def _among_measures(lines: Sequence[_Line]) -> list[_Line]:
    """Lines that are only a time, if one stands beside every two lines of words."""
    times = [s for s in lines if not s.has_words and re.fullmatch(f"{_DECIMAL}|{_CLOCK}", s.head)]
    spoken = sum(line.has_words for line in lines)
    return times if 2 * len(times) >= spoken > 2 else []


def _are_fields(numbers: Sequence[str]) -> bool:
    """Times that rise from the start of a recording, measures, or numbers that name."""
    if all(map(str.isdecimal, numbers)):
        is_padded = all(number[0] == "0" for number in numbers) and len(numbers[0]) < 8
        is_long = all(
            len(number) > 4 and number[-3:] != "000" and number[0] != "0" for number in numbers
        )
        return is_padded or is_long
    values = [float(number.replace(":", ".")) for number in numbers]
    places = {len(number.partition(".")[2]) for number in numbers}
    rises = all(before < after for before, after in pairwise(values))
    return (rises and (values[0] < 1 or min(places) > 1)) or min(places) > 2
