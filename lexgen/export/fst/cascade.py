"""A pack's rules as a cascade: from a typed word on its own to its phonemes.

The rules of msa, composed, pass a million arcs before they are half done. So neighbouring steps
are composed only while they stay small, which leaves a small pack as one machine.
"""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence, Set
from typing import NamedTuple

import pynini
from pynini import Fst
from pywrapfst import SymbolTable

from lexgen.errors import refusal
from lexgen.export.fst.machines import any_run, in_turn, mapping
from lexgen.export.fst.rewrites import transducer
from lexgen.loader.pack import PROSODIC_STEPS, Pack
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.rules.cases import symbols_after
from lexgen.rules.expressions import Questions
from lexgen.rules.outputs import compile_output
from lexgen.rules.patterns import Choice, Copy, Literal, Repeat
from lexgen.rules.rewrite import Environment, Rewrite
from lexgen.rules.symbols import END, START
from lexgen.rules.syntax import RuleFault

FORMAT = "lexgen-fst-1"

_MOST_STATES = 2000
_EDGES = {START: "<w>", END: "</w>"}


class Cascade(NamedTuple):
    machines: dict[str, Fst]  # in order, each named by its number and its first step
    letters: SymbolTable
    phones: SymbolTable


def cascade(pack: Pack, alphabet: str, pause: bool) -> Cascade:
    """`pause` says whether one follows the word. One always goes before it."""
    if any(stage in PROSODIC_STEPS.values() for stage in pack.levels["phoneme"]):
        cause = "its phoneme level cuts syllables, which is not done by rules"
        raise refusal(pack.name, None, cause, "move @syllables and @stress to the allophone level")
    steps = list(_steps(pack, pause))
    every = sorted(set().union(*(symbols for _, _, symbols in steps)))
    sounds = [code for code in pack.phones if code in steps[-1][2]]
    letters = _Labels("letters", {letter: letter for letter in sorted(pack.alphabet)})
    inner = _Labels("inner", _EDGES | {s: _inner_name(pack, s) for s in every})
    phones = _Labels("phones", {code: pack.phones[code].names[alphabet] for code in sounds})
    # A word is refused that is left with no sound, or with a symbol that is none.
    unmarked = mapping((mark, "") for mark in STRESS_MARKS if mark in steps[-1][2]).star
    said = in_turn(unmarked, mapping((code, code) for code in sounds)).plus
    last = in_turn(mapping([(START, "")]), said, unmarked, mapping([(END, "")])).optimize()
    groups = _composed([*((name, machine) for name, machine, _ in steps), ("phones", last)])
    machines = {}
    for number, (name, machine) in enumerate(groups, 1):
        reads = letters if number == 1 else inner
        writes = phones if number == len(groups) else inner
        machine.relabel_pairs(ipairs=reads.pairs, opairs=writes.pairs)
        machine.set_input_symbols(reads.table).set_output_symbols(writes.table)
        machines[f"{number:04}-{name}"] = machine.arcsort()
    return Cascade(machines, letters.table, phones.table)


def _steps(pack: Pack, pause: bool) -> Iterator[tuple[str, Fst, Set[str]]]:
    """Each step's name and machine, and the symbols that a word can hold after it."""
    symbols = pack.alphabet
    typed = in_turn(mapping([("", START)]), any_run(symbols), mapping([("", END)]))
    yield "letters", typed.optimize(), symbols
    stages = pack.spelling, *pack.levels["phoneme"]
    own = ((r.name, rewrite) for stage in stages for r in stage.rules for rewrite in r.rewrites)
    for name, rewrite in *_mark_order(pack), *own:
        try:
            machine = transducer(rewrite, symbols, pause)
        except RuleFault as fault:
            raise refusal(
                pack.name, None, f'rule "{name}" cannot be exported', str(fault)
            ) from None
        if machine is not None:
            symbols = symbols_after(rewrite, symbols)
            yield name, machine, symbols


def _mark_order(pack: Pack) -> Iterator[tuple[str, Rewrite]]:
    """Input is in NFC, and the rules want the inner marks next to their letters."""
    marks = sorted(filter(unicodedata.combining, pack.alphabet))
    for mark in marks:
        earlier = [m for m in marks if unicodedata.combining(m) < unicodedata.combining(mark)]
        if earlier and pack.symbols.ordered(earlier[0] + mark)[0] == mark:
            target = Repeat(Choice(tuple(map(Literal, earlier))), "+"), Literal(mark)
            output = compile_output(target, (Literal(mark), Copy(1)), pack.symbols)
            yield "inner-marks", Rewrite(target, output, Environment((), ()), [], Questions())


def _composed(steps: Sequence[tuple[str, Fst]]) -> list[tuple[str, Fst]]:
    """Half with half, which is far quicker than adding one step at a time."""
    if len(steps) == 1:
        return list(steps)
    *early, (name, first) = _composed(steps[: len(steps) // 2])
    (other, second), *late = _composed(steps[len(steps) // 2 :])
    both = pynini.compose(first, second.arcsort())
    if both.num_states() > _MOST_STATES:
        return [*early, (name, first), (other, second), *late]
    return [*early, (name, both.optimize()), *late]


def _inner_name(pack: Pack, symbol: str) -> str:
    return pack.phones[symbol].label if symbol in pack.phones else symbol


class _Labels:
    """Numbers from 1 in the place of code points. Symbols of one name get one number."""

    def __init__(self, kind: str, names: Mapping[str, str]) -> None:
        self.table = SymbolTable(f"{FORMAT}-{kind}")
        self.table.add_symbol("<eps>")
        self.pairs = [(ord(symbol), self.table.add_symbol(name)) for symbol, name in names.items()]
