"""A stage: ordered rules, run over many words at once."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, count
from operator import ne
from typing import TYPE_CHECKING, NamedTuple

from lexgen.rules.compiler import CompiledRule
from lexgen.rules.expressions import Questions, Side, batch_of, words_of
from lexgen.rules.symbols import END, START

if TYPE_CHECKING:
    from lexgen.rules.bulk.words import Neighbours, WordArray

MANY = 150  # words, from which on arrays are quicker than regular expressions
_BLOCK = 30_000  # words in an array; more would not fit the processor's cache
# Among so many words, those in which a rule matches less than once in _RARE are set aside.
_SETS_ASIDE, _RARE = 8000, 100

Watch = Callable[[CompiledRule], object] | None


class Step(NamedTuple):
    rule: CompiledRule
    before: str
    after: str


Steps = dict[int, list[Step]]


class Stage:
    """A rule sees a word as earlier rules left it, and its neighbours as the stage found them."""

    def __init__(self, rules: Iterable[CompiledRule], questions: Questions) -> None:
        self.rules = tuple(rules)
        self.questions = questions
        self.heeds_words = bool(questions.before or questions.after)  # and not only pauses
        self.knows_pauses = True  # its answers tell a pause from every word

    def apply(
        self, words: Sequence[str], before: Side = "", after: Side = "", watch: Watch = None
    ) -> tuple[list[str], Steps]:
        """Each word rewritten, and by its index the steps of the rules that `watch` picks."""
        if len(words) < MANY:
            return self.apply_to_few(words, before, after, watch) if words else ([], {})
        from lexgen.rules.bulk.words import Neighbours

        sides = [Neighbours.of(side, len(words)) for side in (before, after)]
        return self._apply_in_arrays(words, sides, watch, len(words) >= _SETS_ASIDE)

    def _apply_in_arrays(
        self, words: Sequence[str], sides: Sequence[Neighbours], watch: Watch, sets_aside: bool
    ) -> tuple[list[str], Steps]:
        """A change costs as much for one word as for all, so the rare ones may be done apart."""
        said: list[str] = []
        steps: Steps = {}
        rare: list[int] = []
        for block in arrays(words, *sides):
            block.fewest_matches = sets_aside * len(block) // _RARE
            steps |= {len(said) + n: own for n, own in self.apply_to_array(block, watch).items()}
            rare += (block.is_set_aside.nonzero()[0] + len(said)).tolist()
            said += block.words()
        if rare:
            again, their_steps = self._apply_in_arrays(
                [words[index] for index in rare], [side.at(rare) for side in sides], watch, False
            )
            for index, word in zip(rare, again, strict=True):
                said[index] = word
                steps.pop(index, None)
            steps |= {rare[place]: own for place, own in their_steps.items()}
        return said, steps

    def apply_to_few(
        self, words: Sequence[str], before: Side, after: Side, watch: Watch
    ) -> tuple[list[str], Steps]:
        text = batch_of(before, words, after)
        steps: Steps = {}
        for rule in self.rules:
            earlier = text
            for rewrite in rule.rewrites:
                text = rewrite.apply(text)
            if watch and watch(rule) and text != earlier:
                old, new = earlier.split("\n"), text.split("\n")
                for index in compress(count(), map(ne, old, new)):
                    step = Step(rule, _word_of(old[index]), _word_of(new[index]))
                    steps.setdefault(index, []).append(step)
        return words_of(before, text, after), steps

    def apply_to_array(self, words: WordArray, watch: Watch = None) -> Steps:
        from lexgen.rules.bulk.rewriting import rewrite_all, traced

        steps: Steps = {}
        for rule in self.rules:
            if watch and watch(rule):
                for index, old, new in traced(rule.rewrites, words):
                    steps.setdefault(index, []).append(Step(rule, old, new))
            else:
                for rewrite in rule.rewrites:
                    rewrite_all(rewrite, words)
        return steps

    def answers_of_array(self, words: WordArray) -> tuple[Neighbours, Neighbours]:
        from lexgen.rules.bulk.matching import LEFT, RIGHT
        from lexgen.rules.bulk.rewriting import answered

        asked = self.questions.patterns
        return answered(asked[START], words, LEFT), answered(asked[END], words, RIGHT)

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


class FusedStages(Stage):
    """Stages in turn, of which only the first asks more of a neighbour than if it is a pause."""

    def __init__(self, first: Stage, second: Stage) -> None:
        super().__init__((), first.questions)
        self._first, self._second = first, second

    def apply_to_few(
        self, words: Sequence[str], before: Side, after: Side, watch: Watch
    ) -> tuple[list[str], Steps]:
        words, early = self._first.apply_to_few(words, before, after, watch)
        said, late = self._second.apply_to_few(words, before, after, watch)
        return said, _in_turn(early, late)

    def apply_to_array(self, words: WordArray, watch: Watch = None) -> Steps:
        early = self._first.apply_to_array(words, watch)
        return _in_turn(early, self._second.apply_to_array(words, watch))


def arrays(words: Sequence[str], before: Neighbours, after: Neighbours) -> Iterator[WordArray]:
    """The words, a block at a time."""
    from lexgen.rules.bulk.words import WordArray

    for span in spans(len(words)):
        yield WordArray(words[span], before.at(span), after.at(span))


def spans(words: int) -> list[slice]:
    """Blocks of about one size."""
    blocks = -(-words // _BLOCK)
    return [slice(words * n // blocks, words * (n + 1) // blocks) for n in range(blocks)]


def _in_turn(early: Steps, late: Steps) -> Steps:
    return early | {index: early.get(index, []) + steps for index, steps in late.items()}


def _word_of(line: str) -> str:
    return line[line.index(START) + 1 : line.index(END)]
