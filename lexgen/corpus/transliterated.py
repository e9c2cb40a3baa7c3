"""Sources that are written in Buckwalter's transliteration."""

from collections.abc import Callable, Sequence

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record
from lexgen.text.letters import ARABIC


class Transliterated:
    def __init__(self, settings: ReaderSettings) -> None:
        self.is_possible = True  # as it is not for a pack that reads Latin letters itself
        self._settings = settings
        self._was_last = False  # a file of a word or two is judged with the one before it

    def converter(self, first: Sequence[Record], name: str) -> Callable[[Record], Record] | None:
        """What puts a file's records in the Arabic script, if its `first` are in Buckwalter."""
        asked, texts = self._settings.buckwalter, [record.text for record in first]
        if not asked and (asked is False or not self.is_possible or any(map(ARABIC.search, texts))):
            self._was_last = False
            return None
        from lexgen.text.buckwalter import from_buckwalter, has_quranic_signs, is_buckwalter

        if not (asked or is_buckwalter(texts, self._was_last)):
            return None
        self._was_last, is_quranic = True, has_quranic_signs(texts)
        if not asked:
            remark = "read as Buckwalter's transliteration; if it is not, use --no-buckwalter"
            self._settings.notes.add(name, remark)
        return lambda record: Record(from_buckwalter(record.text, is_quranic), *record[1:])
