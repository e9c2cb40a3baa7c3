"""NIST's time-marked words: recording, channel, start, length, a word, perhaps a confidence."""

import re
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.times import NUMBER, TimedWord, channel_of, span_lasting, utterances_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_ROW = re.compile(
    rf"\S+\s+(?:[A-Z]|\d\d?)\s+(?:\d*\.\d+|0)\s+-?{NUMBER}\s+(?!\d+\.\d+\s+\D)\S+"
    rf"(?:\s+(?:-?{NUMBER}|NA)(?:\s+[a-z-]+\s+\S+)?)?$",
    re.ASCII,
)
_SILENCES = {"sil": "<sil>", "SIL": "<sil>", "sp": "", "<eps>": "", "@": ""}


def accepts(document: Document) -> bool:
    return document.starts_with_shape(_ROW.match, ";;")


def read(document: Document) -> Iterator[Record]:
    """The words of a recording's channel go together, or those of a speaker if they are named."""
    for file, rows in groupby(rows_of(document), itemgetter(0)):
        tracks: dict[tuple[str, str], list[TimedWord]] = {}
        for _, channel, speaker, word in rows:
            tracks.setdefault((channel, speaker), []).append(word)
        recording = file_stem(file)
        audio = "" if recording == file else file
        for (channel, speaker), words in tracks.items():
            who = speaker or (channel if len(tracks) > 1 else "")
            for text, line, start, end in utterances_of(words):
                yield Record(
                    text, line, "", False, recording, start, end, who, channel_of(channel), audio
                )


def rows_of(document: Document) -> Iterator[tuple[str, str, str, TimedWord]]:
    is_alternative = False  # to the first way of writing a stretch
    for line, number, *_ in document.records():
        if (fields := line.split())[0].startswith(";;"):
            continue
        if len(fields) < 5 or (len(fields) > 5 and not re.fullmatch(rf"-?{NUMBER}|NA", fields[5])):
            cause = "the line is not recording, channel, start, length and one word"
            raise refusal(
                document.name, number, f"{cause}: it is broken or cut short", "mend or remove it"
            )
        file, channel, start, length, word = fields[:5]
        if word in ("<ALT_BEGIN>", "<ALT>", "<ALT_END>"):
            is_alternative = word == "<ALT>"
        elif not is_alternative and (word := _SILENCES.get(word, word)):
            speaker = fields[7] if len(fields) > 7 and fields[7] not in ("null", "unknown") else ""
            span = span_lasting(start, length, document.name, number)
            yield file, channel, speaker, TimedWord(word, number, *span)
