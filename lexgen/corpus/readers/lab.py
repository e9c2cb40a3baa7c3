"""A `.lab` file: all that is said in the recording of the same name."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.files.limits import MAX_LINE, too_long

IS_GUARDED = True
_TIMED = re.compile(r"\s*[0-9.]+\s+[0-9.]+\s+(\S+)\s*")  # HTK's start, end and word
_SILENCES = {"sil": "<sil>", "sp": ""}


def accepts(document: Document) -> bool:
    return bool(document.member.recording) or document.suffix == ".lab"


def read(document: Document) -> Iterator[Record]:
    lines, size = [], 0
    for line, number, *_ in document.records():
        lines.append(line)
        if (size := size + len(line) + 1) > MAX_LINE:
            raise too_long(document.name, number, "transcript")
    if all(map(_TIMED.fullmatch, lines)):
        lines = [_SILENCES.get(word, word) for word in (line.split()[2] for line in lines)]
    elif len(lines) == 1:  # TIMIT's first and last sample
        lines = [re.sub(r"^\s*0\s+[0-9]{4,}\s", "", lines[0])]
    id, speaker = document.member.recording or document.stem, document.member.speaker
    yield Record(" ".join(lines), 1, id, False, id, speaker=speaker, audio=document.stem)
