"""Spelling a line: each word so that, beside the others, the engine says the phones given.

Phones do not show where a speaker paused, so any two words may have a pause between them. A rule
asks little of a neighbour, so a word's candidates fall into a few kinds, and one of each kind is
enough to try its neighbours against.
"""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.pack import Pack
from lexgen.p2g.candidates import SpellingCandidate, candidates
from lexgen.p2g.names import Sounds, is_said
from lexgen.p2g.proposals import Proposer
from lexgen.rules.running import GAP, PAUSE
from lexgen.text.language import SpellingModel

MOST_PHONES = 60

_WIDTHS = (100, 800)  # the second is for a word that the first leaves with no spelling
_MOST_KINDS = 6
_MOST_JUDGED = 80
_MOST_REMEMBERED = 200_000  # words, of which each word that is spelt brings some hundreds
_PAUSE_COST = 3.0
_FAILURE_COST = 1000.0


class Spelt(NamedTuple):
    """Each spelling is said right between the first spellings of the neighbours."""

    spellings: list[tuple[float, str]]  # each after its cost, the cheapest first
    pause: bool  # between this word and the next


class _Word(NamedTuple):
    sounds: Sounds
    candidates: list[SpellingCandidate]
    # For each form, the form that stands for its kind as the word before, and as the word after.
    as_before: dict[str, str]
    as_after: dict[str, str]


class _Path(NamedTuple):
    cost: float
    chosen: SpellingCandidate | None
    pause: bool
    earlier: "_Path | None"


_Fits = dict[tuple[str, str], list[SpellingCandidate]]
"""The candidates that are said right between each two neighbours, the best first."""


class Speller:
    def __init__(
        self, pack: Pack, level: str, stress: bool, pause: bool, model: SpellingModel
    ) -> None:
        """`pause` says whether the speaker pauses at the end of a line."""
        self._new_phonetizer = partial(Phonetizer, pack, level, stress=stress)
        self._proposer = Proposer(pack, level, model.samples)
        self._stages = [stage for stage in pack.levels[level] if stage.questions.asked]
        self._end = PAUSE if pause else GAP
        self._judge = model.judge
        self._forget()

    def spell(self, line: Sequence[Sounds]) -> list[Spelt]:
        """A word with no sounds is one that was not made out."""
        if len(self._phonetizer.words) > _MOST_REMEMBERED:
            self._forget()
        widths = [_WIDTHS[0]] * len(line)
        spelt = self._spell(line, widths)
        if failed := [n for n, word in enumerate(spelt) if line[n] and not word.spellings]:
            for index in failed:
                widths[index] = _WIDTHS[1]
            return self._spell(line, widths)
        return spelt

    def _forget(self) -> None:
        self._phonetizer = self._new_phonetizer()
        self._words: dict[tuple[Sounds, bool | None, int], _Word] = {}
        self._fitting: dict[tuple[int, str, str], list[SpellingCandidate]] = {}
        self._cost = cache(lambda candidate: self._judge(candidate.text, candidate.cost))

    def _spell(self, line: Sequence[Sounds], widths: Sequence[int]) -> list[Spelt]:
        ends = [*[None] * (len(line) - 1), self._end == PAUSE]
        words = list(map(self._word, line, ends, widths))
        fits = []
        for index, word in enumerate(words):
            is_last = index + 1 == len(words)
            befores = {PAUSE, *(words[index - 1].as_before.values() if index else ())}
            afters = {self._end} if is_last else {PAUSE, GAP, *words[index + 1].as_after.values()}
            fits.append(self._fits(word, befores, afters))
        return self._checked(words, fits, self._best_path(words, fits))

    def _word(self, sounds: Sounds, pause: bool | None, width: int) -> _Word:
        if (key := (sounds, pause, width)) not in self._words:
            found = []
            if 0 < len(sounds) <= MOST_PHONES:
                found = candidates(self._phonetizer, self._proposer.proposals(*key))
            forms = list(dict.fromkeys(candidate.form for candidate in found))
            answers = [stage.answers(forms) for stage in self._stages]
            sides = (_kinds(forms, [both[side] for both in answers]) for side in (0, 1))
            self._words[key] = _Word(sounds, found, *sides)
        return self._words[key]

    def _fits(self, word: _Word, befores: Iterable[str], afters: Iterable[str]) -> _Fits:
        pairs = [(before, after) for before in sorted(befores) for after in sorted(afters)]
        new = [pair for pair in pairs if (id(word), *pair) not in self._fitting]
        forms = list(word.as_before)
        frames = ((before, form, after, PAUSE) for before, after in new for form in forms)
        said = iter(self._phonetizer.join([item for frame in frames for item in frame])[1::4])
        is_right = cache(lambda codes: is_said(word.sounds, codes))
        for before, after in new:
            right = {form for form in forms if is_right(next(said))}
            found = [candidate for candidate in word.candidates if candidate.form in right]
            self._fitting[id(word), before, after] = sorted(found[:_MOST_JUDGED], key=self._cost)
        return {pair: self._fitting[id(word), *pair] for pair in pairs}

    def _best_path(self, words: Sequence[_Word], fits: Sequence[_Fits]) -> list[_Path]:
        """A path's state is what the next word has before it, and the kind that it must be."""
        paths = {(PAUSE, PAUSE): _Path(0.0, None, False, None)}
        for index, (word, fit) in enumerate(zip(words, fits, strict=True)):
            is_last = index + 1 == len(words)
            longer: dict[tuple[str, str], _Path] = {}
            for (before, kind), path in paths.items():
                steps = [((PAUSE, PAUSE), _Path(path.cost + _FAILURE_COST, None, False, path))]
                for (left, after), found in fit.items() if kind != GAP else ():
                    pause = after == PAUSE and not is_last
                    for candidate in found if left == before else ():
                        if kind in (PAUSE, word.as_after[candidate.form]):
                            cost = path.cost + self._cost(candidate) + pause * _PAUSE_COST
                            own = PAUSE if after in (PAUSE, GAP) else word.as_before[candidate.form]
                            steps.append(((own, after), _Path(cost, candidate, pause, path)))
                for state, step in steps:
                    if state not in longer or step.cost < longer[state].cost:
                        longer[state] = step
            paths = longer
        best = [min(paths.values(), key=lambda path: path.cost)]
        while best[-1].earlier:
            best.append(best[-1].earlier)
        return best[-2::-1]

    def _checked(
        self, words: Sequence[_Word], fits: Sequence[_Fits], path: Sequence[_Path]
    ) -> list[Spelt]:
        """Kinds only guide the choice. Here each spelling is said between its real neighbours."""
        stream: list[str] = []
        places = []
        for step in path:
            places.append(len(stream))
            stream += [step.chosen.form if step.chosen else GAP, *[PAUSE] * step.pause]
        stream.append(self._end)
        wanted = {
            p: w.sounds for p, w, step in zip(places, words, path, strict=True) if step.chosen
        }
        spelt = []
        for place, fit, step in zip(places, fits, path, strict=True):
            others = sorted({c for found in fit.values() for c in found})
            rivals = [step.chosen, *sorted(others, key=self._cost)] if step.chosen else []
            right = self._in_place(stream, place, {c.form for c in rivals}, wanted)
            kept = [c for c in dict.fromkeys(rivals) if c.form in right]
            stream[place] = kept[0].form if kept else GAP
            if not kept:
                wanted.pop(place, None)
            spelt.append(Spelt([(self._cost(c), c.text) for c in kept], step.pause))
        return spelt

    def _in_place(
        self, stream: Sequence[str], place: int, forms: set[str], wanted: dict[int, Sounds]
    ) -> set[str]:
        """The forms that are said right here, and leave the words beside them right."""
        start = max(place - 2, 0)
        before, after = stream[start:place], [*stream[place + 1 : place + 3], PAUSE]
        size = len(before) + 1 + len(after)
        said = self._phonetizer.join([item for form in forms for item in (*before, form, *after)])
        right = set(forms)
        for near in filter(wanted.__contains__, (place - 1, place, place + 1)):
            nearby = said[near - start :: size]
            wrong = {codes for codes in set(nearby) if not is_said(wanted[near], codes)}
            right -= {form for form, codes in zip(forms, nearby, strict=True) if codes in wrong}
        return right


def _kinds(forms: Sequence[str], answers: Sequence[dict[str, str]]) -> dict[str, str]:
    """The first form that gives the same answers as each. Rare kinds go with the commonest."""
    firsts: dict[tuple[str, ...], str] = {}
    kinds = {}
    for form in forms:
        key = tuple([stage[form] for stage in answers])
        if len(firsts) < _MOST_KINDS:
            firsts.setdefault(key, form)
        kinds[form] = firsts.get(key, forms[0])
    return kinds
