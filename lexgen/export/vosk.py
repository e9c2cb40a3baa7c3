"""Vosk: the words and the text that are added to the `db` folder of a model's update package."""

from collections.abc import Iterator

import numpy as np

from lexgen.corpus.splits import TRAIN
from lexgen.export.columns import lines_of
from lexgen.export.exporter import Export
from lexgen.export.files import Encoded, Files, said_words
from lexgen.lexicon.arrays import Flags
from lexgen.lexicon.model import FILLER


def render(export: Export) -> Files:
    lexicon = export.lexicon
    columns = lexicon.columns
    is_new = ~np.fromiter(map(export.model_words.__contains__, lexicon.headwords), bool)
    is_new[columns.words[columns.sources == FILLER]] = False
    new = columns.where(is_new[columns.words])
    return {
        "vosk/extra.dic": Encoded(lines_of(lexicon.encoded_headwords[new.words], new.spelt)),
        "vosk/extra.txt": Encoded(_text(export, is_new)),
    }


def _text(export: Export, is_new: Flags) -> Iterator[bytes]:
    """The training text, then each new word that it lacks: a graph has only the text's words."""
    lexicon = export.lexicon
    columns, names = lexicon.columns, said_words(lexicon)
    names[columns.sources[lexicon.said] == FILLER] = b""
    for part in export.parts():
        for lines in part.lexicon.spool.words(names) if part.split in ("", TRAIN) else ():
            yield b"".join(line + b"\n" for line in lines if line)
    is_missing = is_new & (np.bincount(columns.words, lexicon.counts, len(is_new)) == 0)
    yield from lines_of(lexicon.encoded_headwords[is_missing])
