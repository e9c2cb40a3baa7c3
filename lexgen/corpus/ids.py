"""Utterance ids: the user's own, and those that lexgen makes. No two are alike."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable

from lexgen.errors import LexgenError, refusal

IdFault = Callable[[str], str]
"""Why an id cannot be used, or nothing if it can."""

_MADE = re.compile(r"(\w+)-[0-9]{6,}(?:-[0-9]+)?")
_MOST_OF_A_SPEAKER = 70  # bytes
_MOST_OF_A_NAME = 60


class Ids:
    def __init__(self, fault: IdFault | None) -> None:
        self._fault = fault
        self._own: dict[str, str] = {}  # with the split of each
        self._prefixes: set[str] = set()  # of the ids that are made, and of own ids like them
        self._in_use: set[str] = set()  # those with which lexgen has made an id
        self._with_speakers: set[str] = set()
        self._copies: Counter[str] = Counter()

    def prefix(self, stem: str) -> str:
        """A file's name as the start of an id that every trainer takes and no other file has."""
        letters = re.sub(r"\W+", "_", unicodedata.normalize("NFC", stem))
        prefix = stem = letters[:_MOST_OF_A_NAME].strip("_") or "utterance"
        while prefix in self._prefixes:
            self._copies[stem] += 1
            prefix = f"{stem}_{self._copies[stem] + 1}"
        self._prefixes.add(prefix)
        return prefix

    def with_speaker(self, speaker: str, prefix: str) -> str:
        """Kaldi wants an id to start with its speaker."""
        name = speaker.encode()[:_MOST_OF_A_SPEAKER].decode(errors="ignore").replace("/", "_")
        self._with_speakers.add(start := f"{name}-{prefix}")
        return start

    def use(self, prefix: str) -> None:
        self._in_use.add(prefix)

    def keep(self, id: str, name: str, line: int, split: str = "") -> None:
        """Take note of one of the user's ids, or refuse it."""
        made = _MADE.fullmatch(id)
        is_made = (made and made[1] in self._in_use) or id.rpartition("-")[0] in self._with_speakers
        if (other := self._own.get(id, split)) != split:
            cause = f'the id "{id[:_MOST_OF_A_NAME]}" is in the splits {other} and {split}'
            remedy = "leave the utterance in one; if they are two utterances, use --new-ids"
            raise refusal(name, line, cause, remedy)
        if is_made or id in self._own:
            raise _refusal(id, name, line, "is repeated")
        if self._fault and (fault := self._fault(id)):
            raise _refusal(id, name, line, fault)
        self._own[id] = split
        if made:
            self._prefixes.add(made[1])


def _refusal(id: str, name: str, line: int, fault: str) -> LexgenError:
    remedy = "change it, or let lexgen name the utterances with --new-ids"
    return refusal(name, line, f'the id "{id[:_MOST_OF_A_NAME]}" {fault}', remedy)
