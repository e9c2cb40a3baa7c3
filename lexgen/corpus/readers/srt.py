"""SubRip's subtitles: a number, the times, and lines of words."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import DIRECTION_MARKS
from lexgen.corpus.cues import TIMES, Cue, cue_at, numbered_lines, records_of
from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.files.limits import cut_short


def accepts(document: Document) -> bool:
    return any(map(TIMES.match, document.first_lines[:2]))


def read(document: Document) -> Iterator[Record]:
    return records_of(_cues(document), document)


def _cues(document: Document) -> Iterator[Cue]:
    """A blank line may be missing or stand among the words, so only times start a cue."""
    cue, name = None, document.name
    held, held_at, last = "", 0, ""  # a number, which is the next cue's if times follow it
    follows_blank = is_apart = True
    for number, written in numbered_lines(document):
        if not (line := written.strip().strip(DIRECTION_MARKS)):
            follows_blank = True
            continue
        if "-->" in line[:40] or (held and is_apart and re.match(r"\d+:", line)):
            if cue and held and not is_apart and int(held) != int(last or -2) + 1:
                cue.lines.append(held)
            if cue:
                yield cue
            cue, held, last = cue_at(line, number, name), "", held
        elif not cue and (held or not _is_number(line)):
            cause = "a cue should start here, with its number and its times"
            raise refusal(name, number, cause, "mend the file, or use --reader text")
        else:
            if cue and held:
                if is_apart and cue.lines:
                    raise refusal(
                        name, held_at, "the cue has no times", "put them below its number"
                    )
                cue.lines.append(held)
            held, held_at, is_apart = line if _is_number(line) else "", number, follows_blank
            if cue and not held:
                cue.lines.append(line)
        follows_blank = False
    if held and (is_apart or not cue):
        raise cut_short(name, held_at, "the last cue has no times")
    if cue:
        yield cue._replace(lines=[*cue.lines, held])


def _is_number(line: str) -> bool:
    return line.isdecimal() and len(line) < 10
