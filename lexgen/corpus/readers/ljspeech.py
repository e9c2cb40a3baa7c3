"""LJSpeech's table and its like: a recording, its text, and perhaps that text spelt out."""

import re
from collections.abc import Iterator, Sequence

from lexgen.corpus.columns import is_vowelled, recording_id
from lexgen.corpus.document import Document
from lexgen.corpus.folders import AUDIO
from lexgen.corpus.separated import cells_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal
from lexgen.text.letters import ARABIC, bare

_ROW = re.compile(r'(?=[^|]*\d)[^\s|"]+\|[^|]*(?:\|[^|]*)?$')


def accepts(document: Document) -> bool:
    if document.settings.text_column or document.settings.id_column:
        return False
    first = document.start.partition("|")[0]
    is_named = document.stem.startswith("metadata") or not first.isdecimal()
    is_arabic = ARABIC.search(document.start) and not ARABIC.search(first)
    return bool(is_named and is_arabic) and document.starts_with_shape(_ROW.match)


def read(document: Document) -> Iterator[Record]:
    rows = [[*cells_of(line, "|"), "", ""][:3] for line in document.first_lines]
    text, speaker = _columns(rows)
    paths = {row[0] for row in rows}
    with_folders = len({recording_id(path, False) for path in paths}) < len(paths)
    used = f"columns: text {text + 1}, id 1, recording 1" + f", speaker {speaker + 1}" * bool(
        speaker
    )
    document.settings.notes.readers.add(document.name, used)
    for line, number, *_ in document.records():
        if not 2 <= len(cells := [cell.strip() for cell in cells_of(line, "|")]) <= 3:
            cause = f"the row has {len(cells)} columns where the table has two or three"
            raise refusal(
                document.name, number, cause, "mend the row, or remove the | from its text"
            )
        cells.append("")
        name, audio = (
            recording_id(cells[0], with_folders),
            cells[0] if AUDIO.search(cells[0]) else "",
        )
        words = cells[text] or ("" if speaker else cells[3 - text])
        yield Record(
            words,
            number,
            name,
            False,
            name,
            None,
            None,
            cells[speaker] if speaker else "",
            None,
            audio,
        )


def _columns(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """That of the text, and that of the speaker or else 0."""
    second, third = (" ".join(row[n] for row in rows if row[n]) for n in (1, 2))
    for text, other in (1, 2), (2, 1):
        names = [row[other] for row in rows if row[other]]
        size, own = (
            len(bare(" ".join(names))),
            len(bare(" ".join(r[text] for r in rows if r[other]))),
        )
        is_latin = not ARABIC.search("".join(names))
        if is_latin or (2 * size < own and max(name.count(" ") for name in names) < 3):
            is_speaker = bool(names) and not (is_latin and " " in "".join(names))
            return text, other if is_speaker and not all(
                re.fullmatch(r"\d+\.\d+", n) for n in names
            ) else 0
    return 1 if is_vowelled(second) and not is_vowelled(third) else 2, 0
