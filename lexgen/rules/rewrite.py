"""One `target -> output / left _ right`, as a function over a batch of words."""

from functools import cached_property
from typing import NamedTuple

from lexgen.rules.expressions import PAUSE_ANSWER, Questions
from lexgen.rules.limits import within_length
from lexgen.rules.outputs import Piece
from lexgen.rules.patterns import (
    Copy,
    Literal,
    Pattern,
    Sequence,
    first_symbols,
    in_turn,
    lengths,
    walk,
)
from lexgen.rules.prefilter import can_match
from lexgen.rules.substitution import Sides, Substitution
from lexgen.rules.symbols import FIRST_ANSWER, FIRST_REFUSAL

# A short batch is tested first, which saves compiling until batch follows batch.
_SHORT = 2_000  # symbols
_MOST_PRETESTS = 20


class Environment(NamedTuple):
    left: tuple[Pattern, ...]
    right: tuple[Pattern, ...]


class Rewrite:
    """All its matches in a word change at once."""

    def __init__(
        self,
        target: tuple[Pattern, ...],
        output: str | list[Piece],
        environment: Environment,
        unless: list[Environment],
        questions: Questions,
        grows: bool = False,
    ) -> None:
        """One that `grows` words rejects those that it makes too long."""
        self.target, self.output = target, output
        self.environment, self.unless = environment, unless
        self.contexts = [
            Sides(questions.left(left), questions.right(right))
            for left, right in (environment, *unless)
        ]
        self.grows = grows
        self._pretests = 0

    def apply(self, text: str) -> str:
        if not self._may_match(text):
            return text
        text = self._substitution.apply(text)
        return within_length(text) if self.grows else text

    def written(self, matched: str) -> str:
        """The output for one match of the target."""
        return self._substitution.result(matched)

    @cached_property
    def length(self) -> int:
        """That of every match; 0 if they differ, or if a context copies one."""
        least, most = lengths(Sequence(self.target))
        contexts = Sequence(tuple(side for context in self.contexts for side in context))
        return least if least == most and Copy not in map(type, walk(contexts)) else 0

    @cached_property
    def heeds_pause(self) -> bool:
        """Whether a context asks for a pause before the word."""
        return any(left.items[:1] == (Literal(PAUSE_ANSWER),) for left, _ in self.contexts)

    @cached_property
    def needed(self) -> list[frozenset[str]]:
        """A word that it matches holds one symbol of each."""
        return [
            frozenset(symbols)
            for symbols in self._needed
            if not FIRST_ANSWER <= ord(min(symbols)) < FIRST_REFUSAL
        ]

    def _may_match(self, text: str) -> bool:
        if len(text) < _SHORT and self._pretests < _MOST_PRETESTS:
            self._pretests += 1
            return can_match(self._whole, text)
        return all(any(map(text.__contains__, symbols)) for symbols in self._needed)

    @property
    def _whole(self) -> tuple[Pattern, ...]:
        left, right = self.contexts[0]
        return *left.items, *self.target, *right.items

    @cached_property
    def _needed(self) -> list[set[str]]:
        """A match holds one symbol of each. Small sets come first, as the likeliest to lack."""
        return sorted(filter(None, map(first_symbols, in_turn(self._whole))), key=len)

    @cached_property
    def _substitution(self) -> Substitution:
        return Substitution(self.target, self.output, self.contexts)
