"""Spelling a line: each word so that, beside the others, the engine says the phones given.

Phones do not show where a speaker paused, so any two words may have a pause between them. A rule
asks little of a neighbour, so a word's candidates fall into a few kinds, and one of each kind is
enough to try its neighbours against.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, product, repeat
from typing import NamedTuple

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.pack import Pack
from lexgen.p2g.candidates import SpellingCandidate, candidates
from lexgen.p2g.names import Sounds, is_said
from lexgen.p2g.proposals import Proposer
from lexgen.rules.running import GAP, OPEN, PAUSE
from lexgen.text.language import SpellingModel

MOST_PHONES = 60

# Of the search: the first will do if it finds a known word, and the others if they find any.
_NARROW, _USUAL, _WIDE = 12, 50, 800
_UNGUIDED = 100  # the first in a language of which no words are known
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


_Key = tuple[Sounds, bool | None, int]
"""A word, whether a pause follows it if that is known, and the width of its search."""
_Fits = dict[tuple[str, str], list[SpellingCandidate]]
"""The candidates that are said right between each two neighbours, the best first."""


class Speller:
    def __init__(
        self, pack: Pack, level: str, stress: bool, pause: bool, model: SpellingModel
    ) -> None:
        """`pause` says whether the speaker pauses at the end of a line."""
        self._new_phonetizer = partial(Phonetizer, pack, level, stress=stress)
        self._proposer = Proposer(pack, level, model.trigrams)
        self._stages = [stage for stage in pack.levels[level] if stage.questions.asked]
        self._end = PAUSE if pause else GAP
        self._judge, self._is_known = model.judge, model.is_known
        self._forget()

    def spell(self, lines: Sequence[Sequence[Sounds]]) -> list[list[Spelt]]:
        """Many are far quicker than each alone. A word with no sounds was not made out."""
        if len(self._phonetizer.words) > _MOST_REMEMBERED:
            self._forget()
        width = _NARROW if self._is_known else _UNGUIDED
        keys = [
            list(zip(line, [*[None] * (len(line) - 1), self._end == PAUSE], repeat(width)))
            for line in lines
        ]
        spelt: dict[int, list[Spelt]] = {}
        waiting = dict(enumerate(keys))
        while waiting:
            spelt |= zip(waiting, self._spell(list(waiting.values())), strict=True)
            wider = {n: self._widened(line, spelt[n]) for n, line in waiting.items()}
            waiting = {n: line for n, line in wider.items() if line != waiting[n]}
        return list(spelt.values())

    def _widened(self, line: Sequence[_Key], spelt: Sequence[Spelt]) -> list[_Key]:
        """A pause may only show that the search has missed a spelling on either side of it."""
        keys, after_pause = [], False
        for (sounds, pause, width), (spellings, before_pause) in zip(line, spelt, strict=True):
            if sounds and width == _NARROW and self._is_known:
                is_known = spellings and self._is_known(spellings[0][1])
                width = width if is_known and not (after_pause or before_pause) else _USUAL
            elif sounds and not spellings:
                width = _WIDE
            keys.append((sounds, pause, width))
            after_pause = before_pause
        return keys

    def _forget(self) -> None:
        self._phonetizer = self._new_phonetizer()
        self._words: dict[_Key, _Word] = {}
        self._fitting: dict[tuple[int, str, str], list[SpellingCandidate]] = {}
        self._is_said = cache(is_said)
        self._cost = cache(lambda own: self._judge(own.text, own.cost, own.is_thorough))

    def _spell(self, keys: Sequence[Sequence[_Key]]) -> list[list[Spelt]]:
        self._learn([key for key in dict.fromkeys(chain(*keys)) if key not in self._words])
        lines = [[self._words[key] for key in line] for line in keys]
        sides = [list(self._sides(words)) for words in lines]
        self._try(zip(chain(*lines), chain(*sides), strict=True))
        spelt = []
        for words, pairs in zip(lines, sides, strict=True):
            fits = [
                {pair: self._fitting[id(word), *pair] for pair in own}
                for word, own in zip(words, pairs, strict=True)
            ]
            spelt.append(self._checked(words, fits, self._best_path(words, fits)))
        return spelt

    def _learn(self, keys: Sequence[_Key]) -> None:
        self._words |= {key: _Word(key[0], [], {}, {}) for key in keys}
        if not (keys := [key for key in keys if 0 < len(key[0]) <= MOST_PHONES]):
            return
        steps = self._proposer.steps([key[:2] for key in keys])
        proposals = list(map(self._proposer.proposals, steps, [key[2] for key in keys]))
        found = candidates(self._phonetizer, proposals, [key[2] > _NARROW for key in keys])
        all_forms = list({candidate.form for own in found for candidate in own})
        answers = [stage.answers(all_forms) for stage in self._stages]
        joined = dict(zip(all_forms, self._phonetizer.between(OPEN, all_forms, OPEN), strict=True))
        for key, own in zip(keys, found, strict=True):
            # A later stage may tell apart the forms of one kind, so one that ends right leads.
            forms = list(dict.fromkeys(candidate.form for candidate in own))
            forms.sort(key=lambda form: not joined[form].endswith(tuple(key[0][-1])))
            sides = (_kinds(forms, [both[side] for both in answers]) for side in (0, 1))
            self._words[key] = _Word(key[0], own, *sides)

    def _sides(self, words: Sequence[_Word]) -> Iterator[list[tuple[str, str]]]:
        """For each word, the pairs of neighbours that it may have."""
        for index in range(len(words)):
            is_last = index + 1 == len(words)
            befores = {PAUSE, *(words[index - 1].as_before.values() if index else ())}
            afters = {self._end} if is_last else {PAUSE, GAP, *words[index + 1].as_after.values()}
            yield list(product(sorted(befores), sorted(afters)))

    def _try(self, words: Iterable[tuple[_Word, list[tuple[str, str]]]]) -> None:
        """Say each word's candidates between its pairs of neighbours, and keep those that fit."""
        places = {(id(word), *pair): word for word, pairs in words for pair in pairs}
        new = {place: word for place, word in places.items() if place not in self._fitting}
        stream = [
            item
            for (_, before, after), word in new.items()
            for form in word.as_before
            for item in (before, form, after, PAUSE)
        ]
        said = iter(self._phonetizer.join(stream)[1::4])
        for place, word in new.items():
            right = {form for form in word.as_before if self._is_said(word.sounds, next(said))}
            found = [candidate for candidate in word.candidates if candidate.form in right]
            self._fitting[place] = sorted(found[:_MOST_JUDGED], key=self._cost)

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
            wrong = {codes for codes in set(nearby) if not self._is_said(wanted[near], codes)}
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
