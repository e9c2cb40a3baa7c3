"""Kaldi's `text`: an id, then the words."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import DIRECTION_MARKS, file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.folders import AUDIO
from lexgen.corpus.kaldi_files import KaldiFiles
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.text.letters import ARABIC

IS_GUARDED = HAS_LASTING_SPEAKERS = True
_ID = re.compile(
    # More than a word and more than a number: utt1, spk_a, 103-1240-0000, or lexgen's own.
    r"(?=.*[A-Za-z])(?=.*[0-9_])[A-Za-z0-9_-](?:[!-<>-~]*[!-9;<>-~])?"
    r"|\d+(?:_\d+)+|\d+(?:-\d+)*-\d{3,}|\w+-\d{6}\S*|\w\S*-\w+-\d{6}"
    r"|(?=.*[a-z])(?=.+[A-Z])[A-Za-z-]{11}"  # YouTube's
    r"|[!-~]+\.(?:wav|flac|mp3)"
)
_DATE = re.compile(r"\d\d?-\d\d?-\d{4}|\d{4}-\d{4}")


def accepts(document: Document) -> bool:
    lines = document.first_lines
    firsts = [_fields(line[:300])[0] for line in lines]
    if document.file_name == "text" and any(map(ARABIC.search, lines)):
        return sum(map(_may_be_id, firsts)) > len(firsts) / 2
    if (
        document.file_name == "text"
        and sum(any(map(str.isdigit, f)) for f in firsts) > len(firsts) / 2
    ):
        return True
    ids = [first for first in firsts if _ID.fullmatch(first) and not _DATE.fullmatch(first)]
    return len(ids) > 0.6 * len(firsts) and any(len(line.split(None, 1)) > 1 for line in lines)


def read(document: Document) -> Iterator[Record]:
    is_sure = document.settings.reader or document.file_name == "text"
    if not is_sure:
        document.note("each line's first word is its id; if it is not, use --reader text")
    beside = KaldiFiles(document)
    for line, number, *_ in document.records():
        id, *words = _fields(line)
        if not (document.settings.reader or _may_be_id(id)):
            cause = "the line does not start with an id, as the others do"
            raise refusal(document.name, number, cause, "add one, or use --reader text")
        if beside.are_there:
            yield beside.record("".join(words), number, id)
        elif AUDIO.search(id):
            yield Record("".join(words), number, id, False, file_stem(id), audio=id)
        else:
            yield Record("".join(words), number, id)


def _fields(line: str) -> list[str]:
    id, *words = line.split(None, 1) or [""]
    return [id.strip(DIRECTION_MARKS), *words]


def _may_be_id(word: str) -> bool:
    return not ARABIC.search(word) or bool(re.search("[0-9A-Za-z]", word))
