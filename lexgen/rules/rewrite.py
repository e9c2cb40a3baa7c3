"""One `target -> output / left _ right`, as a function over a batch of words."""

from functools import cached_property
from typing import NamedTuple

from lexgen.rules.expressions import Questions
from lexgen.rules.limits import within_length
from lexgen.rules.outputs import Piece
from lexgen.rules.patterns import Pattern, first_symbols, in_turn
from lexgen.rules.prefilter.long import LineFilter
from lexgen.rules.prefilter.short import can_match
from lexgen.rules.substitution import Sides, Substitution

# These bear on speed alone. A short batch is tested first, which saves compiling until batch
# follows batch; a long one has its lines filtered, which saves searching.
_SHORT = 2_000  # symbols
_LONG = 20_000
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
        self._grows = grows
        self._pretests = 0

    def apply(self, text: str) -> str:
        if not self._may_match(text):
            return text
        text = (
            self._line_filter.apply(text) if len(text) > _LONG else self._substitution.apply(text)
        )
        return within_length(text) if self._grows else text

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

    @cached_property
    def _line_filter(self) -> LineFilter:
        return LineFilter(self.target, self.contexts[0], self._substitution)
