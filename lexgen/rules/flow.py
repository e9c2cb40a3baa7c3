"""Which symbols a word can hold at each line, and the slips that this shows."""

import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from itertools import takewhile

from lexgen.errors import suggestion
from lexgen.rules import patterns
from lexgen.rules.compiler import Line
from lexgen.rules.patterns import (
    AnyBut,
    Choice,
    Copy,
    Edge,
    Features,
    Literal,
    OneOf,
    Pattern,
    Repeat,
    members,
    walk,
)
from lexgen.rules.rewrite import Environment
from lexgen.rules.symbols import Symbols, character_name, is_refusal

# What a keyboard gives for signs of the IPA.
_TYPED = str.maketrans("g:'", "ɡːˈ")


def unsaid_outputs(lines: Sequence[Line], symbols: Symbols, marks: str) -> list[str]:
    """A fault for each line that writes a symbol which is no phone and which no later one reads."""
    faults = []
    read = set(marks)
    reads_all = False
    for line in reversed(lines):
        written = (s for s in _symbols_of(line.output) if not symbols.is_phone(s))
        unsaid = sorted(s for s in written if s not in read and not is_refusal(s))
        if unsaid and not reads_all:
            faults.append(f"{line.heading}: {_misspelt(line.written.output, unsaid[0], symbols)}")
        read |= _symbols_of(line.target)
        reads_all = reads_all or _reads_any_symbol(line)
    return faults[::-1]


def unread_letters(lines: Sequence[Line], alphabet: Iterable[str], symbols: Symbols) -> list[str]:
    """The letters that are no phones, and that no line rewrites."""
    if any(map(_reads_any_symbol, lines)):
        return []
    read = _symbols_of(item for line in lines for item in line.target)
    return sorted(s for s in alphabet if s not in read and not symbols.is_phone(s))


def _misspelt(output: str, symbol: str, symbols: Symbols) -> str:
    words = unicodedata.normalize("NFC", output).translate(str.maketrans("()|", "   ")).split()
    word = next((word for word in words if symbol in word and word[0] != "["), symbol)
    phones = [name for name in symbols.codes if "+" in word or "+" not in name]
    remedy = "add it to the phones, or part two phones by a space"
    remedy = suggestion(word.translate(_TYPED), phones, remedy, cutoff=0.5)
    return f'"{word}" is no phone, and no later rule reads {character_name(symbol)}; {remedy}'


def _reads_any_symbol(line: Line) -> bool:
    copied = {item.number for item in line.output if isinstance(item, Copy)}
    replaced = (item for number, item in enumerate(line.target, 1) if number not in copied)
    return any(isinstance(part, AnyBut) for item in replaced for part in walk(item))


class Flow:
    """Follows the lines in order. It errs on one side only: a line that it calls dead is dead."""

    def __init__(self, alphabet: Collection[str], symbols: Symbols) -> None:
        self._symbols = symbols
        self._held = set(alphabet)
        self._in_neighbours = set(alphabet)
        self._removed_by: dict[str, Line] = {}
        self._gone: list[tuple[Line, set[str], set[str]]] = []  # its strings, and all its symbols

    def start_file(self, marks: str = "") -> None:
        """`marks` are those that may have been written since the last file."""
        self._held.update(marks)
        self._in_neighbours = set(self._held)
        self._gone = []

    def follow(self, line: Line) -> str:
        """Why the line can never fire, or nothing."""
        if not (cause := self._obstacle(line)):
            self._apply(line)
        return cause

    def _obstacle(self, line: Line) -> str:
        if any(not any(veto) or _same(veto, line.environment) for veto in line.unless):
            return 'its "unless" bars every place where it holds'
        needs = [(item, self._held) for item in line.target]
        for outward in line.environment.left[::-1], line.environment.right:
            inside = list(takewhile(lambda item: not isinstance(item, Edge), outward))
            needs += [(item, self._held) for item in inside]
            needs += [(item, self._in_neighbours) for item in outward[len(inside) :]]
        for item, held in needs:
            if not _can_match(item, held):
                return self._lack(sorted(_symbols_of([item]) - held))
        strings = _strings(line.target)
        for earlier, gone, _ in self._gone if strings else ():
            anywhere = not any(earlier.environment)
            if anywhere or _same(earlier.environment, line.environment):
                parts = _parts if anywhere else lambda string: [string]
                if not any(gone.isdisjoint(parts(string)) for string in strings):
                    return f"{earlier.mention} has rewritten all that it looks for"
        return ""

    def _lack(self, missing: list[str]) -> str:
        if not missing:
            return "one of its groups has no members"
        shown = self._symbols.show(missing[0])
        if earlier := self._removed_by.get(missing[0]):
            return f'{earlier.mention} has rewritten every "{shown}"'
        return f'"{shown}" is not in [alphabet], and no earlier rule writes it'

    def _apply(self, line: Line) -> None:
        made = set(self._made(line))
        strings = _strings(line.target)
        is_certain = not (line.rule.when or line.unless or Copy in map(type, line.output))
        if is_certain and not any(line.environment):
            for symbol in (strings & self._held) - made:
                self._held.remove(symbol)
                self._removed_by[symbol] = line
        self._held |= made
        context = [*line.environment.left, *line.environment.right]
        if is_certain and strings and all(isinstance(i, Edge) or members(i) for i in context):
            self._gone.append((line, strings, _symbols_of([*line.target, *context])))
        # A deletion or a copy can bring any symbols together again.
        if not all(all(members(item) or [""]) for item in line.output):
            self._gone = []
        self._gone = [entry for entry in self._gone if entry[2].isdisjoint(made)]

    def _made(self, line: Line) -> Iterator[str]:
        for item in line.output:
            if isinstance(item, Features):
                for code in _symbols_of(line.target) & self._held:
                    yield self._symbols.changed(code, item.plus, item.minus)
            else:
                yield from _symbols_of([item])


def _same(first: Environment, second: Environment) -> bool:
    """As tuples, a choice equals the sequence of its options."""
    return first == second and repr(first) == repr(second)


def _can_match(pattern: Pattern, held: Set[str]) -> bool:
    match pattern:
        case Literal(codes):
            return held >= set(codes)
        case OneOf(strings):
            return any(held >= set(string) for string in strings)
        case Features(_, _, codes):
            return not held.isdisjoint(codes)
        case patterns.Sequence(items):
            return all(_can_match(item, held) for item in items)
        case Choice(options):
            return any(_can_match(option, held) for option in options)
        case Repeat(item, "+"):
            return _can_match(item, held)
    return True


def _symbols_of(items: Iterable[Pattern]) -> set[str]:
    parts = (part for item in items for part in walk(item))
    return {code for part in parts for member in members(part) or () for code in member}


def _strings(target: tuple[Pattern, ...]) -> set[str]:
    """All that a target matches, if it is one plain group or one string."""
    found = members(target[0] if len(target) == 1 else patterns.Sequence(target)) or [""]
    return set(found) if all(found) else set()


def _parts(string: str) -> list[str]:
    """Its short substrings, and itself."""
    return [string, *(string[i : i + n] for n in (1, 2, 3) for i in range(len(string)))]
