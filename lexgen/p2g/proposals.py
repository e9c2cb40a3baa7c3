"""Spellings that may give some phones: the likeliest paths through the rules run backwards."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from math import inf, log

from lexgen.loader.pack import PROSODIC_STEPS, Pack
from lexgen.p2g.names import Sounds
from lexgen.p2g.ngrams import BEGINNING, LetterNgrams, full_spellings, trigrams_of
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.phonology.prosody import BOUNDARY
from lexgen.rules.cases import cases, is_refusal, symbols_after
from lexgen.rules.lattice import Lattice, Step, Undoing
from lexgen.rules.rewrite import Environment, Rewrite
from lexgen.rules.stage import Stage
from lexgen.rules.symbols import END

_MOST_SILENT = 3  # silent strings in a row; one fewer in a narrow beam
_SILENT_WIDTH = 8  # and half of this
_NARROW_BEAM = 20
_MOST_WAYS = 48
_ENDINGS = 3
_OF_EXAMPLES = 0.15  # their weight beside the language's counts; they show each rare spelling
_REMEMBERED = 20_000
_HOPELESS = 2.8  # a path is dropped that is the width to this power less likely than the best
_Ways = list[tuple[float, str]]
_UNSEEN = str.maketrans("", "", STRESS_MARKS + BOUNDARY)


class Proposer:
    def __init__(self, pack: Pack, level: str, trigrams: Mapping[str, int]) -> None:
        """`trigrams` are those of the language, to add to those of the pack's examples."""
        self._alphabet = pack.alphabet
        self._undoings: list[Undoing] = []
        consonants: set[str] = set()
        vowels: set[str] = set()
        symbols = pack.alphabet
        for stage in pack.spelling, *pack.levels[level]:
            symbols |= set(STRESS_MARKS + BOUNDARY if stage in PROSODIC_STEPS.values() else "")
            for rewrite in _rewrites(stage):
                table = [case for case in cases(rewrite, symbols) if not is_refusal(case[1])]
                symbols = symbols_after(rewrite, symbols)
                if stage is pack.spelling:
                    # Habits of typing stay undone, but for what cannot be typed.
                    table = [case for case in table if not pack.alphabet >= set(case[1])]
                for target, output in table:
                    if phone := pack.phones.get(output):
                        if phone.is_vowel:
                            vowels.update(target)
                        elif not any(rewrite.environment):
                            consonants.add(target)
                if table:
                    self._undoings.append(_undoing(rewrite, table, symbols))
        plain = (consonants - vowels) & pack.alphabet
        texts = chain((example.text for _, _, example in pack.examples), pack.formulae)
        own = trigrams_of(full_spellings(pack, texts))
        times = max(1, round(_OF_EXAMPLES * sum(trigrams.values()) / max(1, own.total())))
        counts = Counter(trigrams) + Counter({key: times * count for key, count in own.items()})
        ngrams = LetterNgrams(counts, pack.alphabet, plain)
        self._cost = lru_cache(10 * _REMEMBERED)(ngrams.cost)
        self._onward = lru_cache(_REMEMBERED)(self._ways_on)
        self._silent = lru_cache(_REMEMBERED)(self._cheapest_silent)

    def steps(self, words: Sequence[tuple[Sounds, bool | None]]) -> list[list[frozenset[Step]]]:
        """What can be written from each place of each word, given if a pause follows it."""
        plain = cache(lambda sound: sorted({string.translate(_UNSEEN) for string in sound}))
        lattice = Lattice([(list(map(plain, sounds)), pause) for sounds, pause in words])
        for undoing in reversed(self._undoings):
            lattice.undo(undoing)
        steps = iter(lattice.steps(self._alphabet))
        found = [list(islice(steps, len(sounds) + 1)) for sounds, _ in words]
        # Sets that are one object are far quicker to look up than those that are equal.
        return [list(map(_shared, [*own, last | {(1, END)}])) for *own, last in found]

    def proposals(self, steps: Sequence[frozenset[Step]], width: int) -> list[tuple[float, str]]:
        """Full spellings after their costs, the cheapest first. `width` is that of the beam."""
        reached: list[dict[str, float]] = [{BEGINNING: 0.0}, *({} for _ in steps)]
        bounds = [inf] * len(reached)
        hopeless = _HOPELESS * log(width)
        for place, choices in enumerate(steps):
            for cost, text in _cheapest(reached[place], width):
                if cost > bounds[place]:
                    break
                for length, ways in self._onward(text[-2:], choices, width):
                    there, bound = reached[end := place + length], bounds[end]
                    if (own := cost + ways[0][0] + hopeless) < bound:
                        bound = bounds[end] = own
                    for more, string in ways:
                        if (more := cost + more) > bound:
                            break
                        if more < there.get(longer := text + string, inf):
                            there[longer] = more
        # Most of what is written and not said is at a word's end, so more are kept there.
        found = _cheapest(reached[-1], _ENDINGS * width)
        return [(cost, text[2:-1]) for cost, text in found if text[2:-1]]

    def _ways_on(self, history: str, steps: frozenset[Step], width: int) -> list[tuple[int, _Ways]]:
        """By how many sounds they write, the cheapest ways on, with any silent letters first."""
        silent, by_length = _by_length(steps)
        found, hopeless, is_narrow = [], _HOPELESS * log(width), width <= _NARROW_BEAM
        most, kept = _MOST_SILENT - is_narrow, _SILENT_WIDTH >> is_narrow
        for length, strings in by_length.items():
            costs: dict[str, float] = {}
            leads, bound = [(0.0, "")], inf
            for depth in range(most + 1):
                for so_far, lead in leads:
                    before = (history + lead)[-2:]
                    for string in strings:
                        if (cost := so_far + self._cost(before, string)) <= bound:
                            costs[lead + string], bound = cost, min(bound, cost + hopeless)
                if depth < most and silent:
                    leads = self._longer_leads(history, leads, silent, bound)[:kept]
                if not (leads and silent):
                    break
            found.append((length, _cheapest(costs, _MOST_WAYS)))
        return found

    def _longer_leads(
        self, history: str, leads: _Ways, silent: frozenset[str], bound: float
    ) -> _Ways:
        longer = []
        for so_far, lead in leads:
            for more, string in self._silent((history + lead)[-2:], silent):
                if so_far + more >= bound:
                    break
                longer.append((so_far + more, lead + string))
        return sorted(longer)

    def _cheapest_silent(self, history: str, silent: frozenset[str]) -> list[tuple[float, str]]:
        return _cheapest({string: self._cost(history, string) for string in silent}, _SILENT_WIDTH)


@lru_cache(_REMEMBERED)
def _shared(steps: frozenset[Step]) -> frozenset[Step]:
    return steps


@lru_cache(_REMEMBERED)
def _by_length(steps: frozenset[Step]) -> tuple[frozenset[str], dict[int, list[str]]]:
    """The strings that write no sound, and those that write each number of them."""
    strings: dict[int, list[str]] = {}
    for length, string in sorted(steps):
        strings.setdefault(length, []).append(string)
    return frozenset(strings.pop(0, ())), strings


def _cheapest(costs: dict[str, float], width: int) -> list[tuple[float, str]]:
    return sorted(zip(costs.values(), costs, strict=True))[:width]


def _rewrites(stage: Stage) -> Iterator[Rewrite]:
    return (rewrite for rule in stage.rules for rewrite in rule.rewrites)


def _undoing(rewrite: Rewrite, table: Sequence[tuple[str, str]], symbols: Iterable[str]) -> Undoing:
    """The lattice shows no syllables or stress, so a context that may ask for them is not asked."""
    if set(STRESS_MARKS + BOUNDARY).isdisjoint(symbols):
        return Undoing(table, rewrite.environment)
    plain = dict.fromkeys((a.translate(_UNSEEN), b.translate(_UNSEEN)) for a, b in table)
    return Undoing(plain, Environment((), ()))
