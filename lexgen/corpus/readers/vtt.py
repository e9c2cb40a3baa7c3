"""WebVTT's captions. A cue's id and settings, comments, styles and regions are no speech."""

import re
from collections.abc import Iterator

from lexgen.corpus.cues import Cue, cue_at, numbered_lines, records_of
from lexgen.corpus.document import Document
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal


def accepts(document: Document) -> bool:
    return document.start.startswith("WEBVTT")


def read(document: Document) -> Iterator[Record]:
    return records_of(_cues(document), document)


def _cues(document: Document) -> Iterator[Cue]:
    cue, is_skipping = None, False
    id_line = 0  # of what can only be a cue's id
    was_space = False
    for number, line in numbered_lines(document):
        if "-->" in line and not (is_skipping and not line.lstrip()[:1].isdigit()):
            if cue and was_space:  # an editor left a space on the blank line, so this was an id
                del cue.lines[-1]
            if cue:
                yield cue
            cue, is_skipping, id_line = cue_at(line, number, document.name), False, 0
        elif not line.strip() and id_line:
            break
        elif not line:  # a line of spaces is part of a cue
            if cue:
                yield cue
            cue, is_skipping = None, False
        elif cue:
            cue.lines.append(line)
        elif id_line:
            break
        elif not is_skipping and line.strip():
            is_skipping = bool(re.match(r"(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)", line))
            id_line = 0 if is_skipping else number
        was_space = cue is not None and len(cue.lines) > 2 and cue.lines[-2].isspace()
    if id_line:
        cause = "no times stand on this line or the next: the file is broken or cut short"
        raise refusal(document.name, id_line, cause, "mend it, or remove the blank line above")
    if cue:
        yield cue
