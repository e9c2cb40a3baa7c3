"""Every way in which a style lets a word be said, and which of its rules give that way."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Flags, Floats, Integers, Numbering, among
from lexgen.lexicon.frames import Frame
from lexgen.loader.pack import Style
from lexgen.rules.running import AS_AFTER, AS_BEFORE, BREAKS, OPEN, PAUSE, RunningStage
from lexgen.rules.stage import Stage


class Ways(NamedTuple):
    """`applied` and `skipped` have a bit for each rule that makes a difference there."""

    owners: Integers  # indexes of the forms that were given
    codes: Integers
    applied: Integers
    skipped: Integers

    def where(self, rows: Flags) -> "Ways":
        return Ways(*(column[rows] for column in self))

    def chances(self, shares: Sequence[float]) -> Floats:
        chances = np.ones(len(self.owners))
        for bit, share in enumerate(shares):
            chances[self.applied >> bit & 1 == 1] *= share
            chances[self.skipped >> bit & 1 == 1] *= 1 - share
        return chances


def joined(ways: Sequence[Ways]) -> Ways:
    return Ways(*map(np.concatenate, zip(*ways, strict=True)))


class Speaker:
    def __init__(self, styled: Phonetizer, style: Style, said: Numbering[str]) -> None:
        """`said` numbers what it says."""
        pack = styled.pack._replace(style=None)
        self._careful = Phonetizer(pack, styled.level, stress=styled.has_stress)
        self._rules, self._said = style.rules, said
        self._forms: Numbering[str] = Numbering()

    def ways(self, forms: Sequence[str], frame: Frame) -> Ways:
        before, after = frame
        none = np.zeros(len(forms), np.int64)
        # A rule may change the start of the next word too, so ways are kept apart by that word.
        branches = [(after, Ways(np.arange(len(forms)), self._forms.numbers(forms), none, none))]
        for index in range(len(self._rules)):
            branches = [new for old in branches for new in self._branched(index, before, *old)]
        found = []
        for after, ways in branches:
            numbers, indexes = np.unique(ways.codes, return_inverse=True)
            said = self._careful.between(before, self._forms.named(numbers), after)
            is_sound = ~among(indexes, self._careful.faulty(said))
            found.append(ways._replace(codes=self._said.numbers(said)[indexes]).where(is_sound))
        return joined(found)

    def _branched(
        self, index: int, before: str, after: str, ways: Ways
    ) -> Iterator[tuple[str, Ways]]:
        rule, bit = self._rules[index], 1 << index
        if not rule.share:
            yield after, ways
            return
        stage = rule.stage
        numbers, indexes = np.unique(ways.codes, return_inverse=True)
        forms = _between(stage, before, self._forms.named(numbers), after)
        changed = ways._replace(codes=self._forms.numbers(forms)[indexes])
        other = after if after in BREAKS else _between(stage, OPEN, [after], OPEN)[0]
        other = after if other[:1] == after[:1] else other
        if rule.share == 1:
            yield other, changed
            return
        differs = (changed.codes != ways.codes) | (other != after)
        applied = changed._replace(applied=ways.applied | bit).where(differs)
        skipped = ways._replace(skipped=ways.skipped | bit * differs)
        if other == after:
            yield after, joined([skipped, applied])
        else:
            yield from [(after, skipped), (other, applied)]


def _between(stage: Stage, before: str, forms: list[str], after: str) -> list[str]:
    """A space parts the words of a form."""
    answer = AS_AFTER[after] if after in BREAKS else stage.answers([after])[1][after]
    results = stage.apply(forms, AS_BEFORE[before], answer)[0]
    several = {index: form.split(" ") for index, form in enumerate(forms) if " " in form}
    stream = [item for words in several.values() for item in (before, *words, after, PAUSE)]
    rewritten = iter(RunningStage(stage).run(stream) if stream else ())
    for index, words in several.items():
        results[index] = " ".join(list(islice(rewritten, len(words) + 3))[1:-2])
    return results
