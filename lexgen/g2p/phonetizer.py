"""Running a pack: each distinct word once, then each distinct word in context once."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import compress, count, filterfalse, repeat, takewhile
from operator import not_
from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.loader.pack import PROSODIC_STEPS, STRESS, Pack
from lexgen.phonology.notation import class_of
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.reasons import Reason, ReasonCode
from lexgen.rules.batch import records
from lexgen.rules.compiler import CompiledRule
from lexgen.rules.expressions import Questions
from lexgen.rules.running import AS_AFTER, AS_BEFORE, BREAKS, GAP, PAUSE, RunningStage
from lexgen.rules.stage import FusedStages, Stage, Step
from lexgen.rules.symbols import character_name, composed

_SOURCES = {"open": "guess", "guess": "guess", "exception": "exception"}  # a word's, by a rule's
_NO_SOUND = Reason(ReasonCode.OTHER, "the rules leave it no sound")


class Word(NamedTuple):
    """A word on its own."""

    spelling: str  # in full: every habit of typing undone
    form: str  # its codes before any neighbour has had an effect; GAP if it is rejected
    source: str  # rule, exception or guess
    reason: Reason | None  # why it is rejected
    steps: Sequence[Step]
    is_open: bool = False  # a guess that a guesser can better


class Phonetizer:
    def __init__(
        self, pack: Pack, level: str = "phoneme", trace: bool = False, stress: bool = False
    ) -> None:
        """With `stress`, what is said has a mark before each stressed vowel."""
        if level not in pack.levels:
            raise refusal(pack.name, None, f"the pack has no {level} level", "use --level phoneme")
        self.pack, self.level, self.has_stress = pack, level, stress
        # Words that bring out more forms of the word before them than the pack's neighbours do.
        self.followers = pack.allophone_neighbours if level == "allophone" else ()
        self.words: dict[str, Word] = {}
        self._trace = trace
        self._phones = frozenset([*pack.phones, *(STRESS_MARKS if stress else "")])
        self._strangers = re.compile(f"[^\n{re.escape(''.join(sorted(self._phones)))}].*")
        self._refusals = re.compile(f"{class_of(pack.reasons)}.*")
        stages = _with_prosody(pack, pack.levels[level], stress)
        # A word's form is the same at every level, so one phonetizer can join another's forms.
        alone = list(takewhile(_sees_one_word, stages[: len(pack.levels["phoneme"])]))
        self._alone = Stage([rule for stage in alone for rule in stage.rules], Questions())
        later = [*(pack.style.usual if pack.style else ()), *stages[len(alone) :]]
        self.joining = [RunningStage(stage, trace) for stage in _fused(later)]
        # Between two breaks there is no neighbour to ask.
        self.all_joins = reduce(FusedStages, later, Stage((), Questions()))

    def learn(self, typed: Iterable[str]) -> None:
        """Add to `self.words` those that it lacks. They hold only the pack's alphabet."""
        new = list(dict.fromkeys(filterfalse(self.words.__contains__, typed)))
        self.words.update(zip(new, self.read(new), strict=True))

    def forms(self, typed: Sequence[str]) -> list[str]:
        """Those that `learn` would give them. No word is kept, since few would be met again."""
        known = list(map(self.words.get, typed))
        new = self._ordered(list(compress(typed, map(not_, known))))
        forms = FusedStages(self.pack.spelling, self._alone).apply(new)[0]
        for index in _lines_with(self._refusals, forms):
            forms[index] = GAP
        rest = iter(forms)
        return [word.form if word else next(rest) for word in known]

    def read(self, new: Sequence[str]) -> list[Word]:
        """Each on its own, without keeping it."""
        if not new:
            return []
        spellings, early = self.pack.spelling.apply(self._ordered(new), watch=self._watch)
        forms, late = self._alone.apply(spellings, watch=self._watch)
        usual = repeat("rule"), repeat(None), repeat(()), repeat(False)
        words = records(Word, spellings, forms, *usual)
        for index in early.keys() | late.keys():
            steps = [*early.get(index, ()), *late.get(index, ())]
            kept = steps if self._trace else ()
            sources = {step.rule.source for step in steps}
            source = next((_SOURCES[own] for own in _SOURCES if own in sources), "rule")
            is_open = "open" in sources
            words[index] = Word(spellings[index], forms[index], source, None, kept, is_open)
        for index in _lines_with(self._refusals, forms):
            words[index] = words[index]._replace(form=GAP, reason=self.fault(forms[index]))
        return words

    def add(self, word: str, form: str) -> None:
        """A foreign word, whose form is not the rules'."""
        self.words[word] = Word(word, form, "guess", None, ())

    def join(self, stream: list[str]) -> list[str]:
        """The codes of each word as it is said, given the forms and breaks of running text."""
        for stage in self.joining:
            stream = stage.run(stream)
        return stream

    def between(self, before: str, forms: Sequence[str], after: str) -> list[str]:
        """How each form is said between the same two words or breaks. A space parts its words."""
        if " " in "".join(forms):
            said = self.between(before, [form.partition(" ")[0] for form in forms], after)
            for index in (n for n, form in enumerate(forms) if " " in form):
                words = forms[index].split(" ")
                said[index] = "".join(self.join([before, *words, after, PAUSE])[1 : len(words) + 1])
            return said
        if before in BREAKS and after in BREAKS:
            return self.all_joins.apply(forms, AS_BEFORE[before], AS_AFTER[after])[0]
        frame = [before, ""] + ([after] if after in BREAKS else [after, PAUSE])
        stream = frame * len(forms)
        stream[1 :: len(frame)] = forms
        return self.join(stream)[1 :: len(frame)]

    def steps(self, stream: list[str]) -> list[list[Step]]:
        """What `join` does to each item of the stream."""
        steps: list[list[Step]] = [[] for _ in stream]
        for stage in self.joining:
            result = stage.run(stream)
            for taken, more in zip(steps, stage.steps(stream), strict=True):
                taken += more
            stream = result
        return steps

    def fault(self, codes: str) -> Reason | None:
        """Why these codes are no pronunciation, or nothing if they are one."""
        if not self._strangers.search(codes):
            return None if codes else _NO_SOUND
        for sign, reason in self.pack.reasons.items():
            if sign in codes:
                return reason
        left_over = next(code for code in codes if code not in self._phones)
        return Reason(ReasonCode.OTHER, f"no rule gives a sound to {character_name(left_over)}")

    def faulty(self, codes: Sequence[str]) -> list[int]:
        """The indexes of those that have a `fault`."""
        silent = compress(count(), map(not_, codes))
        return [*_lines_with(self._strangers, codes), *silent]

    def headwords(self, spellings: Sequence[str], kind: str) -> list[str]:
        """The `vowelled` or `bare` headword of each full spelling."""
        return composed(self.pack.headwords[kind].apply(spellings)[0])

    def _ordered(self, typed: Sequence[str]) -> list[str]:
        return self.pack.symbols.ordered("\n".join(typed)).split("\n") if typed else []

    def _watch(self, rule: CompiledRule) -> bool:
        return self._trace or bool(rule.source)


def _lines_with(pattern: re.Pattern[str], lines: Sequence[str]) -> Iterator[int]:
    """Their indexes, from one search, since few match. A match must reach its line's end."""
    text = "\n".join(lines)
    index = done = 0
    for found in pattern.finditer(text):
        index += text.count("\n", done, done := found.start())
        yield index


def _with_prosody(pack: Pack, stages: Sequence[Stage], stress: bool) -> Sequence[Stage]:
    """The stages with their prosodic steps made ready, and a last one that tidies the marks."""
    steps = PROSODIC_STEPS.values()
    if not (stress or any(stage in steps for stage in stages) or pack.marks_stress):
        return stages
    from lexgen.g2p.marking import Marking

    syllabifier = pack.syllabifier()
    forget = not pack.prosody.keep_marked
    ready = []
    for stage in stages:
        if stage in steps:
            stage = Marking(syllabifier, forget=forget, stress=stage is STRESS, boundaries=True)
            forget = False
        ready.append(stage)
    is_due = stress and STRESS not in stages
    last = Marking(syllabifier, forget=forget or not stress, stress=is_due, boundaries=False)
    return [*ready, last]


def _sees_one_word(stage: Stage) -> bool:
    """Whether it is plain rules that ask nothing of neighbours."""
    return type(stage) is Stage and not stage.questions.asked


def _fused(stages: Iterable[Stage]) -> list[Stage]:
    """A stage that asks only about pauses needs no pass over the text of its own."""
    fused: list[Stage] = []
    for stage in stages:
        if fused and not stage.heeds_words and fused[-1].knows_pauses:
            fused[-1] = FusedStages(fused[-1], stage)
        else:
            fused.append(stage)
    return fused
