"""Patterns as regular expressions over a batch of words.

A batch has a line for each word: answers about the word before, START, the word, END, answers
about the word after. So one pass of one expression rewrites a whole vocabulary.
"""

import re
from collections import abc
from collections.abc import Iterable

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
    members,
    mirrored,
)
from lexgen.rules.symbols import END, FIRST_ANSWER, FIRST_REFUSAL, LAST_RESERVED, START
from lexgen.rules.syntax import RuleFault

PAUSE_ANSWER = chr(FIRST_ANSWER)
_FEW = 8  # members, which are as quickly tried one by one
_NOT_SYMBOLS = f"\n{START}{END}{chr(FIRST_ANSWER)}-{chr(LAST_RESERVED)}"

Side = str | list[str]
"""Answers about the neighbours on one side: the same for all words, or each word's own."""


def for_each(side: Side, words: abc.Sequence[str]) -> list[str]:
    return [side] * len(words) if isinstance(side, str) else side


def batch_of(before: Side, words: abc.Sequence[str], after: Side) -> str:
    if isinstance(before, str) and isinstance(after, str):
        head, tail = before + START, END + after
        return head + f"{tail}\n{head}".join(words) + tail
    parts = ["", START, "", END, "", "\n"] * len(words)
    parts[::6], parts[2::6], parts[4::6] = for_each(before, words), words, for_each(after, words)
    return "".join(parts)[:-1]


def words_of(before: Side, text: str, after: Side) -> list[str]:
    if isinstance(before, str) and isinstance(after, str):
        head, tail = before + START, END + after
        return text[len(head) : -len(tail)].split(f"{tail}\n{head}")
    return text.replace(END, START).split(START)[1::2]


def expression(pattern: Pattern, edge: str | None) -> str:
    """`edge` is the sign that `#` stands for here, or None where no edge may stand."""
    match pattern:
        case Literal(codes):
            return re.escape(codes)
        case Sequence(items):
            return "".join([expression(item, edge) for item in items])
        case AnyBut(codes):
            return f"[^{_NOT_SYMBOLS}{re.escape(codes)}]"
        case Repeat(item, sign):
            return f"(?:{expression(item, edge)}){sign}"
        case Copy(number):
            return f"(?P=item{number})"
        case Answers():
            return f"[^\n{START}{END}]*"
        case Edge(pause):
            if edge is None or pause:
                raise RuleFault(
                    "an edge is out of place",
                    "edges belong in contexts, and ## at a context's outer end, outside brackets",
                )
            return edge
        case OneOf() | Features() | Choice() if (strings := members(pattern)) is not None:
            return _one_of(strings)
    assert isinstance(pattern, Choice)
    return f"(?:{'|'.join([expression(option, edge) for option in pattern.options])})"


def _one_of(strings: Iterable[str], depth: int = 4) -> str:
    """The longest member wins, as a reader of a word list expects."""
    distinct = sorted(sorted(set(strings)), key=len, reverse=True)
    longer = [string for string in distinct if len(string) > 1]
    if len(longer) > _FEW and depth:
        # Members that start alike are tried together, so a word is not held against them all.
        rests: dict[str, list[str]] = {}
        for string in longer:
            rests.setdefault(string[0], []).append(string[1:])
        options = [re.escape(first) + _one_of(rest, depth - 1) for first, rest in rests.items()]
    else:
        options = list(map(re.escape, longer))
    if singles := "".join(string for string in distinct if len(string) == 1):
        options.append(f"[{re.escape(singles)}]")
    if "" in distinct:
        options.append("")
    if len(options) == 1:
        return options[0]
    return f"(?:{'|'.join(options)})" if options else "(?!)"


class Questions:
    """What the rules of a stage ask about a neighbouring word, and the sign of each yes.

    A question is an expression that reads outwards, so one about the word before reads backwards.
    """

    def __init__(self) -> None:
        self.before: dict[str, str] = {}
        self.after: dict[str, str] = {}
        self.asked = False
        # The same as patterns that read forwards, by their signs.
        self.patterns: dict[str, dict[str, tuple[Pattern, ...]]] = {START: {}, END: {}}

    def left(self, items: tuple[Pattern, ...]) -> Sequence:
        """A left context as it stands in a batch."""
        return Sequence(self._in_batch(items[::-1], self.before, START)[::-1])

    def right(self, items: tuple[Pattern, ...]) -> Sequence:
        """A right context as it stands in a batch."""
        return Sequence(self._in_batch(items, self.after, END))

    def _in_batch(
        self, outward: tuple[Pattern, ...], questions: dict[str, str], edge: str
    ) -> tuple[Pattern, ...]:
        """What lies beyond the word's edge becomes a question, and the answer takes its place."""
        index = next((i for i, item in enumerate(outward) if isinstance(item, Edge)), None)
        if index is None:
            return outward
        inner, beyond = (*outward[:index], Literal(edge)), outward[index + 1 :]
        pause = outward[index] == Edge(pause=True)
        if pause and beyond:
            raise RuleFault("a context reaches past a pause", "end it at ##")
        if not pause and not beyond:
            return inner
        self.asked = True
        if pause:
            return *inner, Literal(PAUSE_ANSWER)  # a pause has no other answers
        asked = beyond if edge == END else tuple(map(mirrored, beyond))
        question = expression(Sequence(asked), edge)
        if "(?P=" in question:
            raise RuleFault("a copy such as $1 reaches into another word", "write a line for each")
        if FIRST_ANSWER + 1 + len(questions) >= FIRST_REFUSAL:
            raise RuleFault("this file asks too much about neighbouring words", "split it in two")
        answer = questions.setdefault(question, chr(FIRST_ANSWER + 1 + len(questions)))
        self.patterns[edge][answer] = beyond if edge == END else beyond[::-1]
        return *inner, Answers(), Literal(answer)
