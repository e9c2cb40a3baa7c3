"""What readers yield, and what a corpus makes of it."""

from typing import NamedTuple


class Record(NamedTuple):
    """A piece of text as a reader finds it."""

    text: str
    line: int
    id: str = ""  # the user's own, if the format has one
    listed: bool = False  # the id is the number of a list's item
    recording: str = ""
    start: float | None = None  # in seconds, within the recording
    end: float | None = None
    speaker: str = ""
    channel: int | None = None  # from 0
    audio: str = ""  # the sound file as the source gives it, perhaps without its suffix
    command: str = ""  # the user's own entry of a wav.scp


class Utterance(NamedTuple):
    id: str
    text: str
    source: str  # the file
    line: int
    origin: str = ""  # the source as the user named it: perhaps the file's folder or archive
    recording: str = ""  # this and the speaker are ids that every trainer takes
    start: float | None = None
    end: float | None = None
    speaker: str = ""
    channel: int | None = None


Timing = tuple[str, float | None, float | None, str, int | None]
"""The last fields of an utterance: where it is heard, and who says it."""

UNTIMED: Timing = ("", None, None, "", None)
