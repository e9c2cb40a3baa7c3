"""What can stand before and after a stem, and which of those go together."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby, product
from math import log
from operator import attrgetter, itemgetter
from typing import NamedTuple

from lexgen.arabic.dialects.notation import VOWELS, spellings
from lexgen.arabic.dialects.tables import choices
from lexgen.arabic.dialects.weights import Features, FeatureWeights
from lexgen.arabic.morphology.tables import Cells, items

HOSTS = ("noun", "perfect", "imperfect", "imperative", "word", "bound")
VERBS = HOSTS[1:4]
# How a stem ends. The first four are the places of an ending's choices; CLOSED is a sound verb's
# stem before a consonant, which may have other vowels.
SOUND, DOUBLED, IN_A, IN_I, CLOSED = range(5)
ENDING = 1  # its slot
_NO_ALIF = 0.5  # how often the alif of a vowel is left out behind a clitic
_LEAST = log(1e-7)


class Affix(NamedTuple):
    name: str
    slot: float
    said: str
    grammar: str  # as features of Universal Dependencies


class Chain(NamedTuple):
    """The affixes of one side of a stem. Each tag is a bit."""

    score: float = 0.0
    affixes: tuple[Affix, ...] = ()
    tags: int = 0
    needs: int = 0
    bars: int = 0
    features: Features = ()

    def then(self, other: "Chain") -> "Chain":
        return Chain(
            self.score + other.score,
            self.affixes + other.affixes,
            self.tags | other.tags,
            self.needs | other.needs,
            self.bars | other.bars,
            self.features + other.features,
        )


class Setting(NamedTuple):
    """All of a word but its stem."""

    score: float
    before: str
    after: str
    host: str
    ending: str  # its name
    chain: Chain


class _Row(NamedTuple):
    slot: float
    hosts: list[str]
    chains: list[Chain]  # one for each choice


Slot = tuple[str, int]
"""A host, and how its stem ends."""


class DialectAffixes:
    def __init__(self, table: Iterable[Cells], weights: FeatureWeights) -> None:
        self._weights = weights
        self._bits: dict[str, int] = {}
        self._rows = sorted(map(self._row, table), key=attrgetter("slot"))
        self._starts: dict[str, dict[str, list[Chain]]] = {}
        self._endings: dict[str, list[tuple[Slot, Chain]]] = {}
        self._enclitics: dict[str, list[tuple[str, bool, Chain]]] = {"": []}
        for host in HOSTS:
            self._index(host)
        self._longest = [max(map(len, own), default=0) for own in (self._starts, self._enclitics)]
        self._longest_ending = max(map(len, self._endings), default=0)
        self.settings, self._ends = cache(self._settings), cache(self._find_ends)

    def bit(self, tag: str) -> int:
        return self._bits.setdefault(tag, 1 << len(self._bits))

    def starts_of(self, key: str) -> list[str]:
        sizes = range(min(len(key), self._longest[0] + 1))
        return [start for size in sizes if (start := key[:size]) in self._starts]

    def ends_of(self, key: str) -> list[str]:
        found: dict[str, None] = {}
        for cut in range(len(key), max(0, len(key) - self._longest[1] - 1), -1):
            if key[cut:] in self._enclitics:
                for at in range(cut, max(0, cut - self._longest_ending - 1), -1):
                    if key[at:cut] in self._endings:
                        found[key[at:]] = None
        return list(found)

    def beside(self, start: str, end: str) -> Iterator[tuple[Slot, Setting]]:
        """Every setting whose letters start and end so, with at most one more at its start."""
        starts = [own for own in self._starts if start in (own, own[:-1])]
        for own, ending in product(starts, self._endings):
            for slot, settings in self.settings(own, ending + end):
                yield from ((slot, setting) for setting in settings)

    def _settings(self, start: str, end: str) -> list[tuple[Slot, list[Setting]]]:
        """Of the words that are written with these letters around their stem; the best first."""
        found: dict[Slot, list[Setting]] = {}
        for slot, tail in self._ends(end):
            for head in self._starts[start].get(slot[0], ()):
                tags = head.tags | tail.tags
                if (head.needs | tail.needs) & ~tags or (head.bars | tail.bars) & tags:
                    continue
                before = "".join([f"{affix.said}-" for affix in head.affixes])
                after = "".join([f"+{affix.said}" for affix in tail.affixes if affix.said])
                chain, ending = head.then(tail), tail.affixes[0].name
                own = Setting(chain.score, before, after, slot[0], ending, chain)
                found.setdefault(slot, []).append(own)
        return [(slot, sorted(own, reverse=True)) for slot, own in found.items()]

    def _find_ends(self, end: str) -> list[tuple[Slot, Chain]]:
        found = []
        for cut in range(len(end) + 1):
            enclitics = self._enclitics.get(end[cut:], ())
            for slot, ending in self._endings.get(end[:cut], ()):
                said = ending.affixes[0].said
                share = spellings(said, False, cut == len(end)).get(end[:cut])
                if not share:
                    continue
                ending = ending._replace(score=ending.score + log(share))
                if cut == len(end):
                    found.append((slot, ending))
                is_open = said[-1] in VOWELS if said else slot[1] == IN_A
                found += [
                    (slot, ending.then(chain))
                    for host, after_vowel, chain in enclitics
                    if (host, after_vowel) == (slot[0], is_open)
                ]
        return found

    def _row(self, row: Cells) -> _Row:
        name, slot, conditions = row["name"], float(row["slot"]), items(row["with"])
        tags = self.bit(name) | self.bit(name.partition("-")[0])
        needs = sum({self.bit(tag) for tag in conditions if tag[0] != "!"})
        bars = sum({self.bit(tag[1:]) for tag in conditions if tag[0] == "!"})
        chains = []
        for said in choices(row["said"]):
            features = (f"affix {name} {choices(row['said'])[0]}",)
            score = log(float(row["weight"])) + self._weights.total(features)
            affix = Affix(name, slot, said, row["features"])
            chains.append(Chain(score, (affix,), tags, needs, bars, features))
        return _Row(slot, items(row["hosts"]), chains)

    def _index(self, host: str) -> None:
        rows = [row for row in self._rows if host in row.hosts]
        for letters, chain in _proclitics([row for row in rows if row.slot < ENDING]):
            self._starts.setdefault(letters, {}).setdefault(host, []).append(chain)
        for row in rows:
            for end, chain in _by_end(host, row.chains) if row.slot == ENDING else ():
                for letters in spellings(chain.affixes[0].said, False, True):
                    self._endings.setdefault(letters, []).append(((host, end), chain))
        for is_open in False, True:
            for chain in _enclitics([row for row in rows if row.slot > ENDING], is_open):
                said = "+".join([affix.said for affix in chain.affixes])
                for letters, share in spellings(said, False, True).items():
                    own = chain._replace(score=chain.score + log(share))
                    self._enclitics.setdefault(letters, []).append((host, is_open, own))


def _by_end(host: str, chains: Sequence[Chain]) -> Iterator[tuple[int, Chain]]:
    said = chains[0].affixes[0].said
    if host not in VERBS:
        yield from ((end, chains[0]) for end in ((SOUND,) if said else (SOUND, IN_A)))
        return
    for end in DOUBLED, IN_A, IN_I:
        yield end, chains[min(end, len(chains) - 1)]
    yield SOUND if not said or said[0] in VOWELS else CLOSED, chains[0]


def _proclitics(rows: Sequence[_Row]) -> list[tuple[str, Chain]]:
    found = [("", Chain())]
    for _, own in groupby(rows, itemgetter(0)):
        longer = []
        for chain in [chain for row in own for chain in row.chains]:
            said = chain.affixes[0].said
            shares = spellings(said, True, False)
            shortened = shares | dict.fromkeys(spellings(said, False, False), _NO_ALIF)
            for letters, start in found:
                is_behind = letters and said and said[0] in VOWELS
                for more, share in (shortened if is_behind else shares).items():
                    both = start.then(chain._replace(score=chain.score + log(share)))
                    if both.score > _LEAST and not both.bars & both.tags:
                        longer.append((letters + more, both))
        found += longer
    return found


def _enclitics(rows: Sequence[_Row], is_open: bool) -> list[Chain]:
    """Each has its first choice after a consonant, and its last after a vowel."""
    found = [(is_open, Chain())]
    for _, own in groupby(rows, itemgetter(0)):
        longer = []
        for row in own:
            for after_vowel, start in found:
                both = start.then(row.chains[-after_vowel])
                if both.score > _LEAST and not both.bars & both.tags:
                    longer.append((both.affixes[-1].said[-1:] in VOWELS + "X", both))
        found += longer
    return [chain for _, chain in found[1:]]
