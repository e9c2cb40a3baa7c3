"""A user's table of their transcribers' marks."""

import os

from lexgen.corpus.side_tables import read_table
from lexgen.errors import refusal, suggestion
from lexgen.files.paths import StrPath
from lexgen.text.conventions import ELLIPSIS, MEANINGS, Convention

_COLUMNS = {"mark": "mark tag العلامة الوسم الرمز", "means": "means meaning kind المعنى النوع"}
_MOST_CHARACTERS = 60


def read_conventions(path: StrPath) -> list[Convention]:
    name, found = os.fspath(path), []
    for line, cells in read_table(path, _COLUMNS, comments=("# ",)).rows:
        mark, meaning, *_ = [*(cells if len(cells) > 1 else cells[0].rsplit(None, 1)), ""]
        mark, meaning = mark.replace("...", ELLIPSIS), meaning.lower()
        if meaning not in MEANINGS:
            remedy = suggestion(
                meaning, MEANINGS, f"after the mark, write one of {', '.join(MEANINGS)}"
            )
            raise refusal(name, line, f'a mark cannot mean "{meaning[:40]}"', remedy)
        if (
            not mark.strip(f"{ELLIPSIS} ")
            or mark.count(ELLIPSIS) > 1
            or len(mark) > _MOST_CHARACTERS
        ):
            remedy = f"write it as it stands in the text, with one {ELLIPSIS} for any words in it"
            raise refusal(name, line, f'"{mark[:40]}" can be no mark', remedy)
        found.append(Convention(mark, meaning))
    return found
