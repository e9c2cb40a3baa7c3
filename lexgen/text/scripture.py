"""What stands among a scripture's words and is not read: verse numbers, pause marks, licences."""

import re

from lexgen.loader.pack import Pack

_MOST_VERSES = 286
# A number in any brackets, or one of the ligatures that the King Fahd Complex's fonts draw as one.
_VERSE_END = re.compile(
    r"[(\[\ufd3e\ufd3f\u06dd]?(\d+)[)\]\ufd3e\ufd3f]?|\u06dd|[\ufc00-\ufd1d](?!\S)"
)
# Of two embracing marks the reciter stops at one. The small lam-alif forbids a stop.
_PAUSE_MARK = re.compile("[\u06d6-\u06d8\u06da]|\u06db([^\u06db]*)\u06db")


def is_scripture(pack: Pack) -> bool:
    return "verses" in pack.options


def as_recited(line: str, pack: Pack) -> str:
    """The line with a full stop wherever the pack's options have the reciter stop."""
    if line.lstrip().startswith("#"):
        return ""
    end = " " if pack.options["verses"] == "join" else " . "
    line = _VERSE_END.sub(lambda found: end if _can_number_a_verse(found[1]) else found[0], line)
    return _PAUSE_MARK.sub(r" . \1", line) if pack.options.get("pause-marks") == "stop" else line


def _can_number_a_verse(digits: str | None) -> bool:
    return digits is None or (len(digits) <= 3 and int(digits) <= _MOST_VERSES)
