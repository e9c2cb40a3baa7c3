"""Tables of entries end to end. They wait on disk, since the guesser needs the memory meanwhile."""

import pickle
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from lexgen.lexicon.arrays import Numbering
from lexgen.lexicon.merging import NARROW, TYPES
from lexgen.lexicon.model import Columns, EntryTable, Silence


def words_of(table: EntryTable, start: int, end: int) -> EntryTable:
    """Those with these indexes, and their entries."""
    first, last = np.searchsorted(table.columns.words, np.array([start, end], NARROW)).tolist()
    columns = table.columns.where(slice(first, last))
    columns = columns._replace(words=columns.words - start)
    return EntryTable(table.headwords[start:end], columns, table.silences)


def end_to_end(tables: Iterable[EntryTable], scratch: Path | None) -> EntryTable:
    """The words of each come before those of the next."""
    headwords: list[str] = []
    silences, sizes = Numbering[Silence](), []
    with tempfile.TemporaryFile(dir=scratch) as file:
        for words, columns, kinds in tables:
            own = silences.numbers(kinds)[columns.silences]
            pickle.dump(columns._replace(words=columns.words + len(headwords), silences=own), file)
            headwords += words
            sizes.append(len(own))
        file.seek(0)
        whole: list[Any] = [np.zeros(sum(sizes), type) for type in TYPES]
        for end, size in zip(np.cumsum(sizes).tolist(), sizes, strict=True):
            for column, part in zip(whole, pickle.load(file), strict=True):
                if part.any():  # zeros that are never written take no memory
                    column[end - size : end] = part
    return EntryTable(headwords, Columns(*whole), silences.met)
