"""Where in a lattice a rule's context can stand."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from lexgen.rules import patterns
from lexgen.rules.patterns import AnyBut, Choice, Edge, Pattern, Repeat, members
from lexgen.rules.symbols import END, START

Nodes = dict[int, int]
"""The places of each."""
Arcs = list[dict[str, dict[tuple[int, int], int]]]
"""By node and symbol, the node at the other end and how many places on it is: the arc's places."""

_ANY_RUN = Repeat(AnyBut(""), "*")


class LatticeContext:
    """One side of a context as far as the word's edge, read from its far end inwards."""

    def __init__(self, outward: tuple[Pattern, ...], edge: str) -> None:
        cut = next((n for n, item in enumerate(outward) if isinstance(item, Edge)), len(outward))
        self._items = outward[: cut + 1][::-1]
        self._needs_pause = any(isinstance(item, Edge) and item.pause for item in outward)
        self._needs_word = len(outward) > cut + 1
        self._edge = edge
        self._way = 1 if edge == START else -1
        self._groups: dict[int, _Tree | None] = {}

    def barred(self, pauses: Mapping[bool | None, int]) -> int:
        """The places of the words that have no such neighbour."""
        if self._needs_word:
            return pauses[True] | pauses[False]
        return pauses[False] if self._needs_pause else 0

    def reached(self, arcs: Arcs, nodes: Nodes) -> Nodes:
        """Those beside which it can stand."""
        return self._past_all(self._items, arcs, nodes)

    def _past_all(self, items: Iterable[Pattern], arcs: Arcs, nodes: Nodes) -> Nodes:
        for item in items:
            nodes = nodes and self._past(item, arcs, nodes)
        return nodes

    def _tree(self, pattern: Pattern) -> "_Tree | None":
        """A plain group's members, as they are read here."""
        if id(pattern) not in self._groups:
            found = [self._edge] if isinstance(pattern, Edge) else members(pattern)
            strings = [member[:: self._way] for member in found or ()]
            self._groups[id(pattern)] = None if found is None else _Tree.of(strings)
        return self._groups[id(pattern)]

    def _past(self, pattern: Pattern, arcs: Arcs, nodes: Nodes) -> Nodes:
        if tree := self._tree(pattern):
            return tree.past(arcs, nodes)
        match pattern:
            case patterns.Sequence(items):
                return self._past_all(items[:: self._way], arcs, nodes)
            case Choice(options):
                return _united([self._past(option, arcs, nodes) for option in options])
            case AnyBut(codes):
                symbols = set().union(*map(arcs.__getitem__, nodes))
                return _onward(arcs, nodes, symbols.difference(codes + START + END))
            case Repeat(item, sign):
                found = new = self._past(item, arcs, nodes)
                if sign != "+":
                    found = _united([found, nodes])
                    new = _without(new, nodes)
                while sign != "?" and (new := _without(self._past(item, arcs, new), found)):
                    found = _united([found, new])
                return found
        return self._past(_ANY_RUN, arcs, nodes)  # a copy may be anything


class _Tree(NamedTuple):
    """Strings. Symbols after which the same may follow share a branch."""

    is_end: bool
    branches: list[tuple[set[str], "_Tree"]]

    @classmethod
    def of(cls, strings: Collection[str]) -> "_Tree":
        rests: dict[str, set[str]] = {}
        for string in filter(None, strings):
            rests.setdefault(string[0], set()).add(string[1:])
        alike: dict[frozenset[str], set[str]] = {}
        for symbol, own in rests.items():
            alike.setdefault(frozenset(own), set()).add(symbol)
        return cls("" in strings, [(symbols, cls.of(own)) for own, symbols in alike.items()])

    def past(self, arcs: Arcs, nodes: Nodes) -> Nodes:
        found = [nodes] if self.is_end else []
        for symbols, tree in self.branches:
            if further := _onward(arcs, nodes, symbols):
                found.append(tree.past(arcs, further))
        return _united(found)


def _onward(arcs: Arcs, nodes: Nodes, symbols: set[str]) -> Nodes:
    """Over one arc with any of the symbols."""
    found: Nodes = {}
    for node, places in nodes.items():
        own = arcs[node]
        if symbols.isdisjoint(own):
            continue
        for symbol in symbols.intersection(own):
            for (other, length), at in own[symbol].items():
                if shared := at & places:
                    if length:
                        shared = shared << length if length > 0 else shared >> -length
                    found[other] = found[other] | shared if other in found else shared
    return found


def _united(sets: Sequence[Nodes]) -> Nodes:
    if len(sets) == 1:
        return sets[0]
    largest, *others = sorted(sets, key=len, reverse=True) or [{}]
    found = dict(largest)
    for nodes in others:
        for node, places in nodes.items():
            found[node] = found.get(node, 0) | places
    return found


def _without(nodes: Nodes, others: Nodes) -> Nodes:
    return {node: own for node, at in nodes.items() if (own := at & ~others.get(node, 0))}
