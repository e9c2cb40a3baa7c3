"""The Qur'an's grammar: verse numbers, pause marks and licences stand among its words, unread."""

import re

from lexgen.arabic.language import spelling_model_of
from lexgen.loader.pack import Pack
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.language import Language, SpellingModel

_MOST_VERSES = 286
# A number in any brackets, or one of the ligatures that the King Fahd Complex's fonts draw as one.
_VERSE_END = re.compile(
    r"[(\[\ufd3e\ufd3f\u06dd]?(\d+)[)\]\ufd3e\ufd3f]?|\u06dd|[\ufc00-\ufd1d](?!\S)"
)
# Of two embracing marks the reciter stops at one. The small lam-alif forbids a stop.
_PAUSE_MARK = re.compile("[\u06d6-\u06d8\u06da]|\u06db([^\u06db]*)\u06db")


class Quran(Language):
    """It guesses nothing, and takes digits for the numbers of verses."""

    def __init__(self, pack: Pack) -> None:
        self._lineage = pack.grammar.lineage
        self.joins_verses = pack.options.get("verses") == "join"
        self._stops_at_marks = pack.options.get("pause-marks") == "stop"

    def spoken_part(self, line: str) -> str:
        """The line with a full stop wherever the pack's options have the reciter stop."""
        if line.lstrip().startswith("#"):
            return ""
        end = " " if self.joins_verses else " . "
        line = _VERSE_END.sub(
            lambda found: end if _can_number_a_verse(found[1]) else found[0], line
        )
        return _PAUSE_MARK.sub(r" . \1", line) if self._stops_at_marks else line

    def spelling_model(self) -> SpellingModel:
        return spelling_model_of(self._lineage)

    def is_other_edition(self, reason: Reason) -> bool:
        """The words of another reading that lack its signs would be misread in silence."""
        return reason.code is ReasonCode.UNKNOWN_SIGN


def _can_number_a_verse(digits: str | None) -> bool:
    return digits is None or (len(digits) <= 3 and int(digits) <= _MOST_VERSES)
