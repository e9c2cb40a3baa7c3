"""The files beside Kaldi's `text`, which give its recordings, times and speakers."""

from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.times import span_of, time_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_FIELDS = {
    "segments": "an utterance, a recording, a start and an end",
    "utt2spk": "an utterance and its speaker",
    "wav.scp": "a recording, and its file or command",
}


class KaldiFiles:
    def __init__(self, text: Document) -> None:
        self._text = text
        self._segments: dict[str, tuple[str, float, float | None, int | None]] = {}
        for name, line, id, rest in self._rows("segments"):
            if len(fields := rest.split()) not in (3, 4):
                raise _broken(name, line, "segments")
            recording, start, end, *channel = fields
            is_open = end in ("-1", "-1.0")  # it runs to the end of the recording
            span = (
                (time_of(start, name, line), None) if is_open else span_of(start, end, name, line)
            )
            side = int(channel[0][:2]) if channel and channel[0].isdecimal() else None
            self._segments[id] = recording, span[0], span[1], side
        self._speakers = {id: speaker for _, _, id, speaker in self._rows("utt2spk")}
        self._commands = {id: command for _, _, id, command in self._rows("wav.scp")}
        self.are_there = bool(self._segments or self._speakers or self._commands)

    def record(self, text: str, line: int, id: str) -> Record:
        whole = id if not self._segments and id in self._commands else ""
        recording, start, end, channel = self._segments.get(id) or (whole, None, None, None)
        # One that `segments` lacks is no whole recording, whoever says it.
        speaker = self._speakers.get(id, "") if recording or not self._segments else ""
        command = self._commands.get(recording, "")
        return Record(text, line, id, False, recording, start, end, speaker, channel, "", command)

    def _rows(self, kind: str) -> Iterator[tuple[str, int, str, str]]:
        """MGB-2 has `segments.all` beside `text.all`."""
        stem, dot, end = self._text.file_name.partition(".")
        if stem != "text":
            return
        for name in dict.fromkeys([kind + dot + end, kind, f"{kind}.gz"]):
            seen: set[str] = set()
            for file in self._text.sibling(name):
                for text, line, *_ in file.records():
                    if len(fields := text.split(None, 1)) < 2:
                        raise _broken(file.name, line, kind)
                    if fields[0] in seen:
                        cause = f'the id "{fields[0][:60]}" is repeated'
                        raise refusal(file.name, line, cause, "remove one of its lines")
                    seen.add(fields[0])
                    yield file.name, line, fields[0], fields[1].strip()
            if seen:
                return


def _broken(name: str, line: int, kind: str) -> Exception:
    return refusal(name, line, f"the line is not {_FIELDS[kind]}", "mend or remove it")
