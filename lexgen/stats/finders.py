"""Two ways to find things in running speech: as runs of phones, and within words in context."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Protocol

import numpy as np

from lexgen.lexicon.arrays import Integers, Numbering, Rows, code_points, translated
from lexgen.lexicon.counting.spool import END
from lexgen.phonology.notation import Notation
from lexgen.stats.stream import FIRST_WORD, GAP, PAUSE, Batch, Stream

PAUSE_NAME = "#"


class Finder(Protocol):
    stream: Stream
    names: Numbering[str]  # of all that has been found so far

    def find(self, batch: Batch) -> tuple[Integers, Integers]:
        """Each occurrence: the index of its word in the batch, and its number in `names`."""

    def counts(self) -> Counter[str]:
        """Over the whole stream."""


class Phones:
    """The phones of each word of a stream, numbered after the pause and the gap."""

    def __init__(self, stream: Stream, notation: Notation) -> None:
        self.stream = stream
        text, names = notation.in_units("\n".join([*stream.words[FIRST_WORD:], ""]))
        numbering = Numbering([PAUSE_NAME, ""])
        table = {unit: chr(numbering[names[unit]]) for unit in sorted(names, key=text.find)}
        phones = code_points(translated(text, table | {"\n": chr(PAUSE)}))
        is_end = phones == PAUSE
        self.rows = Rows()
        self.rows.extend([(PAUSE_NAME,), ("",)], numbering)
        self.rows.append(np.diff(np.flatnonzero(is_end), prepend=-1) - 1, phones[~is_end])
        self.names = numbering.met

    def counts(self) -> dict[str, int]:
        uses = np.zeros(len(self.stream.words), np.int64)
        for batch in self.stream:
            uses += np.bincount(batch.words, minlength=len(uses))
        totals = np.bincount(self.rows.flat, np.repeat(uses, self.rows.lengths))
        return {name: int(n) for name, n in zip(self.names[2:], totals[2:], strict=True) if n}


class Runs:
    """Each run of `size` phones. It may start or end with a pause, but crosses none."""

    def __init__(self, phones: Phones, size: int) -> None:
        self.stream = phones.stream
        self.names: Numbering[str] = Numbering()
        self._phones = phones
        self._size = size

    def find(self, batch: Batch) -> tuple[Integers, Integers]:
        places, keys = self._keys(batch)
        distinct, inverse = np.unique(keys, return_inverse=True)
        return places, self.names.numbers(map(self._name, distinct.tolist()))[inverse]

    def counts(self) -> Counter[str]:
        keys = _count(self._keys(batch)[1] for batch in self.stream)
        return Counter({self._name(key): count for key, count in keys.items()})

    def _keys(self, batch: Batch) -> tuple[Integers, Integers]:
        # Every utterance starts from a pause, even if the one before does not end in one.
        starts = np.append(0, np.flatnonzero(batch.tokens == END) + 1)
        places = np.insert(np.arange(len(batch.words)), starts, 0)
        rows, words = self._phones.rows, np.insert(batch.words, starts, PAUSE)
        owners, phones = rows.owners(words), rows.joined(words)
        count = max(0, len(phones) - self._size + 1)
        columns = [phones[at : at + count] for at in range(self._size)]
        is_run = np.logical_and.reduce([column != GAP for column in columns])
        middle = self._size // 2
        anchors = np.arange(middle, middle + count)
        if self._size == 2:
            anchors -= columns[1] == PAUSE
        is_run &= phones[anchors] != PAUSE
        keys = columns[0]
        for column in columns[1:]:
            keys = keys * len(self._phones.names) + column
        return places[owners[anchors[is_run]]], keys[is_run]

    def _name(self, key: int) -> str:
        names, base = self._phones.names, len(self._phones.names)
        return " ".join([names[key // base**power % base] for power in range(self._size)][::-1])


class InContext:
    """What `items` finds in each word, given the `end` of the last and the `start` of the next.

    It is asked once for each distinct word in context.
    """

    def __init__(
        self,
        stream: Stream,
        end: Callable[[str], Hashable],
        start: Callable[[str], Hashable],
        items: Callable[[Any, str, Any], Iterable[str]],
    ) -> None:
        self.stream = stream
        self.names: Numbering[str] = Numbering()
        edges: Numbering[Hashable] = Numbering()
        self._ends = edges.numbers(map(end, stream.words))
        self._starts = edges.numbers(map(start, stream.words))
        self._edges = list(edges)
        self._items = items
        self._found: dict[int, Sequence[str]] = {}

    def find(self, batch: Batch) -> tuple[Integers, Integers]:
        distinct, inverse = np.unique(self.contexts(batch), return_inverse=True)
        rows = Rows()
        rows.extend(list(map(self.items, distinct.tolist())), self.names)
        return rows.owners(inverse), rows.joined(inverse)

    def counts(self) -> Counter[str]:
        return self.totals(self.context_counts())

    def context_counts(self) -> Counter[int]:
        return _count(map(self.contexts, self.stream))

    def totals(self, contexts: Counter[int]) -> Counter[str]:
        totals: dict[str, int] = {}
        for context, count in contexts.items():
            for name in self.items(context):
                totals[name] = totals.get(name, 0) + count
        return Counter(totals)

    def contexts(self, batch: Batch) -> Integers:
        """A number for each word with its neighbours."""
        size, words = len(self._edges), batch.words
        # A batch ends in a break, which serves as the one before its first word too.
        before, after = np.roll(self._ends[words], 1), np.roll(self._starts[words], -1)
        return (words * size + before) * size + after

    def items(self, context: int) -> Sequence[str]:
        if (items := self._found.get(context)) is None:
            rest, after = divmod(context, len(self._edges))
            word, before = divmod(rest, len(self._edges))
            edges, codes = self._edges, self.stream.words[word]
            items = tuple(self._items(edges[before], codes, edges[after])) if codes else ()
            self._found[context] = items
        return items


def totals_of(batches: Iterable[Integers]) -> tuple[Integers, Integers]:
    """The distinct numbers in order, and how often each occurs."""
    keys = totals = np.zeros(0, np.int64)
    for batch in batches:
        distinct, times = np.unique(batch, return_counts=True)
        keys, indexes = np.unique(np.append(keys, distinct), return_inverse=True)
        totals = np.bincount(indexes, np.append(totals, times)).astype(np.int64)
    return keys, totals


def _count(batches: Iterable[Integers]) -> Counter[int]:
    keys, totals = totals_of(batches)
    return Counter(dict(zip(keys.tolist(), totals.tolist(), strict=True)))
