"""The Qur'an's grammar: verse numbers, pause marks and licences stand among its words, unread."""

import re
import warnings
from collections.abc import Callable, Sequence

from lexgen.arabic.language import spelling_model_of
from lexgen.corpus.editions import HAFS, NO_QURAN, OTHER_READING, WARSH, kind_of
from lexgen.errors import LexgenWarning
from lexgen.loader.folders import SHIPPED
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
# The text of Warsh sometimes has its pause mark ahead of a word's last marks.
_EARLY_PAUSE_MARK = re.compile(
    "\u06d6((?:[\u064b-\u0657\u06e5\u06e6]|\u0627[\u064b\u0657\u08f0])+)"
)
_END_OF_VERSE = "\u06dd"
# The place after an alif that ends a verse. A line's end counts, unless the word is alone there.
_LAST_ALIF = "[\u0627\u0649\u064a][\u064b\u0653\u0657\u0670\u08f0]*"
_RHYME = re.compile(rf"{_LAST_ALIF}(?=[\u06d6\u06e9\u200f\s]*(?:{_VERSE_END.pattern}|$))")
_MISFITS = {
    HAFS: "the text is in the reading of Hafs, which {} would misread; use --pack hafs",
    WARSH: "the text is in the reading of Warsh, which {} would misread; use --pack warsh",
    OTHER_READING: "the text has the signs of Warsh but keeps hamzas that he drops, "
    "as Qalun's does, so {} would misread it; no shipped pack has that reading",
    NO_QURAN: "the text is not the Qur'an's, and {} would read it with tajweed; use --pack msa",
}


class Quran(Language):
    """It guesses nothing, and takes digits for the numbers of verses."""

    def __init__(self, pack: Pack) -> None:
        self._lineage = pack.grammar.lineage
        self.joins_verses = pack.options.get("verses") == "join"
        self._stops_at_marks = pack.options.get("pause-marks") == "stop"
        self._name = pack.name
        shipped = [folder.path.name for folder in self._lineage if folder.path.parent == SHIPPED]
        self._reading = next((name for name in (HAFS, WARSH) if name in shipped), "")
        has_fath = pack.lists_ways or pack.options.get("dhat-al-ya") == "fath"
        self._marks_rhymes = has_fath and _END_OF_VERSE in pack.alphabet

    def spoken_part(self, line: str) -> str:
        """The line with a full stop wherever the pack's options have the reciter stop."""
        if line.lstrip().startswith("#"):
            return ""
        if self._stops_at_marks:
            line = _EARLY_PAUSE_MARK.sub("\\1\u06d6", line)
        if self._marks_rhymes and len(line.split()) > 1:
            line = _RHYME.sub("\\g<0>\0", line)
        end = " " if self.joins_verses else " . "
        line = _VERSE_END.sub(
            lambda found: end if _can_number_a_verse(found[1]) else found[0], line
        )
        if self._marks_rhymes:
            line = line.replace("\0", _END_OF_VERSE)
        return _PAUSE_MARK.sub(r" . \1", line) if self._stops_at_marks else line

    def spelling_model(self) -> SpellingModel:
        return spelling_model_of(self._lineage)

    def warn_of_misfit(self, sample: Callable[[], Sequence[str]]) -> None:
        if not self._reading:
            return
        kind = kind_of([line for line in sample() if not line.lstrip().startswith("#")])
        if kind not in ("", self._reading):
            warnings.warn(_MISFITS[kind].format(self._name), LexgenWarning, stacklevel=2)

    def is_other_edition(self, reason: Reason) -> bool:
        """The words of another reading that lack its signs would be misread in silence.

        Other readings have the same signs as Warsh, so a strange one there is only a slip.
        """
        return reason.code is ReasonCode.UNKNOWN_SIGN and self._reading != WARSH


def _can_number_a_verse(digits: str | None) -> bool:
    return digits is None or (len(digits) <= 3 and int(digits) <= _MOST_VERSES)
