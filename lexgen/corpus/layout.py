"""What each column of a table holds: the text, and its id, recording, times and speaker."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from statistics import median

from lexgen.corpus import columns
from lexgen.corpus.folders import AUDIO
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.times import channel_of, in_order, seconds, time_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

# Likeliest first, as `columns.key` writes them.
_RECORDINGS = """
    audiofilepath audiopath audio audiofile wavfilename wav wavpath recording recordingid recoid
    audioid videoid التسجيل
""".split()  # noqa: SIM905
_FILES = ("filename", "file", "filepath", "path", "fileid", "الملف")  # which may be a text's
_STARTS = ("start", "begin", "tmin", "offset", "onset", "from", "البداية", "بداية", "من")
_ENDS = ("end", "tmax", "stop", "finish", "to", "النهاية", "نهاية", "إلى", "الى")
_LENGTHS = ("duration", "dur", "length", "المدة")
_SLOWEST = 2.5  # seconds for a word


class TableLayout:
    def __init__(
        self,
        names: Sequence[str],
        cells: Sequence[Sequence[str]],
        source: str,
        settings: ReaderSettings,
        own_recording: str,
    ) -> None:
        """`cells` are the first of each column. Times with no recording are in `own_recording`."""
        self._source, self._own_recording = source, own_recording
        self._keys, self._cells = list(map(columns.key, names)), cells
        self.text = columns.text_column(names, cells, source, settings)
        self._start, self._end, self._length = self._times()
        self._unit = self._unit_of_times()
        self._audio = self._recordings()
        self._speaker = self._named([*columns.SPEAKER_NAMES, *["tier"] * (self._start is not None)])
        self._channel = self._named(["channel"]) if self._start is not None else None
        self._counts_from_0 = self._channel is not None and "0" in cells[self._channel]
        self._id = columns.id_column(names, cells, self.text, source, settings)
        if self._start is not None and not settings.id_column:
            self._id = None if self._id in (self._audio, self._start, self._end) else self._id
        # Sound files are named with their folders only where their own names repeat.
        self._with_folders = {
            n: _repeat(cells[n]) for n in (self._id, self._audio) if n is not None
        }
        roles = {
            "text": self.text,
            "id": self._id,
            "recording": self._audio,
            "start": self._start,
            "end": self._end,
            "length": self._length,
            "speaker": self._speaker,
            "channel": self._channel,
        }
        used = [
            f"{role} {columns.listed(names, [n])}" for role, n in roles.items() if n is not None
        ]
        self.is_text_alone = len(used) == 1
        unit = "; times in milliseconds" * (self._unit > 1)
        settings.notes.readers.add(source, f"columns: {', '.join(used)}{unit}")

    def record(self, cell: Callable[[int], str], line: int) -> Record:
        text, id, audio = cell(self.text), self._name(cell, self._id), ""
        recording, start, end, channel = self._name(cell, self._audio), None, None, None
        if self._audio is not None and (AUDIO.search(cell(self._audio)) or "/" in recording):
            audio = cell(self._audio)
        if self._start is not None and text:
            start, end = self._span(cell, self._start, line)
        if start is not None and self._audio is None:
            recording = audio = self._own_recording or id
        if self._channel is not None and (name := cell(self._channel)):
            is_index = self._counts_from_0 and name.isdecimal()
            channel = int(name[:2]) if is_index else channel_of(name)
        if self._audio is not None and not recording:  # its speaker must not make it one
            return Record(text, line, id)
        speaker = "" if self._speaker is None else cell(self._speaker)
        return Record(text, line, id, False, recording, start, end, speaker, channel, audio)

    def _name(self, cell: Callable[[int], str], column: int | None) -> str:
        if column is None:
            return ""
        return columns.recording_id(cell(column), self._with_folders[column])

    def _span(
        self, cell: Callable[[int], str], first: int, line: int
    ) -> tuple[float | None, float | None]:
        source, last = self._source, self._length if self._end is None else self._end
        if not cell(first) and (self._end is None or not cell(self._end)):
            return None, None  # the whole recording
        start = self._time(cell(first), line)
        if last is None or not cell(last):
            return start, None
        end = self._time(cell(last).removeprefix("-"), line)
        end *= -1 if cell(last).startswith("-") else 1
        return in_order(start, round(end + start * (self._end is None), 6), source, line)

    def _time(self, cell: str, line: int) -> float:
        if self._unit > 1 and cell.isdecimal():
            cell = f"{cell}e-3"
        elif self._unit > 1 and (value := seconds(cell)) is not None:
            cell = str(value / self._unit)
        return time_of(cell, self._source, line)

    def _named(self, wanted: Sequence[str]) -> int | None:
        found = (self._keys.index(name) for name in wanted if name in self._keys)
        return next((n for n in found if n != self.text and any(self._cells[n])), None)

    def _recordings(self) -> int | None:
        sounds = [n for n, cells in enumerate(self._cells) if any(map(AUDIO.search, cells))]
        if sounds := [n for n in sounds if n != self.text]:
            return sounds[0]
        return self._named([*_RECORDINGS, *(_FILES if self._start is not None else ())])

    def _times(self) -> tuple[int | None, int | None, int | None]:
        """The columns of the start, and of the end or else the length."""
        if not any(self._keys):
            pairs = pairwise(range(len(self._cells)))
            return next(((*pair, None) for pair in pairs if self._are_times(*pair)), (None,) * 3)
        start, end, length = map(self._time_column, (_STARTS, _ENDS, _LENGTHS))
        if start is None or (end is None and length is None and "offset" not in self._keys):
            return None, None, None
        return start, end, None if end is not None else length

    def _time_column(self, words: Sequence[str]) -> int | None:
        around = [
            (before, after)
            for before in ("", "segment", "seg", "time", "وقت")
            for after in ("", "time")
        ]
        units = "", "s", "sec", "secs", "seconds", "ms", "timems", "timestamp", "ssmsec"
        found = self._named(
            [f"{b}{word}{a}{unit}" for word in words for b, a in around for unit in units]
        )
        if found is None:
            return None
        filled = list(filter(None, self._cells[found]))
        are_times = [cell.isdecimal() or seconds(cell.lstrip("-")) is not None for cell in filled]
        if 2 * sum(are_times) > len(filled):
            return found
        if all(re.match(r"\d+:\d", cell) for cell in filled):
            cause = f'"{filled[0][:40]}" is no time that lexgen can read'
            raise refusal(self._source, None, cause, "give seconds, or h:mm:ss.sss with no frames")
        return None

    def _are_times(self, first: int, second: int) -> bool:
        """With no header, times show as two columns that rise, and hold more than whole numbers."""
        cells = [*self._cells[first], *self._cells[second]]
        times = [time for time in map(seconds, cells) if time is not None]
        if len(times) < max(4, len(cells)) or all(map(str.isdecimal, cells[: len(cells) // 2])):
            return False
        starts, ends = times[: len(times) // 2], times[len(times) // 2 :]
        rises = sum(before < after for before, after in pairwise(starts))
        in_order = sum(map(float.__lt__, starts, ends))
        return 2 * rises >= len(starts) and 4 * in_order >= 3 * len(starts)

    def _unit_of_times(self) -> int:
        """Whole numbers may be seconds or milliseconds: the pace of the words tells which."""
        last = self._length if self._end is None else self._end
        if self._start is None or last is None:
            return 1
        if self._keys[self._start].endswith("ms"):
            return 1000
        rows = list(zip(*(self._cells[n] for n in (self._start, last, self.text)), strict=True))
        rows = [row for row in rows if all(row)]
        if not rows or not all(a.isdecimal() and b.isdecimal() for a, b, _ in rows):
            return 1
        is_end = self._end is not None
        pace = median(abs(float(b) - float(a) * is_end) / len(text.split()) for a, b, text in rows)
        if pace > 1000 * _SLOWEST:
            cause = "its times are neither seconds nor milliseconds"
            raise refusal(
                self._source, None, cause, "turn them into seconds, or rename their columns"
            )
        return 1000 if pace > 20 * _SLOWEST else 1


def _repeat(paths: Sequence[str]) -> bool:
    return len({columns.recording_id(path, False) for path in paths}) < len(set(paths))
