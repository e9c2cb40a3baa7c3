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


class Utterance(NamedTuple):
    id: str
    text: str
    source: str  # the file
    line: int
    origin: str = ""  # the source as the user named it: perhaps the file's folder or archive
    recording: str = ""
    start: float | None = None
    end: float | None = None
    speaker: str = ""


# The last fields of both, for text that is of no known recording.
UNTIMED = ("", None, None, "")
