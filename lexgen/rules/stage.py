"""A stage: ordered rules, run over many words at once."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from lexgen.rules.compiler import CompiledRule
from lexgen.rules.expressions import Questions
from lexgen.rules.symbols import END, START

Side = str | list[str]
"""Answers about the neighbours on one side: the same for all words, or each word's own."""


class Step(NamedTuple):
    rule: CompiledRule
    before: str
    after: str


class Stage:
    """A rule sees a word as earlier rules left it, and its neighbours as the stage found them."""

    def __init__(self, rules: Iterable[CompiledRule], questions: Questions) -> None:
        self.rules = tuple(rules)
        self.questions = questions

    def apply(
        self,
        words: Sequence[str],
        before: Side = "",
        after: Side = "",
        watch: Callable[[CompiledRule], object] | None = None,
    ) -> tuple[list[str], dict[int, list[Step]]]:
        """Each word rewritten, and by its index the steps of the rules that `watch` picks."""
        if not words:
            return [], {}
        text = _batch(before, words, after)
        steps: dict[int, list[Step]] = {}
        for rule in self.rules:
            earlier = text
            for rewrite in rule.rewrites:
                text = rewrite.apply(text)
            if watch and watch(rule) and text != earlier:
                old, new = earlier.split("\n"), text.split("\n")
                for index in compress(count(), map(ne, old, new)):
                    step = Step(rule, _word_of(old[index]), _word_of(new[index]))
                    steps.setdefault(index, []).append(step)
        return _words(before, text, after), steps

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


def for_each(side: Side, words: Sequence[str]) -> list[str]:
    return [side] * len(words) if isinstance(side, str) else side


def _batch(before: Side, words: Sequence[str], after: Side) -> str:
    if isinstance(before, str) and isinstance(after, str):
        head, tail = before + START, END + after
        return head + f"{tail}\n{head}".join(words) + tail
    parts = ["", START, "", END, "", "\n"] * len(words)
    parts[::6], parts[2::6], parts[4::6] = for_each(before, words), words, for_each(after, words)
    return "".join(parts)[:-1]


def _words(before: Side, text: str, after: Side) -> list[str]:
    if isinstance(before, str) and isinstance(after, str):
        head, tail = before + START, END + after
        return text[len(head) : -len(tail)].split(f"{tail}\n{head}")
    return text.replace(END, START).split(START)[1::2]


def _word_of(line: str) -> str:
    return line[line.index(START) + 1 : line.index(END)]
