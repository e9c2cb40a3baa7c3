"""Rules, checked and made ready to run."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from lexgen.reasons import Reason, ReasonCode
from lexgen.rules import syntax
from lexgen.rules.expressions import Questions, expression
from lexgen.rules.limits import (
    MAX_OUTPUT,
    MAX_REASONS,
    MAX_WAYS,
    TOO_LONG,
    TOO_LONG_REASON,
)
from lexgen.rules.outputs import compile_output, paired
from lexgen.rules.parser import Overgrown, PatternParser
from lexgen.rules.patterns import (
    Copy,
    Features,
    Literal,
    OneOf,
    Pattern,
    Sequence,
    lengths,
    members,
    single_symbols,
    walk,
)
from lexgen.rules.rewrite import Environment, Rewrite
from lexgen.rules.symbols import FIRST_REFUSAL, START, character_name
from lexgen.rules.syntax import RuleFault

REJECT = "reject"

_Case = tuple[tuple[Pattern, ...], tuple[Pattern, ...], Environment]  # with a target and an output


class CompiledRule(NamedTuple):
    name: str
    about: str
    source: str
    rewrites: tuple[Rewrite, ...]


class Line(NamedTuple):
    """One rewrite of a rule, parsed."""

    rule: syntax.Rule
    written: syntax.WrittenRewrite
    target: tuple[Pattern, ...]
    output: tuple[Pattern, ...]
    environment: Environment
    unless: list[Environment]

    @property
    def place(self) -> syntax.Place:
        return self.written.context.place

    @property
    def heading(self) -> str:
        return f'{self.place}: rule "{self.rule.name}"'

    @property
    def mention(self) -> str:
        return f'rule "{self.rule.name}" ({self.place})'


class Compiler:
    def __init__(self, parser: PatternParser, faults: list[str], trusted: bool) -> None:
        """Rules that are `trusted` are known to keep within the limits."""
        self.faults = faults
        self._parser = parser
        self._trusted = trusted
        self._signs = {TOO_LONG_REASON: TOO_LONG}

    @property
    def reasons(self) -> dict[str, Reason]:
        """Each reason by the sign that its rule leaves in a word, in the order of the rules."""
        return {sign: reason for reason, sign in self._signs.items()}

    def compile(self, rule: syntax.Rule, questions: Questions, lines: list[Line]) -> CompiledRule:
        """Adds to `lines` those that can be parsed."""
        rewrites: list[Rewrite] = []
        if not rule.rewrites:
            cause = f'rule "{rule.name}" rewrites nothing'
            self.faults.append(f'{rule.place}: {cause}; add "TARGET -> OUTPUT"')
        for written in rule.rewrites:
            try:
                if line := self._line(rule, written):
                    lines.append(line)
                    rewrites += self._rewrites(line, questions)
            except RuleFault as fault:
                self._report(rule, written.context.place, fault)
        return CompiledRule(rule.name, rule.about, rule.source, tuple(rewrites))

    def _report(self, rule: syntax.Rule, place: syntax.Place, fault: RuleFault) -> None:
        self.faults.append(f'{place}: rule "{rule.name}": {fault}')
        if isinstance(fault, Overgrown):
            raise fault

    def _line(self, rule: syntax.Rule, written: syntax.WrittenRewrite) -> Line | None:
        """None if a part has a fault. Each part is tried, so that all the faults are told."""
        if not written.target or not written.output:
            raise RuleFault("a side of the arrow is empty", "write 0 for nothing")
        earlier = len(self.faults)

        def parse(text: str, place: syntax.Place) -> tuple[Pattern, ...]:
            try:
                return self._parser.parse(text)
            except Overgrown:
                raise
            except RuleFault as fault:
                self._report(rule, place, fault)
                return ()

        place = written.context.place
        target = parse(written.target, place)
        output = () if written.output == REJECT else parse(written.output, place)
        contexts = [written.context, *written.unless]
        environments = [
            Environment(parse(c.left, c.place), parse(c.right, c.place)) for c in contexts
        ]
        if len(self.faults) > earlier:
            return None
        for context, environment in zip(contexts, environments, strict=True):
            if "$" in context.left + context.right:
                _check_copies(environment, len(target))
        if not self._trusted:
            _check_target(target, environments[0])
        return Line(rule, written, target, output, environments[0], environments[1:])

    def _rewrites(self, line: Line, questions: Questions) -> list[Rewrite]:
        if line.written.output == REJECT:
            cases = self._rejections(line)
        else:
            cases = [(line.target, *c) for c in _cases(line.target, line.output, line.environment)]
        if len(cases) > 1 and not self._trusted:
            items = *line.target, *chain(*line.environment, *chain(*line.unless))
            sizes = (len(p.strings) if isinstance(p, OneOf) else 1 for p in walk(Sequence(items)))
            self._parser.grow(len(cases) * sum(sizes))
        rewrites = []
        for target, output, where in cases:
            pieces = compile_output(target, output, self._parser.symbols)
            grows = not self._trusted and _can_grow(target, output)
            rewrites.append(Rewrite(target, pieces, where, line.unless, questions, grows))
        if not self._trusted:
            _check_edges(rewrites)
            _check_cost(rewrites)
        return rewrites

    def _rejections(self, line: Line) -> list[_Case]:
        """A reason that holds $1 is one for each member of the target, which it names."""
        reason = line.rule.reason
        if not reason:
            raise RuleFault("it rejects words with no reason", 'add a line "reason ..."')
        if "$1" not in reason:
            return [(line.target, self._sign(line, reason), line.environment)]
        if not (codes := single_symbols(line.target[0])):
            raise RuleFault(
                "the $1 of its reason names one symbol", "start the target with a group"
            )
        symbols = self._parser.symbols
        names = {c: symbols.show(c) if symbols.is_phone(c) else character_name(c) for c in codes}
        return [
            (
                _replaced(line.target, 0, c),
                self._sign(line, reason.replace("$1", name)),
                line.environment,
            )
            for c, name in names.items()
        ]

    def _sign(self, line: Line, text: str) -> tuple[Pattern, ...]:
        reason = Reason(line.rule.code or ReasonCode.OTHER, text)
        if reason not in self._signs and len(self._signs) > MAX_REASONS:
            raise RuleFault(
                f"the pack has more than {MAX_REASONS:,} reasons", "let rules share one"
            )
        return (Literal(self._signs.setdefault(reason, chr(FIRST_REFUSAL + len(self._signs)))),)


def _can_grow(target: tuple[Pattern, ...], output: tuple[Pattern, ...]) -> bool:
    copies = _copies(output)
    written = sum(lengths(item)[1] for item in output if not isinstance(item, Copy))
    if written > MAX_OUTPUT or len(copies) > MAX_OUTPUT:
        raise RuleFault(f"the output has more than {MAX_OUTPUT} symbols", "shorten it")
    read = sum(lengths(item)[0] for n, item in enumerate(target, 1) if n not in copies)
    return written > read or len(set(copies)) < len(copies)


def _check_edges(rewrites: Iterable[Rewrite]) -> None:
    """Writing out an expression refuses an edge that is out of place."""
    for rewrite in rewrites:
        expression(Sequence(rewrite.target), None)
        for left, right in rewrite.contexts:
            expression(Sequence((left, right)), START)


def _check_cost(rewrites: Iterable[Rewrite]) -> None:
    from lexgen.rules.ambiguity import ways

    if any(ways(rewrite) > MAX_WAYS for rewrite in rewrites):
        raise RuleFault(
            "its runs and optional parts can match in too many ways",
            "use fewer, or make a run stop at what follows it, as in [^vowel]* [vowel]",
        )


def _cases(
    target: tuple[Pattern, ...], output: tuple[Pattern, ...], environment: Environment
) -> list[tuple[tuple[Pattern, ...], Environment]]:
    """An output's group that has none to pair with in the target pairs with the right context's."""
    result, source = _first_group(output), _first_group(environment.right)
    if result is None or source is None or _first_group(target) is not None:
        return [(output, environment)]
    if isinstance(output[result], Features):
        return [(output, environment)]
    left, right = environment
    return [
        (_replaced(output, result, made), Environment(left, _replaced(right, source, seen)))
        for seen, made in paired(members(right[source]), members(output[result]))
    ]


def _first_group(items: tuple[Pattern, ...]) -> int | None:
    return next((i for i, item in enumerate(items) if len(members(item) or ()) > 1), None)


def _replaced(items: tuple[Pattern, ...], index: int, codes: str) -> tuple[Pattern, ...]:
    return (*items[:index], Literal(codes), *items[index + 1 :])


def _check_copies(environment: Environment, items: int) -> None:
    left, right = environment
    if _copies(left) or any(not 1 <= number <= items for number in _copies(right)):
        raise RuleFault("a copy such as $1 names no item before it", "use it right of that item")


def _check_target(target: tuple[Pattern, ...], environment: Environment) -> None:
    for index, item in enumerate(target):
        if wrong := [number for number in _copies([item]) if not 1 <= number <= index]:
            raise RuleFault(f"${wrong[0]} names no item before it", "use it right of that item")
    if not any(lengths(item)[0] for item in (*target, *environment.left, *environment.right)):
        raise RuleFault("an insertion needs a context", 'add "/ LEFT _ RIGHT"')


def _copies(items: Iterable[Pattern]) -> list[int]:
    return [part.number for item in items for part in walk(item) if isinstance(part, Copy)]
