"""MFA's corpus: a `.lab` for each clip, a TextGrid for each long recording, and links to both."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain, count
from typing import NamedTuple

from lexgen.corpus.utterance import UNTIMED
from lexgen.export.exporter import Export
from lexgen.export.files import Files, Link
from lexgen.export.segments import UNKNOWN, LeftOut, Sound, some_of

_READABLE = (".wav", ".flac", ".mp3", ".ogg", ".opus", ".aiff")


class _Interval(NamedTuple):
    start: float
    end: float
    words: str


class _GridTier(NamedTuple):
    name: str
    intervals: list[_Interval]


_Voices = dict[tuple[int, str], list[_Interval]]  # by channel and speaker


def render(export: Export, transcripts: Iterable[tuple[str, str]]) -> Files:
    files: Files = {}
    folder, sounds, left_out = export.named("mfa/corpus"), export.segments.sounds, LeftOut()
    places: dict[str, str] = {}  # of each recording, without a suffix
    timed: dict[str, _Voices] = {}
    for (id, timing), (_, words) in zip(
        chain.from_iterable(export.segments), transcripts, strict=True
    ):
        if not words or (isinstance(timing, str) and timing != UNKNOWN):
            left_out.add(id, str(timing) if words else "are only silence")
            continue
        recording, start, end, speaker, channel = UNTIMED if isinstance(timing, str) else timing
        if not recording:
            files[f"{folder}/{id}.lab"] = [words]
        elif start is None or end is None:
            # A recording that the user is still to add keeps its own name.
            place = places[recording] = _clip_place(
                folder, id if sounds[recording].is_found else recording, speaker
            )
            files[f"{place}.lab"] = [words]
        else:
            voice = timed.setdefault(recording, {}).setdefault(
                (channel or 0, speaker or recording), []
            )
            voice.append(_Interval(round(start, 3), round(end, 3), words))
    for recording, voices in timed.items():
        places[recording] = f"{folder}/{recording}"
        files[f"{folder}/{recording}.TextGrid"] = _textgrid(voices, sounds[recording])
    found = {places[name]: sounds[name].path for name in places if sounds[name].is_found}
    for place, path in found.items():
        files[place + os.path.splitext(path)[1].lower()] = Link(os.path.realpath(path))
    if odd := [path for path in found.values() if not path.lower().endswith(_READABLE)]:
        export.warnings.append(f"MFA does not read {some_of(odd)}; convert such files to WAV")
    export.warnings.extend(left_out.warnings(folder))
    return files


def _clip_place(folder: str, name: str, speaker: str) -> str:
    """MFA takes a folder for a speaker."""
    has_folder = not speaker or "/" in name
    return f"{folder}/{name}" if has_folder else f"{folder}/{speaker.replace('/', '_')}/{name}"


def _textgrid(voices: _Voices, sound: Sound) -> Iterator[str]:
    end = max(round(sound.header.seconds, 3), *(i.end for own in voices.values() for i in own))
    tiers = _tiers(voices, sound)
    yield from ('File type = "ooTextFile"', 'Object class = "TextGrid"', "")
    yield from ("xmin = 0", f"xmax = {end}", "tiers? <exists>", f"size = {len(tiers)}", "item []:")
    for number, (name, spoken) in enumerate(tiers, 1):
        intervals = list(_with_gaps(spoken, end))
        yield from (f"    item [{number}]:", '        class = "IntervalTier"')
        yield from (f'        name = "{name}"', "        xmin = 0", f"        xmax = {end}")
        yield f"        intervals: size = {len(intervals)}"
        for index, interval in enumerate(intervals, 1):
            yield f"        intervals [{index}]:"
            yield f"            xmin = {interval.start}"
            yield f"            xmax = {interval.end}"
            yield f'            text = "{interval.words}"'


def _tiers(voices: _Voices, sound: Sound) -> list[_GridTier]:
    """In a stereo file, MFA gives the first half of the tiers to the first channel."""
    sides: tuple[list[_GridTier], list[_GridTier]] = [], []
    names: set[str] = set()

    def new_tier(speaker: str, side: list[_GridTier]) -> _GridTier:
        name = speaker + "_" * bool(re.search("(?:words|phones)$|^(?i:notes)$", speaker))  # its own
        copies = (name if n == 1 else f"{name}_{n}" for n in count(1))
        names.add(name := next(copy for copy in copies if copy not in names))
        side.append(_GridTier(name, []))
        return side[-1]

    for (channel, speaker), intervals in sorted(voices.items()):
        own: list[_GridTier] = []
        for interval in sorted(intervals):  # those that overlap cannot share a tier
            tier = next((t for t in own if t.intervals[-1].end <= interval.start), None)
            if tier is None:
                own.append(tier := new_tier(speaker, sides[channel > 0]))
            tier.intervals.append(interval)
    if sound.channels and sound.header.channels != 1 and (sides[1] or sound.header.channels):
        while len(sides[0]) != len(sides[1]):
            new_tier("none", min(sides, key=len))
    return [*sides[0], *sides[1]]


def _with_gaps(intervals: Iterable[_Interval], end: float) -> Iterator[_Interval]:
    done = 0.0
    for interval in intervals:
        if interval.start > done:
            yield _Interval(done, interval.start, "")
        yield interval
        done = interval.end
    if end > done:
        yield _Interval(done, end, "")
