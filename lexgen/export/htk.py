"""HTK: a dictionary, its lists, and master label files of words and of phones."""

import re
from collections.abc import Iterator
from functools import cache
from operator import attrgetter

from lexgen.errors import LexgenError
from lexgen.export.exporter import Export
from lexgen.export.files import Files, decimal
from lexgen.lexicon.model import Entry, Lexicon

MAX_BYTES = 255  # HTK reads each name into a buffer of MAXSTRLEN
NUMERIC = re.compile(r"[-+0-9][-+.eE0-9]*(?<=[0-9])")  # a label like this is taken for a time

_SILENCE = "sil"
_EDGES = ("SENT-END", "SENT-START")


def render(export: Export) -> Files:
    lexicon = export.lexicon
    edges = [lexicon.fillers[0]._replace(word=word, spelt="SIL") for word in _EDGES]
    own = lexicon.entries()
    entries = sorted([*edges, *own], key=attrgetter("word"))
    for entry in entries:
        if len(entry.word.encode()) > MAX_BYTES:
            cause = (
                f'HTK takes words of up to {MAX_BYTES} bytes, and "{entry.word[:40]}..." is longer'
            )
            raise LexgenError(f"{cause}; cut it in the text, or leave htk out of --to")
    number, phone = cache(decimal), cache(quoted)

    def phones(entry: Entry) -> list[str]:
        return [entry.spelt.lower()] if entry.source == "filler" else [*map(phone, entry.phones)]

    def line(entry: Entry) -> str:
        # An empty output symbol keeps a filler out of what the recogniser prints.
        middle = "[]" if entry.source == "filler" else number(entry.probability)
        return " ".join([quoted(entry.word), middle, *phones(entry)])

    files: Files = {
        "htk/dict": map(line, entries),
        "htk/wlist": map(quoted, dict.fromkeys(entry.word for entry in entries)),
        "htk/monophones": [
            *map(quoted, lexicon.phones),
            *sorted({_SILENCE, *(phones(filler)[0] for filler in lexicon.fillers)}),
        ],
    }
    words, said = [quoted(entry.word) for entry in own], [" ".join(phones(entry)) for entry in own]
    for part in export.parts():
        files[part.named("htk/words.mlf")] = _labels(part.lexicon, words, [])
        files[part.named("htk/phones.mlf")] = _labels(part.lexicon, said, [_SILENCE])
    return files


def _labels(lexicon: Lexicon, names: list[str], edge: list[str]) -> Iterator[str]:
    yield "#!MLF!#"
    for id, text in lexicon.transcripts(names):
        # HTK matches */... with a file's own name alone, unless the pattern holds a ?.
        pattern = f'"*/{id}.la?"' if "/" in id else f'"*/{id}.lab"'
        yield "\n".join([pattern, *edge, *text.split(" "), *edge, "."])


def quoted(name: str) -> str:
    name = name.replace("\\", "\\\\")
    if NUMERIC.fullmatch(name):
        return f'"{name}"'
    return f"\\{name}" if name.startswith(("'", '"', "#")) else name
