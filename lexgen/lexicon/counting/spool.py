"""The corpus as numbers in a temporary file, since transcripts wait for the last count."""

import marshal
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from copy import copy
from itertools import chain, compress
from operator import add
from os import SEEK_END
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from lexgen.corpus.utterance import UNTIMED, Timing, Utterance
from lexgen.lexicon.arrays import Texts

Numbers = NDArray[np.uint32]

# The first numbers are breaks; every other one is a token as it was said.
PAUSE = 0
END = 1

_BLOCK = 4096  # words that are joined at once; more would not fit the processor's cache


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._ids: list[tuple[int, int]] = []  # where each batch's start, and their size
        self._timings: list[tuple[int, int]] = []
        self._numbers: list[tuple[int, int]] = []
        self._batches: list[tuple[str, int]] = []  # the source of each, and its utterances
        self.length = 0  # of all the numbers
        self.utterances = 0
        self.has_timings = False
        self.is_sorted = True  # by id
        self._last_id = ""

    def write(self, utterances: Sequence[Utterance], numbers: Numbers) -> None:
        """`numbers` have an END after each line, and `utterances` are the lines that have words."""
        ids = [utterance.id for utterance in utterances]
        timings = [utterance[-len(UNTIMED) :] for utterance in utterances]
        if timings.count(UNTIMED) == len(timings):
            timings = []
        self.has_timings |= bool(timings)
        self.utterances += len(ids)
        self._batches.append((utterances[0].origin if ids else "", len(ids)))
        if ids:
            self.is_sorted &= self._last_id < ids[0] and ids == sorted(ids)
            self._last_id = ids[-1]
        self.length += len(numbers)
        self._ids.append((self._file.tell(), self._file.write(marshal.dumps(ids))))
        self._timings.append((self._file.tell(), self._file.write(marshal.dumps(timings))))
        self._numbers.append((self._file.tell(), self._file.write(numbers.tobytes())))

    def of(self, origins: Container[str]) -> "Spool":
        """Only the utterances of these sources, in the same file."""
        part, kept = copy(self), [origin in origins for origin, _ in self._batches]
        part._batches = list(compress(self._batches, kept))
        places = self._ids, self._timings, self._numbers
        part._ids, part._timings, part._numbers = (list(compress(own, kept)) for own in places)
        part.utterances = sum(count for _, count in part._batches)
        part.length = sum(size for _, size in part._numbers) // np.uint32().itemsize
        return part

    def rewritten(self, change: Callable[[Numbers], Numbers]) -> "Spool":
        """The same utterances with other numbers for each batch, later in the same file."""
        other = copy(self)
        other._numbers, other.length = [], 0
        for numbers in map(change, self.numbers()):
            other.length += len(numbers)
            other._numbers.append((self._file.seek(0, SEEK_END), self._file.write(numbers.data)))
        return other

    def __iter__(self) -> Iterator[tuple[list[str], Numbers]]:
        for place, numbers in zip(self._ids, self.numbers(), strict=True):
            yield self._loaded(*place), numbers

    def numbers(self) -> Iterator[Numbers]:
        """A batch at a time."""
        for offset, size in self._numbers:
            self._file.seek(offset)
            yield np.frombuffer(self._file.read(size), dtype=np.uint32)

    def texts(self, names: Texts, start: str, end: str) -> Iterator[bytes]:
        """All utterances, a block at a time, with a space before the name of each number.

        In `start` and `end`, {} stands for the utterance's id.
        """
        table = np.add(np.array(b" ", dtype=object), names)
        table[names == b""] = b""
        for ids, numbers in self:
            if not ids:
                continue
            numbers = numbers[numbers != PAUSE]
            numbers = numbers[(numbers != END) | (np.roll(numbers, 1) != END)]
            first, *starts = map(start.format, ids)
            joints = map(str.encode, map(add, map(end.format, ids), [*starts, ""]))
            yield first.encode()
            for block in np.split(numbers, range(_BLOCK, len(numbers), _BLOCK)):
                pieces = table.take(block).tolist()
                for place in np.flatnonzero(block == END).tolist():
                    pieces[place] = next(joints)
                yield b"".join(pieces)

    def lines(self, names: Texts) -> Iterator[tuple[str, str]]:
        """The id and the words of each utterance."""
        return zip(
            self.ids(), map(bytes.decode, chain.from_iterable(self.words(names))), strict=True
        )

    def words(self, names: Texts) -> Iterator[list[bytes]]:
        """Those of each utterance, many at a time."""
        return (
            [line[1:-1] for line in block] for block in whole_lines(self.texts(names, "", "\n"))
        )

    def ids(self) -> Iterator[str]:
        for ids, _ in self:
            yield from ids

    def timings(self) -> Iterator[tuple[list[str], list[Timing]]]:
        """The ids of each batch, and their timings."""
        for places in zip(self._ids, self._timings, strict=True):
            ids, timings = (self._loaded(*place) for place in places)
            yield ids, timings or [UNTIMED] * len(ids)

    def _loaded(self, offset: int, size: int) -> Any:
        self._file.seek(offset)
        return marshal.loads(self._file.read(size))


def whole_lines(blocks: Iterable[bytes]) -> Iterator[list[bytes]]:
    """Those of a text that ends in a line feed, many at a time, each with its own."""
    waiting: list[bytes] = []
    for block in blocks:
        waiting.append(block)
        if b"\n" in block:
            lines = b"".join(waiting).splitlines(keepends=True)
            waiting = [] if block.endswith(b"\n") else [lines.pop()]
            yield lines
