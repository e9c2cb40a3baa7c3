"""The LDC's transcripts of calls: `start end A: words`, perhaps with more on the next lines."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.corpus.times import channel_of, span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import MAX_LINE, too_long

_TURN = re.compile(r"\s*(\d+(?:\.\d*)?)\s+(\d+(?:\.\d*)?)\s+([A-Za-z]\w{0,30}):(.*)")
_COMMENT = r"\[\[[^\[\]]*\]\]"
_SOUND = r"\{[a-z]+(?: [a-z]+){1,3}\}|\[/?[a-z]+(?: [a-z]+){1,3}/?\]"


def accepts(document: Document) -> bool:
    lines = (line for line in document.first_lines if not line.startswith("#"))
    return bool(_TURN.match(next(lines, "")))


def read(document: Document) -> Iterator[Record]:
    recording = document.stem
    for number, turn, lines in _turns(document):
        text, comments = re.subn(_COMMENT, " ", " ".join(lines))
        if comments:
            document.note("left out the comments in [[ ]]", comments)
        # A # stands on each side of what is said over the other speaker.
        text = re.sub(_SOUND, lambda tag: tag[0].replace(" ", "_"), text).replace("#", " ")
        span, speaker = span_of(turn[1], turn[2], document.name, number), turn[3]
        channel = channel_of(speaker[0]) if re.fullmatch(r"[AB]\d?", speaker) else None
        yield Record(text, number, "", False, recording, *span, speaker, channel, recording)


def _turns(document: Document) -> Iterator[tuple[int, re.Match[str], list[str]]]:
    turn, is_open, size = None, False, 0
    for number, line in enumerate(document.lines(), 1):
        if start := _TURN.match(line):
            if turn:
                yield turn
            turn, is_open, size = (number, start, [start[4]]), True, 0
        elif not line.strip():
            is_open = is_open and turn is not None and not "".join(turn[2]).strip()
        elif line.startswith("#") and not (is_open and line.count("#") % 2 == 0):
            continue
        elif turn and is_open and not re.match(r"\s*\d+\.\d*(?:\s+[\d.]+|\s*$)", line):
            turn[2].append(line)
            if (size := size + len(line)) > MAX_LINE:
                raise too_long(document.name, number, "turn")
        else:
            cause = "a turn should start here: the file is broken or cut short"
            raise refusal(document.name, number, cause, 'start it as "0.50 3.20 A:", or remove it')
    if turn:
        yield turn
