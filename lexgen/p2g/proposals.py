"""Spellings that may give some phones: the likeliest paths through the rules run backwards."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from math import inf, log

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.pack import PROSODIC_STEPS, Pack
from lexgen.p2g.names import Sounds
from lexgen.p2g.ngrams import BEGINNING, LetterNgrams
from lexgen.phonology.phones import STRESS_MARKS
from lexgen.phonology.prosody import BOUNDARY
from lexgen.rules.cases import cases, is_refusal, symbols_after
from lexgen.rules.lattice import Lattice, Step, Undoing
from lexgen.rules.rewrite import Environment, Rewrite
from lexgen.rules.stage import Stage
from lexgen.rules.symbols import END

_MOST_SILENT = 3  # silent strings in a row
_SILENT_WIDTH = 8
_MOST_WAYS = 48
_ENDINGS = 3
_REMEMBERED = 20_000
_HOPELESS = 3.5  # a path is dropped that is the width to this power less likely than the best
_UNSEEN = str.maketrans("", "", STRESS_MARKS + BOUNDARY)


class Proposer:
    def __init__(self, pack: Pack, level: str, samples: Iterable[str]) -> None:
        """`samples` are words of the language, to add to the pack's examples."""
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
        ngrams = LetterNgrams(_own_words(pack, samples), pack.alphabet, plain)
        self._cost = lru_cache(10 * _REMEMBERED)(ngrams.cost)
        self._onward = lru_cache(_REMEMBERED)(self._ways_on)
        self._leads = lru_cache(_REMEMBERED)(self._silent_leads)
        self._silent = lru_cache(_REMEMBERED)(self._cheapest_silent)

    def steps(self, words: Sequence[tuple[Sounds, bool | None]]) -> list[list[frozenset[Step]]]:
        """What can be written from each place of each word, given if a pause follows it."""
        plain = cache(lambda sound: sorted({string.translate(_UNSEEN) for string in sound}))
        lattice = Lattice([(list(map(plain, sounds)), pause) for sounds, pause in words])
        for undoing in reversed(self._undoings):
            lattice.undo(undoing)
        steps = iter(lattice.steps(self._alphabet))
        return [list(islice(steps, len(sounds) + 1)) for sounds, _ in words]

    def proposals(self, steps: Sequence[frozenset[Step]], width: int) -> list[tuple[float, str]]:
        """Full spellings after their costs, the cheapest first. `width` is that of the beam."""
        steps = [*steps[:-1], steps[-1] | {(1, END)}]
        reached: list[dict[str, float]] = [{BEGINNING: 0.0}, *({} for _ in steps)]
        bounds = [inf] * len(reached)
        hopeless = _HOPELESS * log(width)
        for place, choices in enumerate(steps):
            for cost, text in _cheapest(reached[place], width):
                if cost > bounds[place]:
                    break
                for length, ways in self._onward(text[-2:], choices).items():
                    there, end = reached[place + length], place + length
                    bound = bounds[end] = min(bounds[end], cost + ways[0][0] + hopeless)
                    for more, string in ways:
                        if cost + more > bound:
                            break
                        if cost + more < there.get(text + string, inf):
                            there[text + string] = cost + more
        # Most of what is written and not said is at a word's end, so more are kept there.
        found = _cheapest(reached[-1], _ENDINGS * width)
        return [(cost, text[2:-1]) for cost, text in found if text[2:-1]]

    def _ways_on(self, history: str, steps: frozenset[Step]) -> dict[int, list[tuple[float, str]]]:
        """By how many sounds they write, the cheapest ways on, with any silent letters first."""
        silent = frozenset(string for length, string in steps if not length)
        leads = self._leads(history, silent)
        ways: dict[int, dict[str, float]] = {}
        for length, string in sorted(step for step in steps if step[0]):
            costs = ways.setdefault(length, {})
            for so_far, lead in leads:
                costs[lead + string] = so_far + self._cost((history + lead)[-2:], string)
        return {length: _cheapest(costs, _MOST_WAYS) for length, costs in ways.items()}

    def _silent_leads(self, history: str, silent: frozenset[str]) -> list[tuple[float, str]]:
        leads = newest = [(0.0, "")]
        for _ in range(_MOST_SILENT):
            longer = [
                (so_far + more, lead + string)
                for so_far, lead in newest
                for more, string in self._silent((history + lead)[-2:], silent)
            ]
            newest = sorted(longer)[:_SILENT_WIDTH]
            leads = leads + newest
        return leads

    def _cheapest_silent(self, history: str, silent: frozenset[str]) -> list[tuple[float, str]]:
        return _cheapest({string: self._cost(history, string) for string in silent}, _SILENT_WIDTH)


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


def _own_words(pack: Pack, samples: Iterable[str]) -> list[str]:
    """The full spellings of the words in the pack's examples and formulae, and of these."""
    texts = chain((example.text for _, _, example in pack.examples), pack.formulae, samples)
    words = {word for text in texts for word in text.split() if pack.alphabet >= set(word)}
    phonetizer = Phonetizer(pack)
    phonetizer.learn(sorted(words))
    return sorted(
        {
            word.spelling if pack.alphabet >= set(word.spelling) else typed
            for typed, word in phonetizer.words.items()
            if not word.reason
        }
    )
