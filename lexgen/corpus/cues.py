"""What SubRip and WebVTT share: a cue's times, its styling, and who speaks in it."""

import re
from collections.abc import Iterable, Iterator
from html import unescape
from itertools import chain
from typing import NamedTuple

from lexgen.corpus.document import Document
from lexgen.corpus.sampling import sampled
from lexgen.corpus.speaker_labels import LABEL, NUMBERED, has_labels
from lexgen.corpus.times import span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE, cut_short, too_long

_TIME = r"(?:\d+:)?\d\d?:\d\d(?:[.,]\d+)?"
_GAP = r"[\s\u200e\u200f\u202a-\u202e]*"
TIMES = re.compile(rf"{_GAP}({_TIME}){_GAP}-->{_GAP}({_TIME})(?![\d:.,])")
_STYLING = (
    r"(?is)<rt>[^<]*</rt>|</?(?:[ibusc]|ruby|rt)(?:\.[^\s<>]*)?>|</?(?:font|lang)(?:[\s.][^<>]*)?>"
    rf"|</v>|<{_TIME}>|\{{\\[^{{}}]*\}}|\{{/?[ibu]\}}"
)
# WebVTT's voice, or the label that a diarizer writes.
_VOICE = rf"<v(?:\.[^\s<>]*)?\s+([^<>]*)>|(?m:^[ -]*[\[(]?({NUMBERED})(?:[\])]:?|:))"
_LANGUAGE = r"\.(?:ar|ara)(?:[-_][\w-]+)?$"  # that yt-dlp and players put in a file's name


class Cue(NamedTuple):
    line: int
    start: float
    end: float
    lines: list[str]


def cue_at(line: str, number: int, name: str) -> Cue:
    if not (times := TIMES.match(line)):
        cause = f'"{line.strip()[:60]}" is not the times of a cue, or is cut short'
        raise refusal(name, number, cause, "write them as 00:00:01.000 --> 00:00:02.500")
    return Cue(number, *span_of(times[1], times[2], name, number), [])


def numbered_lines(document: Document) -> Iterator[tuple[int, str]]:
    """A file that ends with a cue's times has lost its words."""
    size, number, line = 0, 0, ""
    for number, line in enumerate(document.lines(), 1):
        if (size := 0 if "-->" in line else size + len(line) + 1) > MAX_LINE:
            raise too_long(document.name, number, "cue")
        yield number, line
    if TIMES.match(line):
        raise cut_short(document.name, number, "the last cue has no words")


def records_of(cues: Iterable[Cue], document: Document) -> Iterator[Record]:
    """Two voices in one cue are two utterances, with the same times."""
    recording = re.sub(_LANGUAGE, "", document.stem)
    last, is_rolling = "", False
    first = sampled(rest := iter(cues), lambda cue: sum(map(len, cue.lines)))
    is_labelled = has_labels([_unstyled(" ".join(cue.lines)) for cue in first])
    for number, start, end, written in chain(first, rest):
        # YouTube's own captions show each line again, above the next.
        is_rolling = is_rolling or any("><c>" in line for line in written)
        lines = [plain for line in written if (plain := _unstyled(line))]
        is_rolling = is_rolling or (end - start < 0.015 and lines == [last])
        if is_rolling and lines[:1] == [last]:
            document.note("left out the lines that rolling captions repeat", 1)
            del lines[0]
        last = lines[-1] if lines else last
        if is_labelled:
            lines = [re.sub(f"^{LABEL}", r"<v \1>", line) for line in lines[:1]] + lines[1:]
        for speaker, text in _voices("\n".join(lines)).items():
            yield Record(text, number, "", False, recording, start, end, speaker, None, recording)


def _unstyled(line: str) -> str:
    return (re.sub(_STYLING, "", line) if "<" in line or "{" in line else line).strip()


def _voices(text: str) -> dict[str, str]:
    first, *rest = re.split(_VOICE, text)
    said = {"": first}
    for voice, label, words in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        speaker = unescape(voice or label or "").strip()
        said[speaker] = f"{said.get(speaker, '')} {words}"
    # A dash may stand before the first voice.
    return {who: " ".join(words.split()) for who, words in said.items() if words.strip(" -\n")}
