"""A stage over running text, where each distinct word in context is rewritten only once."""

from collections.abc import Iterator

from lexgen.rules.batch import look_up
from lexgen.rules.expressions import PAUSE_ANSWER
from lexgen.rules.stage import Stage, Step

_Context = tuple[str, str, str]  # a word, between the answers about its neighbours

# What stands between the words of a stream. Each passes through a stage unchanged.
PAUSE = "\x04"
OPEN = "\x05"  # a neighbour of which nothing is known
GAP = "\x06"  # the word before runs on into it, and the word after starts afresh
BREAKS = frozenset({PAUSE, OPEN, GAP})

AS_BEFORE = {PAUSE: PAUSE_ANSWER, OPEN: "", GAP: PAUSE_ANSWER}
AS_AFTER = {PAUSE: PAUSE_ANSWER, OPEN: "", GAP: ""}


class RunningStage:
    def __init__(self, stage: Stage, trace: bool = False) -> None:
        self.stage = stage
        self._trace = trace
        self._as_before, self._as_after = dict(AS_BEFORE), dict(AS_AFTER)
        self._results: dict[_Context, str] = {}
        self._steps: dict[_Context, list[Step]] = {}

    def run(self, stream: list[str]) -> list[str]:
        """Rewrite a stream of words and breaks, which has a pause before and after it."""
        self._ask(stream)
        return look_up(self._results, lambda: self._contexts(stream), self._learn)

    def steps(self, stream: list[str]) -> list[list[Step]]:
        """What happened to each item of a stream that has been run with `trace` on."""
        return [self._steps.get(context, []) for context in self._contexts(stream)]

    def _ask(self, stream: list[str]) -> None:
        if new := list(set(stream).difference(self._as_before)):
            as_before, as_after = self.stage.answers(new)
            self._as_before.update(as_before)
            self._as_after.update(as_after)

    def _contexts(self, stream: list[str]) -> Iterator[_Context]:
        before = map(self._as_before.__getitem__, [PAUSE, *stream])
        after = map(self._as_after.__getitem__, [*stream[1:], PAUSE])
        return zip(before, stream, after, strict=False)

    def _learn(self, contexts: list[_Context]) -> None:
        self._results.update({c: c[1] for c in contexts if c[1] in BREAKS})
        contexts = [context for context in contexts if context[1] not in BREAKS]
        before, words, after = ([context[part] for context in contexts] for part in range(3))
        watch = (lambda _: True) if self._trace else None
        words, steps = self.stage.apply(words, before, after, watch)
        self._results.update(zip(contexts, words, strict=True))
        self._steps.update({contexts[index]: taken for index, taken in steps.items()})
