"""A stage over running text, where each distinct word in context is rewritten only once."""

from collections.abc import Iterator, Sequence

from lexgen.rules.batch import look_up
from lexgen.rules.expressions import PAUSE_ANSWER
from lexgen.rules.stage import Stage, Step

_Context = tuple[str, str, str]  # a word, between the answers about its neighbours

# What stands between the words of a stream. Each passes through a stage unchanged.
PAUSE = "\x04"
OPEN = "\x05"  # a neighbour of which nothing is known
GAP = "\x06"  # the word before runs on into it, and the word after starts afresh
BREAKS = frozenset({PAUSE, OPEN, GAP})

_AS_BEFORE = {PAUSE: PAUSE_ANSWER, OPEN: "", GAP: PAUSE_ANSWER}
_AS_AFTER = {PAUSE: PAUSE_ANSWER, OPEN: "", GAP: ""}


class RunningStage:
    def __init__(self, stage: Stage, trace: bool = False) -> None:
        self._stage = stage
        self._trace = trace
        self._as_before, self._as_after = dict(_AS_BEFORE), dict(_AS_AFTER)
        self._results: dict[_Context, str] = {}
        self._steps: dict[_Context, list[Step]] = {}

    def run(self, stream: list[str]) -> list[str]:
        """Rewrite a stream of words and breaks, which has a pause before and after it."""
        self._ask(stream)
        return look_up(self._results, lambda: self._contexts(stream), self._learn)

    def sides(self, words: list[str]) -> tuple[list[str], list[str]]:
        """What is known of each word or break: as the one before, and as the one after."""
        before, after = self._stage.answers([word for word in words if word not in BREAKS])
        before, after = before | _AS_BEFORE, after | _AS_AFTER
        return list(map(before.__getitem__, words)), list(map(after.__getitem__, words))

    def rewritten(self, before: list[str], words: list[str], after: list[str]) -> list[str]:
        """Words, and no breaks, for a caller that remembers the results itself."""
        return self._stage.apply(words, before, after)[0]

    def between(self, before: str, words: Sequence[str], after: str) -> list[str]:
        """Each word between the same two breaks. None comes twice, so none is remembered."""
        return self._stage.apply(words, self._as_before[before], self._as_after[after])[0]

    def steps(self, stream: list[str]) -> list[list[Step]]:
        """What happened to each item of a stream that has been run with `trace` on."""
        return [self._steps.get(context, []) for context in self._contexts(stream)]

    def _ask(self, stream: list[str]) -> None:
        if new := list(set(stream).difference(self._as_before)):
            as_before, as_after = self._stage.answers(new)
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
        words, steps = self._stage.apply(words, before, after, watch)
        self._results.update(zip(contexts, words, strict=True))
        self._steps.update({contexts[index]: taken for index, taken in steps.items()})
