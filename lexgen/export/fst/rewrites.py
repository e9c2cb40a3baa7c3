"""One rewrite as a transducer that does what the engine does.

pynini's `cdrewrite` has no exceptions and no copies, and does not choose between matches that
overlap. So brackets are put around matches in every possible way, and each way is struck out
that holds a false match, misses a true one, or takes one where the engine prefers another.
"""

from collections.abc import Iterator, Mapping, Sequence, Set
from functools import lru_cache
from itertools import product
from math import inf, prod

import pynini
from pynini import Fst

from lexgen.export.fst.machines import (
    acceptor,
    any_run,
    erased,
    ignoring,
    in_turn,
    mapping,
    minimal,
    one_of,
    without,
)
from lexgen.rules import cases, patterns
from lexgen.rules.patterns import Edge, Pattern, lengths, members, walk
from lexgen.rules.rewrite import Environment, Rewrite
from lexgen.rules.symbols import END, FIRST_ANSWER, START
from lexgen.rules.syntax import RuleFault

# Controls, which no word holds. The first two enclose the matches that are rewritten, and the
# other two the one match that a condition is about.
_OPEN, _CLOSE, _FROM, _TO = "\x0e\x0f\x10\x11"


def transducer(rewrite: Rewrite, symbols: frozenset[str], pause: bool) -> Fst | None:
    """For a word of these symbols between START and END; None if no such word has a match."""
    rights = (item for _, right in (rewrite.environment, *rewrite.unless) for item in right)
    asks = any(isinstance(item, Edge) and item.pause for item in rights)
    machine = _transducer(rewrite, symbols, pause and asks)
    return None if machine is None else machine.copy()


# Most rewrites are the same with a pause and without, and a pack is often exported both ways.
@lru_cache(maxsize=512)
def _transducer(rewrite: Rewrite, symbols: frozenset[str], pause: bool) -> Fst | None:
    every = sorted({*symbols, START, END})
    run = any_run(every)
    match = _matches(rewrite, symbols, pause, run)
    if not match.num_states():
        return None
    if isinstance(rewrite.output, str) and cases.is_refusal(rewrite.output):
        return without(run, erased(match, _FROM + _TO))
    opened, closed = mapping([(_OPEN, "")]), mapping([(_CLOSE, "")])
    replace = (one_of(every) | in_turn(opened, _outputs(rewrite, symbols), closed)).star.optimize()
    bracketed = _chosen(match, every, _preferred_shorter(rewrite, symbols))
    bracketed.relabel_pairs(ipairs=[(ord(_OPEN), 0), (ord(_CLOSE), 0)])
    return pynini.compose(bracketed, replace.arcsort()).optimize()


def _chosen(match: Fst, every: Sequence[str], shorter: Sequence[tuple[str, str]]) -> Fst:
    """Words with brackets around just the matches that a scan from the left takes."""
    symbol, run = one_of(every), any_run(every)
    anything = any_run([*every, _OPEN, _CLOSE])
    start, end, open_, close = (one_of([sign]) for sign in (_FROM, _TO, _OPEN, _CLOSE))
    pair, empty = in_turn(open_, run, close), one_of([_OPEN + _CLOSE])
    outside = minimal((symbol | pair).star)
    true = ignoring(match, _OPEN + _CLOSE).arcsort()

    def true_at(*parts: Fst) -> Fst:
        return pynini.intersect(minimal(in_turn(*parts)), true)

    false = pynini.difference(minimal(in_turn(anything, start, pair, end, anything)), true)
    unmatched = without(outside, in_turn(anything, empty))
    missed = true_at(unmatched, start, end.ques, symbol, ignoring(anything, _TO))
    better = in_turn(start, pair, anything, symbol, anything, end)
    if shorter:
        longer = one_of(_FROM + _OPEN + short + _CLOSE + rest + _TO for short, rest in shorter)
        better = without(better, ignoring(longer, _OPEN + _CLOSE))
        better |= one_of(_OPEN + _FROM + short + _TO + rest + _CLOSE for short, rest in shorter)
    chosen = without(outside, in_turn(anything, empty, open_, anything))
    for wrong in false, missed, true_at(anything, better, anything):
        chosen = without(chosen, erased(wrong, _FROM + _TO))
    return chosen


def _preferred_shorter(rewrite: Rewrite, symbols: Set[str]) -> list[tuple[str, str]]:
    """Matches that the engine tries before a longer one, each with what the longer adds."""
    least, most = lengths(patterns.Sequence(rewrite.target))
    if most in (least, inf):
        return []
    targets = dict.fromkeys(target for target, _ in cases.cases(rewrite, symbols))
    rank = {target: index for index, target in enumerate(targets)}
    return [
        (target[:cut], target[cut:])
        for target, index in rank.items()
        for cut in range(len(target))
        if rank.get(target[:cut], index) < index
    ]


def _matches(rewrite: Rewrite, symbols: Set[str], pause: bool, run: Fst) -> Fst:
    """Words with one match marked, which has its context and none of the exceptions."""

    def around(where: Environment, middle: Fst, copies: Mapping[int, str]) -> Fst:
        if not (_is_alone(where.left[::-1], True) and _is_alone(where.right, pause)):
            return Fst()
        left = acceptor(patterns.Sequence(where.left), symbols, START, copies)
        right = acceptor(patterns.Sequence(where.right), symbols, END, copies)
        before = minimal(in_turn(run, left, one_of([_FROM])))
        return minimal(in_turn(before, middle, one_of([_TO]), minimal(in_turn(right, run))))

    found = Fst()
    for copies in _copies(rewrite, symbols):
        items = (
            one_of([copies[index]]) if index in copies else acceptor(item, symbols, "", copies)
            for index, item in enumerate(rewrite.target)
        )
        target = minimal(in_turn(*items))
        match = around(rewrite.environment, target, copies)
        for exception in rewrite.unless if match.num_states() else ():
            match = without(match, around(exception, target, copies))
        found.union(match)
    return minimal(found)


def _is_alone(outward: Sequence[Pattern], pause: bool) -> bool:
    """Whether a word with no neighbour can meet this side of a context."""
    edges = [(index, item) for index, item in enumerate(outward) if isinstance(item, Edge)]
    return all(index == len(outward) - 1 and (pause or not edge.pause) for index, edge in edges)


def _copies(rewrite: Rewrite, symbols: Set[str]) -> Iterator[dict[int, str]]:
    """A machine has no memory, so each thing that a copy can repeat is a case of its own."""
    rights = [item for _, right in (rewrite.environment, *rewrite.unless) for item in right]
    indexes = sorted(cases.copied_items([*rewrite.target, *rights]))
    for values in product(*_listed([rewrite.target[index] for index in indexes], symbols)):
        yield dict(zip(indexes, values, strict=True))


def _listed(items: Sequence[Pattern], symbols: Set[str]) -> list[list[str]]:
    parts = (part for item in items for part in walk(item))
    if any(isinstance(part, patterns.Repeat) and part.sign != "?" for part in parts):
        raise RuleFault("no transducer can repeat or move a run of any length", "bound the run")
    return [cases.some_strings(item, symbols) for item in items]


def _outputs(rewrite: Rewrite, symbols: Set[str]) -> Fst:
    """Takes each match to its output."""
    target = rewrite.target
    if isinstance(rewrite.output, str):
        every = mapping((symbol, "") for symbol in sorted(symbols)).star
        return in_turn(every, mapping([("", rewrite.output)]))
    # An item that is more than a group is not listed: a sign stands for whatever it matches.
    copied = cases.copied_items(target)
    signs = {
        chr(FIRST_ANSWER + index): acceptor(item, symbols, "", {})
        for index, item in enumerate(target)
        if members(item) is None and index not in copied and not cases.copied_items([item])
    }
    table = _table(rewrite, symbols, signs.keys())
    if any(not _keeps_order(output, signs.keys()) for _, output in table[:1]):
        return mapping(_table(rewrite, symbols, set()))
    if not signs:
        return mapping(table)
    return Fst().union(*(_filled(read, output, signs) for read, output in table))


def _table(rewrite: Rewrite, symbols: Set[str], signs: Set[str]) -> list[tuple[str, str]]:
    choices = [
        [sign] if (sign := chr(FIRST_ANSWER + index)) in signs else _listed([item], symbols)[0]
        for index, item in enumerate(rewrite.target)
    ]
    if prod(len(choice) or 1 for choice in choices) >= cases.MOST_CASES:
        raise RuleFault("its target has too many cases", "move a part of it to the context")
    found = cases.matches(rewrite.target, choices)
    return [("".join(match), cases.written(rewrite, match)) for match in found]


def _keeps_order(output: str, signs: Set[str]) -> bool:
    used = [symbol for symbol in output if symbol in signs]
    return used == sorted(set(used))


def _filled(read: str, output: str, signs: Mapping[str, Fst]) -> Fst:
    parts = []
    for symbol in read:
        if symbol not in signs:
            parts.append(mapping([(symbol, "")]))
        elif symbol in output:
            before, _, output = output.partition(symbol)
            parts += [mapping([("", before)]), signs[symbol]]
        else:
            parts.append(pynini.cross(signs[symbol], ""))
    return in_turn(*parts, mapping([("", output)]))
