"""The recordings and speakers that sources name. Each gets an id that every trainer takes."""

import os
import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from lexgen.corpus.folders import AUDIO
from lexgen.corpus.sources import Part
from lexgen.corpus.utterance import Record, Timing

_MOST_BYTES = 150
_PLAIN = re.compile(r"\w[\w.:/-]*|-[\w.-]+", re.ASCII)
# Such a label tells speakers apart within one recording only.
_LABEL = re.compile(
    r"(?i)(?:speaker|spkr?|sp|s|voice|person|tier|(?:ال)?(?:متحدث|متكلم))?[\W_]*"
    r"(?:\d{1,2}|[a-zأبجد]\d?)[\W_]*(?:متحدث)?"
)


class Recording(NamedTuple):
    """What a source says of where the sound is."""

    audio: str  # a path, perhaps without its suffix, or else only a name
    folder: str  # that of the source
    command: str = ""  # the user's own entry of a wav.scp


class Recordings:
    def __init__(self) -> None:
        self.known: dict[str, Recording] = {}  # by their ids
        self._ids = _Ids()
        self._places: dict[str, str] = {}  # the first that each name was seen to have
        self._speakers = _Ids()

    def id_of(self, record: Record, source: str) -> str:
        """One name is one recording, unless the sources put it in two places."""
        name, folder = record.recording, os.path.dirname(source)
        place = record.command
        if record.audio and not place:
            place = os.path.normpath(os.path.join(folder, AUDIO.sub("", record.audio)))
        is_first = not place or self._places.setdefault(name, place) == place
        id = self._ids[name if is_first else f"{name}\0{place}"]
        if id not in self.known or (place and self.known[id].audio == name):
            self.known[id] = Recording(record.audio or name, folder, record.command)
        return id

    def speaker_of(self, record: Record, recording: str, part: Part) -> str:
        is_local = record.start is not None and not part.traits.has_lasting_speakers
        if is_local and _LABEL.fullmatch(record.speaker):
            return self._speakers[f"{recording}_{record.speaker}"]
        return self._speakers[record.speaker]


class Timings:
    """The timings of one file's records. Most share the recording of the one before."""

    def __init__(self, recordings: Recordings, part: Part) -> None:
        self._recordings, self._part = recordings, part
        self._named, self._recording = ("", "", ""), ""
        self._speakers = {"": ""}

    def of(self, record: Record) -> Timing:
        _, _, _, _, name, start, end, label, channel, audio, command = record
        if (name, audio, command) != self._named:
            self._named, self._speakers = (name, audio, command), {"": ""}
            self._recording = name and self._recordings.id_of(record, self._part.name)
        if (speaker := self._speakers.get(label)) is None:
            speaker = self._speakers[label] = self._recordings.speaker_of(
                record, self._recording, self._part
            )
        return self._recording, start, end, speaker, channel


class _Ids(dict[str, str]):
    """An id for each name. After a NUL, a name may have what tells it from its namesakes."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._copies: Counter[str] = Counter()

    def __missing__(self, name: str) -> str:
        id = stem = as_id(name.partition("\0")[0])
        while id in self._taken:
            self._copies[stem] += 1
            id = f"{stem}_{self._copies[stem] + 1}"
        self._taken.add(id)
        self[name] = id
        return id


def as_id(name: str) -> str:
    """The name itself, if it is safe as a field of Kaldi's and as a path within a folder."""
    if len(name) <= _MOST_BYTES and _PLAIN.fullmatch(name) and not re.search(r"/[./]|/$|^.:", name):
        return name
    safe = re.sub(r"[^\w\u064b-\u0652.-]+", "_", unicodedata.normalize("NFC", name)).lstrip(".")
    return safe.encode()[:_MOST_BYTES].decode(errors="ignore") or "_"
