"""A rule file, read into groups and rules whose patterns are still text."""

import re
from typing import NamedTuple

from lexgen.reasons import RULE_CODES, ReasonCode
from lexgen.rules.limits import MAX_RULES

SOURCES = ("exception", "guess", "open")
OFF, ON = "off", "on"  # the values of an optional rule's option

_GROUP = re.compile(r"\[([\w.-]+)\]\s*=\s*(.*)")
_RULE = re.compile(r"rule\s+([\w'-]+)(?:\s+(before|after)\s+([\w'-]+))?\s*(?::\s*(.*))?")
_BLANK = re.compile(r"(?:^|\s)_(?:\s|$)")


class Place(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class RuleFault(Exception):
    """One thing wrong in a pack: its cause and its remedy."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(f"{cause}; {remedy}")


class Context(NamedTuple):
    left: str
    right: str
    place: Place


class Example(NamedTuple):
    text: str
    result: str
    place: Place


class Group(NamedTuple):
    name: str
    pattern: str
    place: Place


class WrittenRewrite(NamedTuple):
    target: str
    output: str
    context: Context
    unless: list[Context]


class Rule:
    def __init__(
        self, name: str, about: str, place: Place, position: tuple[str, str] | None = None
    ) -> None:
        """`position` is "before" or "after", and an inherited rule."""
        self.name, self.about, self.place, self.position = name, about, place, position
        self.rewrites: list[WrittenRewrite] = []
        self.examples: list[Example] = []
        self.when: dict[str, list[str]] = {}
        self.source = self.reason = ""
        self.code: ReasonCode | None = None  # of its reason
        self.optional = False

    def make_optional(self) -> None:
        self.optional, self.when[self.name] = True, [ON]


class RuleFile:
    def __init__(self) -> None:
        self.groups: list[Group] = []
        self.rules: list[Rule] = []
        self.dropped: list[tuple[str, Place]] = []

    def add(self, rule: Rule) -> None:
        if len(self.rules) == MAX_RULES:
            raise RuleFault(f"the file has more than {MAX_RULES:,} rules", "put words in a list")
        for other in self.rules:
            if other.name == rule.name:
                cause = f'rule "{rule.name}" already stands on line {other.place.line}'
                raise RuleFault(cause, "rename one")
        self.rules.append(rule)


def parse_rule_file(file: str, text: str, faults: list[str]) -> RuleFile:
    """Read what can be read, and add a message to `faults` for each line that cannot."""
    parsed = RuleFile()
    for place, line in _statements(file, text):
        try:
            _read_statement(line, place, parsed)
        except RuleFault as fault:
            faults.append(f"{place}: {fault}")
    return parsed


def _statements(file: str, text: str) -> list[tuple[Place, str]]:
    """Lines without the comments. One that starts with `|` goes on from the line before."""
    statements: list[tuple[Place, list[str]]] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line.startswith("|") and statements:
            statements[-1][1].append(line)
        elif line and not line.startswith("#"):
            statements.append((Place(file, number), [line]))
    return [(place, " ".join(lines)) for place, lines in statements]


def _read_statement(line: str, place: Place, parsed: RuleFile) -> None:
    keyword, rest = [*line.split(None, 1), ""][:2]
    if group := _GROUP.fullmatch(line):
        parsed.groups.append(Group(group[1], group[2], place))
    elif keyword == "rule":
        parsed.add(_read_heading(line, place))
    elif keyword == "drop":
        parsed.dropped += [(name, place) for name in rest.split()]
    elif parsed.rules:
        _read_body(keyword, rest, line, place, parsed.rules[-1])
    else:
        raise RuleFault(
            "this line belongs to no rule", 'put a line "rule NAME: what it does" above it'
        )


def _read_heading(line: str, place: Place) -> Rule:
    heading = _RULE.fullmatch(line)
    if not heading:
        raise RuleFault("this is not a rule's heading", 'write "rule NAME: what it does"')
    name, side, other, about = heading.groups()
    return Rule(name, about or "", place, (side, other) if side else None)


def _read_body(keyword: str, rest: str, line: str, place: Place, rule: Rule) -> None:
    if keyword == "example":
        rule.examples.append(read_example(rest, place))
    elif line == "optional":
        rule.make_optional()
    elif keyword == "when":
        option, values = _sides(rest, "when OPTION = VALUE")
        rule.when[option] = values.replace("|", " ").split() or [values]
    elif keyword == "reason":
        rule.reason = rest
    elif keyword == "code" and "->" not in line:
        if rest not in RULE_CODES:
            raise RuleFault(f'"{rest}" is no code', f"write one of {', '.join(RULE_CODES)}")
        rule.code = ReasonCode(rest)
    elif keyword == "source":
        if rest not in SOURCES:
            raise RuleFault(f'"{rest}" is no source', f"write {' or '.join(SOURCES)}")
        rule.source = rest
    elif keyword == "unless":
        if not rule.rewrites:
            raise RuleFault('"unless" follows no rewrite', "put it below the line that it limits")
        rule.rewrites[-1].unless.append(_read_context(rest, place))
    elif "->" in line:
        target, _, rest = line.partition("->")
        output, slash, context = rest.partition("/")
        where = _read_context(context, place) if slash else Context("", "", place)
        rule.rewrites.append(WrittenRewrite(target.strip(), output.strip(), where, []))
    else:
        raise RuleFault(
            f'cannot read a line that starts with "{keyword}"',
            'write "TARGET -> OUTPUT / LEFT _ RIGHT", or start with '
            "unless, example, when, optional, source, reason or code",
        )


def read_example(text: str, place: Place) -> Example:
    return Example(*_sides(text, "example TEXT = PHONES"), place)


def _sides(text: str, shape: str) -> tuple[str, str]:
    left, _, right = map(str.strip, text.partition("="))
    if not left or not right:
        raise RuleFault("a side of the = is missing", f'write "{shape}"')
    return left, right


def _read_context(text: str, place: Place) -> Context:
    sides = _BLANK.split(text)
    if len(sides) != 2:
        raise RuleFault("a context needs one _ where the target stands", 'write "LEFT _ RIGHT"')
    return Context(sides[0].strip(), sides[1].strip(), place)
