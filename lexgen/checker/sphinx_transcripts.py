"""A SphinxTrain `.fileids` and its `.transcription`, streamed side by side."""

import re
from collections.abc import Container, Iterator
from itertools import zip_longest
from pathlib import Path

from lexgen.checker.faults import FaultLog
from lexgen.checker.lines import is_usable, read_lines

# A stretch of a recording: file, first frame, last frame, and perhaps an id of its own.
_SEGMENT = re.compile(r"\s*(\S+)\s+([0-9]{1,18})\s+([0-9]{1,18})(?:\s+(\S+))?")
_ID = re.compile(r"\(([^()]+)\)\s*")


def check_transcripts(
    fileids: Path,
    transcription: Path,
    words: Container[str] | None,
    log: FaultLog,
    *,
    training: bool,
) -> set[str]:
    """Return the words that training would meet.

    Test transcripts are only scored against, so they may lack `<s>` and hold unknown words.
    """
    has_ids, has_text = is_usable(fileids, log), is_usable(transcription, log)
    ids = _read_ids(fileids, log) if has_ids else iter(())
    lines = read_lines(transcription, log) if has_text else iter(())
    said: set[str] = set()
    id_count = line_count = 0
    for wanted, line in zip_longest(ids, lines):
        id_count += wanted is not None
        if line is None:
            continue
        line_count += 1
        number, text = line
        tokens = _split(text, wanted, transcription, number, log)
        if not training:
            continue
        if tokens[:1] != ["<s>"] or tokens[-1:] != ["</s>"]:
            cause = "the words are not between <s> and </s>"
            log.add(transcription, number, cause, 'write "<s> words </s> (id)"')
        if said.issuperset(tokens):
            continue
        for token in tokens:
            if words is not None and token not in said and token not in words:
                cause = 'the word "{}" is in neither .dic nor .filler'
                log.add(transcription, number, cause, "add it, in the same case", token)
            said.add(token)
    if has_ids and has_text and id_count != line_count:
        cause, remedy = "the file has {} lines but {} has {}", "match them line for line"
        log.add(transcription, None, cause, remedy, line_count, fileids.name, id_count)
    return said


def _read_ids(file: Path, log: FaultLog) -> Iterator[str]:
    for number, text in read_lines(file, log):
        if segment := _SEGMENT.match(text):
            if int(segment[3]) <= int(segment[2]):
                log.add(file, number, "the segment has no length", "end it after its first frame")
            yield segment[4] or segment[1]
        else:
            if text[0].isspace():
                log.add(file, number, "the line starts with white space", "remove it")
            yield text.split()[0]


def _split(text: str, wanted: str | None, file: Path, number: int, log: FaultLog) -> list[str]:
    """Check a transcript's id, and return the words before it."""
    start = max(text.rfind("("), 0)
    found = _ID.fullmatch(text, start)
    if found is None:
        remedy = "end it with one that holds no bracket itself"
        log.add(file, number, "the line does not end in an (id)", remedy)
        # What follows </s> is the broken id, not a word.
        words, end, _ = text.partition("</s>")
        return (words + end).split()
    name = found[1]
    if start and not text[start - 1].isspace():
        log.add(file, number, "there is no space before the id", "add one")
    if name.split() != [name]:
        log.add(file, number, 'the id "{}" holds white space', "rename the recording", name)
    elif wanted is not None and name != wanted and name != wanted.rpartition("/")[2]:
        cause = 'the id "{}" does not match "{}" in .fileids'
        log.add(file, number, cause, "list the same utterances in the same order", name, wanted)
    return text[:start].split()
