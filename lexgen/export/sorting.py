"""Lines in the order of their bytes, in flat memory."""

import heapq
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

BYTES_IN_MEMORY = 32 << 20
_BLOCK = 2000  # lines


class SortedLines:
    """They can be read any number of times, a block at a time. Each ends in a line feed."""

    def __init__(self, blocks: Iterable[list[bytes]]) -> None:
        self._lines: list[bytes] = []
        self._runs: list[IO[bytes]] = []
        weakref.finalize(self, _close, self._runs)
        size, last = 0, b""
        for block in blocks:
            self._lines += block
            if (size := size + sum(map(len, block))) > BYTES_IN_MEMORY:
                self._lines.sort()
                # Most corpora are in order already, and then one run holds them all.
                if not self._runs or self._lines[0] < last:
                    self._runs.append(tempfile.TemporaryFile())  # noqa: SIM115
                self._runs[-1].writelines(self._lines)
                size, last, self._lines = 0, self._lines[-1], []
        self._lines.sort()

    def __iter__(self) -> Iterator[list[bytes]]:
        for run in self._runs:
            run.seek(0)
        lines = heapq.merge(*self._runs, self._lines) if self._runs else chain(self._lines)
        while block := list(islice(lines, _BLOCK)):
            yield block


def _close(files: Iterable[IO[bytes]]) -> None:
    for file in files:
        file.close()
