"""Running rewrites backwards: a graph of the strings that a word may have been before them.

The graph holds too much: a context need only be possible, an exception is not
asked, and any rewrite may be left undone. Whoever reads it checks each string forwards.

Many words share one graph. Their places are numbered end to end, a node stands for all that were
made alike at any place, and an integer has a bit for each place at which a node or an arc is.
"""

from collections.abc import Iterable, Iterator, Sequence, Set

import numpy as np

from lexgen.rules.bulk.bits import Mask, bits_of
from lexgen.rules.lattice_contexts import Arcs, LatticeContext
from lexgen.rules.rewrite import Environment
from lexgen.rules.symbols import END, START

Step = tuple[int, str]
"""A string, after the number of the word's sounds that it stands for."""

_Matches = dict[tuple[int, str, int, int], int]  # by start, string, end and length, their places

_BETWEEN, _FIRST, _LAST = range(3)  # the node between two sounds, and those beyond a word's edges
_MOST_TARGETS = 300  # of one output: a rule that deletes any run has no end of them
_LONGEST_STEP = 40
_MOST_STEPS = 2000  # from one place


class Undoing:
    """A rewrite's cases, from output to targets."""

    def __init__(self, cases: Iterable[tuple[str, str]], environment: Environment) -> None:
        self.targets: dict[str, list[str]] = {}
        for target, output in cases:
            if target != output:
                self.targets.setdefault(output, []).append(target)
        for targets in self.targets.values():
            targets[:] = sorted(targets, key=len)[:_MOST_TARGETS]
        self.beginnings = {out[:cut] for out in self.targets for cut in range(1, len(out) + 1)}
        self.left = LatticeContext(environment.left[::-1], START)
        self.right = LatticeContext(environment.right, END)


class Lattice:
    def __init__(self, words: Sequence[tuple[Sequence[Iterable[str]], bool | None]]) -> None:
        """Each word's sounds, which are any of their strings, and if a pause follows, if known."""
        self._after: Arcs = [{}, {}, {}]
        self._before: Arcs = [{}, {}, {}]
        self._joined: _Matches = {}
        self._inner: dict[tuple[int, str, int, int], list[int]] = {}  # the nodes within each
        self._skips: dict[int, int] = {}  # the places from which so many sounds need no symbol
        self._size = firsts = lasts = 0
        self._pauses = dict.fromkeys((None, False, True), 0)  # the places of such words
        sounds: dict[str, int] = {}
        for own, pause in words:
            first = 1 << self._size
            for place, strings in enumerate(own):
                for string in strings:
                    sounds[string] = sounds.get(string, 0) | first << place
            firsts, lasts = firsts | first, lasts | first << len(own)
            self._pauses[pause] |= (first << len(own) + 1) - first
            self._size += len(own) + 1
        self._arc(_FIRST, START, _BETWEEN, 0, firsts)
        self._arc(_BETWEEN, END, _LAST, 0, lasts)
        for string, places in sounds.items():
            self._join(_BETWEEN, string, _BETWEEN, 1, places)

    def undo(self, rewrite: Undoing) -> None:
        found: _Matches = {}
        for start, arcs in enumerate(self._after):
            if not rewrite.beginnings.isdisjoint(arcs):
                for output, end, length, places in self._outputs(start, "", 0, -1, rewrite):
                    match = start, output, end, length
                    found[match] = found.get(match, 0) | places
        if "" in rewrite.targets:
            found[_BETWEEN, "", _BETWEEN, 0] = (1 << self._size) - 1
        barred = rewrite.right.barred(self._pauses)
        found = {match: left for match, places in found.items() if (left := places & ~barred)}
        # One match may be the context of another, which is seen once that one is undone.
        while fitting := found and self._fitting(found, rewrite):
            for (start, output, end, length), places in fitting.items():
                for target in rewrite.targets[output]:
                    self._join(start, target, end, length, places)
            found = {m: left for m, own in found.items() if (left := own ^ fitting.get(m, 0))}

    def steps(self, alphabet: Set[str]) -> list[frozenset[Step]]:
        """For each place, the strings of these symbols that lead from it to a place."""
        steps = {(length, ""): places for length, places in self._skips.items()}
        paths = {(_BETWEEN, "", 0): (1 << self._size) - 1}
        taken = np.zeros(self._size, np.int64)  # how many paths have started from each place
        for _ in range(_LONGEST_STEP + 1):
            longer: dict[tuple[int, str, int], int] = {}
            for (node, text, length), places in paths.items():
                for symbol, ends in self._after[node].items():
                    for (end, more), own in ends.items() if symbol in alphabet else ():
                        if not (shared := places & own >> length):
                            continue
                        if end == _BETWEEN:
                            step = length + more, text + symbol
                            steps[step] = steps.get(step, 0) | shared
                        else:
                            path = end, text + symbol, length + more
                            longer[path] = longer.get(path, 0) | shared
            if not longer:
                break
            taken += self._table(longer.values()).sum(0, np.int64)
            is_open = bits_of(taken < _MOST_STEPS)
            paths = {path: own for path, places in longer.items() if (own := places & is_open)}
        listed = np.fromiter(steps, object, len(steps))
        columns = np.ascontiguousarray(self._table(steps.values()).T)
        keys = list(map(bytes, np.packbits(columns, axis=1)))
        alike = {key: place for place, key in enumerate(keys)}
        sets = {key: frozenset(listed[columns[place]].tolist()) for key, place in alike.items()}
        return [sets[key] for key in keys]

    def _table(self, rows: Iterable[int]) -> Mask:
        """A column for each place."""
        width = self._size // 8 + 1
        packed = np.frombuffer(b"".join([row.to_bytes(width, "little") for row in rows]), np.uint8)
        return np.unpackbits(packed.reshape(-1, width), 1, self._size, "little").view(bool)

    def _outputs(
        self, node: int, text: str, length: int, places: int, rewrite: Undoing
    ) -> Iterator[tuple[str, int, int, int]]:
        for symbol, ends in self._after[node].items():
            if (longer := text + symbol) in rewrite.beginnings:
                for (end, more), own in ends.items():
                    if shared := places & own >> length:
                        if longer in rewrite.targets:
                            yield longer, end, length + more, shared
                        yield from self._outputs(end, longer, length + more, shared, rewrite)

    def _fitting(self, found: _Matches, rewrite: Undoing) -> _Matches:
        anywhere = dict.fromkeys(range(len(self._after)), -1)
        ends = rewrite.right.reached(self._before, anywhere)
        found = {m: own for m, at in found.items() if (own := at & ends.get(m[2], 0) >> m[3])}
        starts = rewrite.left.reached(self._after, anywhere) if found else {}
        return {m: own for m, at in found.items() if (own := at & starts.get(m[0], 0))}

    def _join(self, start: int, string: str, end: int, length: int, places: int) -> None:
        key = start, string, end, length
        done = self._joined.get(key, 0)
        if not (places := places & ~done):
            return
        self._joined[key] = done | places
        if not string:  # an insertion undone: what could follow it now follows its start
            if start == end == _BETWEEN and length:
                self._skips[length] = self._skips.get(length, 0) | places
            for symbol, ends in list(self._after[end].items()):
                for (later, more), own in list(ends.items()):
                    if shared := places & own >> length:
                        self._arc(start, symbol, later, length + more, shared)
            return
        if key not in self._inner:
            self._inner[key] = [self._node() for _ in string[1:]]
        for symbol, node in zip(string, self._inner[key], strict=False):
            self._arc(start, symbol, start := node, 0, places)
        self._arc(start, string[-1], end, length, places)

    def _node(self) -> int:
        self._after.append({})
        self._before.append({})
        return len(self._after) - 1

    def _arc(self, start: int, symbol: str, end: int, length: int, places: int) -> None:
        ends = self._after[start].setdefault(symbol, {})
        ends[end, length] = places = ends.get((end, length), 0) | places
        self._before[end].setdefault(symbol, {})[start, -length] = places << length
