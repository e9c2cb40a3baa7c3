"""A stage: ordered rules, run over many words at once."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import compress, count
from operator import itemgetter, ne
from typing import NamedTuple

from lexgen.rules.compiler import Rule
from lexgen.rules.expressions import Questions
from lexgen.rules.symbols import END, START

Context = tuple[str, str, str]
"""Answers about the word before, a word, and answers about the word after."""

_WORD = re.compile(f"{START}([^{END}]*)")


class Step(NamedTuple):
    rule: Rule
    before: str
    after: str


class Stage:
    """A rule sees a word as earlier rules left it, and its neighbours as the stage found them."""

    def __init__(self, rules: Iterable[Rule], questions: Questions) -> None:
        self.rules = tuple(rules)
        self.questions = questions

    def apply(
        self, contexts: Sequence[Context], watch: Callable[[Rule], object] | None = None
    ) -> tuple[list[str], dict[int, list[Step]]]:
        """Each word rewritten, and by its index the steps of the rules that `watch` picks."""
        text, frame = _batch(contexts)
        steps: dict[int, list[Step]] = {}
        for rule in self.rules:
            earlier = text
            for rewrite in rule.rewrites:
                text = rewrite.apply(text)
            if watch and watch(rule) and text != earlier:
                before, after = earlier.split("\n"), text.split("\n")
                for index in compress(count(), map(ne, before, after)):
                    step = Step(rule, _word_of(before[index]), _word_of(after[index]))
                    steps.setdefault(index, []).append(step)
        return _words(text, frame), steps

    def answers(self, words: Sequence[str]) -> tuple[dict[str, str], dict[str, str]]:
        """What this stage can tell of each word: as the word before, and as the word after."""
        before, after = self.questions.before, self.questions.after
        text = f"{START}{(END + START).join(words)}{END}" if words else ""
        as_before, as_after = dict.fromkeys(words, ""), dict.fromkeys(words, "")
        for question, answer in before.items():
            for word in re.findall(f"{END}(?={question})([^{START}]*)", text[::-1]):
                as_before[word[::-1]] += answer
        for question, answer in after.items():
            for word in re.findall(f"{START}(?={question})([^{END}]*)", text):
                as_after[word] += answer
        return as_before, as_after


def _batch(contexts: Sequence[Context]) -> tuple[str, tuple[str, str] | None]:
    """The lines, and what stands before and after every word if that is the same for all."""
    lefts, rights = set(map(itemgetter(0), contexts)), set(map(itemgetter(2), contexts))
    if len(lefts) == len(rights) == 1:
        head, tail = lefts.pop() + START, END + rights.pop()
        return head + f"{tail}\n{head}".join(map(itemgetter(1), contexts)) + tail, (head, tail)
    parts = ["", START, "", END, "", "\n"] * len(contexts)
    for column in range(3):
        parts[2 * column :: 6] = map(itemgetter(column), contexts)
    return "".join(parts)[:-1], None


def _words(text: str, frame: tuple[str, str] | None) -> list[str]:
    if not frame:
        return _WORD.findall(text)
    head, tail = frame
    return text[len(head) : -len(tail)].split(f"{tail}\n{head}")


def _word_of(line: str) -> str:
    return line[line.index(START) + 1 : line.index(END)]
