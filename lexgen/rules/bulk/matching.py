"""Where a pattern matches in an array of words, found for all places at once.

A context is read from its far end towards the target. An integer has a bit for each symbol at
which all that has been read so far is matched, and each further item narrows it and moves it on.
"""

from functools import lru_cache, reduce
from operator import or_

import numpy as np

from lexgen.rules.bulk.bits import Mask, Places, bits_at, places_of
from lexgen.rules.bulk.words import WordArray
from lexgen.rules.patterns import (
    Answers,
    AnyBut,
    Choice,
    Copy,
    Edge,
    Features,
    Literal,
    OneOf,
    Pattern,
    Repeat,
    Sequence,
    single_symbols,
)
from lexgen.rules.symbols import END, FIRST_ANSWER, FIRST_REFUSAL, LAST_RESERVED, START

LEFT, RIGHT = 1, -1  # the side of a context, as the step by which it is read

_MOST_SPELT = 100  # symbols in a group's longer members, up to which they are matched as bits
_Branches = list[tuple[frozenset[str], bool, "_Branches"]]
"""Strings as a tree: their first symbols, whether one ends there, and what follows."""


class ArrayMatcher:
    """It errs on one side only: a copy is taken for anything that its item of `target` matches."""

    def __init__(self, words: WordArray, side: int, target: tuple[Pattern, ...] = ()) -> None:
        self._words, self._step, self._target = words, side, target
        self._edge = START if side == LEFT else END

    def matches(self, items: tuple[Pattern, ...], beyond: int) -> int:
        """The symbols at which a left context ends, or a right one starts."""
        for item in items[:: self._step]:
            beyond = beyond and self._past(item, beyond)
        return beyond

    def context(self, context: Sequence) -> int:
        """Of one as it stands in a batch, where it may end in an answer about a neighbour."""
        words, inwards = self._words, context.items[:: self._step]
        far = inwards[0] if inwards else None
        if not (isinstance(far, Literal) and chr(FIRST_ANSWER) <= far.codes < chr(FIRST_REFUSAL)):
            return self.matches(context.items, words.everywhere)
        is_left = self._step == LEFT
        edges, side = (words.starts, words.before) if is_left else (words.ends, words.after)
        beyond = bits_at(edges[side.giving(far.codes)])
        return self.matches(inwards[2 + isinstance(inwards[1], Answers) :][:: self._step], beyond)

    def _past(self, pattern: Pattern, beyond: int) -> int:
        match pattern:
            case Literal(codes):
                return self._spelt(codes, beyond)
            case OneOf(strings):
                return self._one_of(strings, beyond)
            case Repeat(item, "?"):
                return beyond | self._past(item, beyond)
            case Repeat(item, sign):
                return self._run(item, self._past(item, beyond) if sign == "+" else beyond)
            case Sequence(items):
                return self.matches(items, beyond)
            case Choice(options):
                return reduce(or_, [self._past(option, beyond) for option in options])
            case Copy(number):
                return self._past(self._target[number - 1], beyond)
        return self._single(pattern) & self._on(beyond)

    def _on(self, bits: int, distance: int = 1) -> int:
        if bits == self._words.everywhere:  # nothing has been asked, even beyond the ends
            return bits
        return bits << distance if self._step == LEFT else bits >> distance

    def _spelt(self, codes: str, beyond: int) -> int:
        for code in codes[:: self._step]:
            beyond = beyond and self._words.bits(frozenset(code)) & self._on(beyond)
        return beyond

    def _single(self, pattern: Pattern) -> int:
        words = self._words
        if isinstance(pattern, AnyBut):
            signs = (c for c in words.alphabet if FIRST_ANSWER <= ord(c) <= LAST_RESERVED)
            return words.everywhere ^ words.bits(frozenset([START, END, *pattern.codes, *signs]))
        assert isinstance(pattern, Edge | Features | Literal | OneOf | Choice | Sequence)
        codes = self._edge if isinstance(pattern, Edge) else single_symbols(pattern)
        return words.bits(frozenset(codes or ""))

    def _run(self, item: Pattern, reached: int) -> int:
        if isinstance(item, AnyBut) or single_symbols(item):
            # Each pass doubles the length of the runs that are crossed.
            run, length = self._single(item), 1
            while new := run & self._on(reached, length):
                reached |= new
                run, length = run & self._on(run, length), 2 * length
            return reached
        while (further := reached | self._past(item, reached)) != reached:
            reached = further
        return reached

    def _one_of(self, strings: tuple[str, ...], beyond: int) -> int:
        singles, longer, size = _by_length(strings)
        if size > _MOST_SPELT:
            found = self._branched(_branches(singles, self._step), beyond)
            found |= self._listed(longer, beyond)
        else:
            found = self._branched(_branches(singles + longer, self._step), beyond)
        return found | beyond if "" in strings else found

    def _branched(self, branches: _Branches, beyond: int) -> int:
        found, moved = 0, self._on(beyond) if branches else 0
        for codes, ends, onward in branches:
            if here := self._words.bits(codes) & moved:
                if ends:
                    found = found | here if found else here
                if onward and (further := self._branched(onward, here)):
                    found = found | further if found else further
        return found

    def _listed(self, strings: tuple[str, ...], beyond: int) -> int:
        """Walk a tree of their beginnings from each place at which one could begin."""
        words = self._words
        firsts, arcs, finals = _tree(strings, self._step)
        width = len(words.alphabet)
        onward = np.zeros(len(finals) * width, np.int64)  # 0 where there is no arc
        for code in arcs.keys() & words.alphabet.keys():
            onward[arcs[code][0] * width + words.alphabet[code]] = arcs[code][1]
        places = places_of(words.bits(firsts) & self._on(beyond))
        nodes, found = np.zeros(len(places), np.int64), [places[:0]]
        while len(places):
            nodes = onward.take(nodes * width + words.symbols.take(places))
            alive = np.flatnonzero(nodes > 0)
            nodes, places = nodes.take(alive), places.take(alive)
            found.append(places[finals.take(nodes)])
            places += self._step
        return bits_at(np.concatenate(found))


@lru_cache(maxsize=1024)
def _by_length(strings: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...], int]:
    """The members of one symbol, the longer ones, and how many symbols those have."""
    longer = tuple(string for string in strings if len(string) > 1)
    return tuple(s for s in strings if len(s) == 1), longer, sum(map(len, longer))


@lru_cache(maxsize=1024)
def _branches(strings: tuple[str, ...], step: int) -> _Branches:
    """Symbols that the same may follow share a branch."""
    rests: dict[str, set[str]] = {}
    for string in strings:
        rests.setdefault(string[::step][0], set()).add(string[::step][1:][::step])
    alike: dict[tuple[str, ...], set[str]] = {}
    for code, own in rests.items():
        alike.setdefault(tuple(sorted(own)), set()).add(code)
    return [
        (frozenset(codes), "" in own, _branches(tuple(filter(None, own)), step))
        for own, codes in alike.items()
    ]


@lru_cache(maxsize=256)
def _tree(strings: tuple[str, ...], step: int) -> tuple[frozenset[str], dict[str, Places], Mask]:
    """Their first symbols; the nodes from and to which each symbol leads; those that end one."""
    nodes = {"": 0}
    arcs: dict[str, list[tuple[int, int]]] = {}
    wholes = dict.fromkeys(string[::step] for string in strings)
    for whole in wholes:
        for length, code in enumerate(whole):
            if whole[: length + 1] not in nodes:
                arcs.setdefault(code, []).append((nodes[whole[:length]], len(nodes)))
                nodes[whole[: length + 1]] = len(nodes)
    finals = np.fromiter(map(wholes.__contains__, nodes), bool)
    firsts = frozenset(whole[0] for whole in wholes)
    return firsts, {code: np.array(pairs).T for code, pairs in arcs.items()}, finals
