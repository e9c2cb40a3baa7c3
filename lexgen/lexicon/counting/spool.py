"""The corpus as numbers in a temporary file, since transcripts wait for the last count."""

import marshal
from collections.abc import Iterator, Sequence
from operator import add
from typing import IO, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.corpus.utterance import UNTIMED, Utterance
from lexgen.lexicon.arrays import Texts

Numbers = NDArray[np.uint32]

# The first numbers are breaks; every other one is a token as it was said.
PAUSE = 0
END = 1

_BLOCK = 4096  # words that are joined at once; more would not fit the processor's cache


class Timing(NamedTuple):
    """Where an utterance is heard, and who says it."""

    recording: str
    start: float | None
    end: float | None
    speaker: str


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._ids: list[tuple[int, int]] = []  # where each batch's start, and their size
        self._timings: list[tuple[int, int]] = []
        self._numbers: list[tuple[int, int]] = []
        self.length = 0  # of all the numbers
        self.utterances = 0
        self.is_sorted = True  # by id
        self._last_id = ""

    def write(self, utterances: Sequence[Utterance], numbers: Numbers) -> None:
        """`numbers` have an END after each line, and `utterances` are the lines that have words."""
        ids = [utterance.id for utterance in utterances]
        timings = [utterance[-len(UNTIMED) :] for utterance in utterances]
        if timings.count(UNTIMED) == len(timings):
            timings = []
        self.utterances += len(ids)
        if ids:
            self.is_sorted &= self._last_id < ids[0] and ids == sorted(ids)
            self._last_id = ids[-1]
        self.length += len(numbers)
        self._ids.append((self._file.tell(), self._file.write(marshal.dumps(ids))))
        self._timings.append((self._file.tell(), self._file.write(marshal.dumps(timings))))
        self._numbers.append((self._file.tell(), self._file.write(numbers.tobytes())))

    def __iter__(self) -> Iterator[tuple[list[str], Numbers]]:
        for (offset, size), numbers in zip(self._ids, self.numbers(), strict=True):
            self._file.seek(offset)
            yield marshal.loads(self._file.read(size)), numbers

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
        ids, rest = self.ids(), b""
        for block in self.texts(names, "", "\n"):
            *lines, rest = (rest + block).split(b"\n")
            yield from ((next(ids), line[1:].decode()) for line in lines)

    def ids(self) -> Iterator[str]:
        for ids, _ in self:
            yield from ids

    def timings(self) -> Iterator[tuple[str, Timing]]:
        """Each utterance's, after its id."""
        for (ids, _), (offset, size) in zip(self, self._timings, strict=True):
            self._file.seek(offset)
            timings = marshal.loads(self._file.read(size)) or [UNTIMED] * len(ids)
            yield from zip(ids, map(Timing._make, timings), strict=True)
