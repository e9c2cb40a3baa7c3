"""Where each utterance of a build is heard: its recording's sound file, its times and speaker."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from itertools import groupby

from lexgen.corpus.audio import AudioFinder
from lexgen.corpus.corpus import Corpus
from lexgen.corpus.recordings import Recording
from lexgen.corpus.utterance import Timing
from lexgen.files.sounds import Header, header_of
from lexgen.lexicon.counting.spool import Spool

UNKNOWN = "are of no known recording"
MISSING = "missing-recordings.tsv"
_SHORTEST = 0.0011  # seconds; times are written to a thousandth
_NO_HEADER = Header()
_OVERSHOOT = 0.5  # seconds past a recording's end, which Kaldi forgives


@dataclass(slots=True)
class Sound:
    path: str = ""  # where it is, or should be
    is_found: bool = False
    command: str = ""  # the user's own entry of a wav.scp
    header: Header = _NO_HEADER
    utterances: int = 0
    last_end: float = 0
    channels: frozenset[int] = frozenset()  # that its transcripts name


class Segments:
    def __init__(self, spool: Spool, corpus: Corpus, audio: str | None) -> None:
        """With a folder of `audio`, an utterance that names no recording is one itself."""
        self._audio = audio
        self._read(spool)
        self.all_sounds = self.sounds  # those of other splits too
        finder = AudioFinder(audio, corpus.names)
        for name, sound in self.sounds.items():
            recording = corpus.recordings.get(name) or Recording(name, "")
            sound.command = recording.command
            if not sound.command:
                sound.path = finder.find(recording)
            elif os.path.isfile(sound.command):
                sound.path = os.path.abspath(sound.command)
            sound.is_found = bool(sound.path)
            if sound.is_found:
                sound.header = header_of(sound.path)
            elif not sound.command:
                sound.path = finder.expected(recording)
        self.missing = sorted(n for n, s in self.sounds.items() if not (s.is_found or s.command))

    def of(self, spool: Spool) -> "Segments":
        """Those of a part of the corpus."""
        part = copy(self)
        part._read(spool)
        part.sounds = {name: self.sounds[name] for name in part.sounds}
        return part

    def _read(self, spool: Spool) -> None:
        self._spool, self.has_times = spool, False
        self.sounds: dict[str, Sound] = {}
        for ids, timings in spool.timings() if self._audio or spool.has_timings else ():
            if ids:
                self._gather(ids, timings)

    def __iter__(self) -> Iterator[list[tuple[str, Timing | str]]]:
        """Each utterance's id, and where it is heard or else why that is not known, in batches.

        One with no times is a whole recording.
        """
        for ids, timings in self._spool.timings():
            yield [
                (id, timing)
                if (start := timing[1]) is not None and (timing[2] or 0) - start >= _SHORTEST
                else (id, self._untimed(id, timing))
                for id, timing in zip(ids, timings, strict=True)
            ]

    def _untimed(self, id: str, timing: Timing) -> Timing | str:
        recording, start, end, speaker, channel = timing
        if not (sound := self.sounds.get(recording := recording or id)):
            return UNKNOWN
        if start is None:
            whole = recording, None, None, speaker, channel
            return whole if sound.utterances == 1 else "share a recording and have no times"
        if end is None and sound.header.seconds - start >= _SHORTEST:
            return recording, start, sound.header.seconds, speaker, channel
        return "have no end time" if end is None else "last no time"

    def notes(self) -> Iterator[str]:
        if self.missing and self._has_no_sound():
            yield "no recording was found, so their paths are guesses; --audio says where they are"

    def warnings(self) -> Iterator[str]:
        if self.missing and not self._has_no_sound():
            count = f"{len(self.missing):,} of {len(self.sounds):,} recordings"
            yield f"{count} were not found: {some_of(self.missing)}; see {MISSING}"
        short = [
            name
            for name, sound in self.sounds.items()
            if 0 < sound.header.seconds < sound.last_end - _OVERSHOOT
        ]
        if short:
            yield f"segments end after their recordings do, in {some_of(short)}; check their times"

    def _has_no_sound(self) -> bool:
        return not self._audio and len(self.missing) == len(self.sounds)

    def _gather(self, ids: list[str], timings: list[Timing]) -> None:
        recordings, starts, ends, speakers, channels = zip(*timings, strict=True)
        self.has_times |= starts.count(None) < len(starts)
        if "" in recordings:
            rows = zip(recordings, ids, speakers, strict=True)
            recordings = tuple(name or id * bool(self._audio or who) for name, id, who in rows)
        done = 0
        for name, run in groupby(recordings):
            own = slice(done, done := done + len(list(run)))
            if name:
                sound = self.sounds.get(name) or self.sounds.setdefault(name, Sound())
                sound.utterances += own.stop - own.start
                sound.last_end = max([sound.last_end, *filter(None, ends[own])])
                if not sound.channels.issuperset(named := set(channels[own]) - {None}):
                    sound.channels |= named


def some_of(names: Sequence[str], most: int = 5) -> str:
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


class LeftOut:
    """The utterances that a trainer's files cannot hold, by the reason."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first: dict[str, str] = {}

    def add(self, id: str, reason: str) -> None:
        self._counts[reason] += 1
        self._first.setdefault(reason, id)

    def warnings(self, place: str) -> list[str]:
        return [
            f"{place} leaves out the utterances that {reason} ({count:,}), "
            f"such as {self._first[reason]}"
            for reason, count in self._counts.items()
        ]
