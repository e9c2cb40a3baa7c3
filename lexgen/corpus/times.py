"""Times within a recording, as the formats write them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.files.limits import MAX_SECONDS

NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_CLOCK = r"(?:(\d+):)?(\d+):([0-5]?\d(?:[.,\u066b]\d+)?)|(\d+[,\u066b]\d+)"
_LONGEST = 30  # seconds, of an utterance that is made of single words
_CHANNELS = {"A": 0, "B": 1, "0": 0, "1": 0, "2": 1}


class TimedWord(NamedTuple):
    text: str
    line: int
    start: float
    end: float


def seconds(text: str) -> float | None:
    """Of 12.5, 12,5, 0:12.5 or 00:00:12,500. None if it is no time."""
    try:
        value = float(text)
    except ValueError:
        if not (clock := re.fullmatch(_CLOCK, text[:40].strip())):
            return None
        rest = float(re.sub("[,\u066b]", ".", clock[3] or clock[4]))
        value = round(3600 * int(clock[1] or 0) + 60 * int(clock[2] or 0) + rest, 6)
    return value if 0 <= value <= MAX_SECONDS else None


def time_of(text: str, name: str, line: int) -> float:
    if (value := seconds(text)) is None:
        cause = f'"{text[:40]}" is no time' if text else "a time is missing"
        raise refusal(name, line, cause, "give seconds from the start of the recording")
    return value


def span_of(start: str, end: str, name: str, line: int) -> tuple[float, float]:
    try:
        first, last = float(start), float(end)
        if 0 <= first <= last <= MAX_SECONDS:  # nearly all
            return first, last
    except ValueError:
        pass
    return in_order(time_of(start, name, line), time_of(end, name, line), name, line)


def span_lasting(start: str, length: str, name: str, line: int) -> tuple[float, float]:
    first = time_of(start, name, line)
    size = -time_of(length[1:], name, line) if length[:1] == "-" else time_of(length, name, line)
    return in_order(first, round(first + size, 6), name, line)


def in_order(start: float, end: float, name: str, line: int) -> tuple[float, float]:
    if end < start:
        cause = f"the segment ends at {end:.10g} s, before it starts at {start:.10g} s"
        raise refusal(name, line, cause, "mend its times")
    return start, end


def channel_of(name: str) -> int | None:
    """NIST and the LDC count a recording's channels from A or from 1."""
    return _CHANNELS.get(name.upper(), int(name) - 1 if re.fullmatch(r"[1-9]\d?", name) else None)


def utterances_of(words: Iterable[TimedWord]) -> Iterator[TimedWord]:
    """One speaker's words as one utterance; if that is too long, cut at its longest pauses."""
    waiting: list[Sequence[TimedWord]] = [sorted(words, key=lambda word: word.start)]
    while waiting and (run := waiting.pop()):
        start, end = run[0].start, max(word.end for word in run)
        if end - start <= _LONGEST or len(run) == 1:
            yield TimedWord(" ".join(word.text for word in run), run[0].line, start, end)
            continue
        # Among equal pauses the middle one is best, and a cut near an end would take many rounds.
        margin = len(run) // 20
        gaps = [
            (round(after.start - before.end, 2), -abs(2 * n - len(run)), n)
            for n, (before, after) in enumerate(pairwise(run), 1)
        ]
        cut = max(gaps[margin : len(gaps) - margin])[-1]
        waiting += [run[cut:], run[:cut]]
