"""From a word to its analyses, best first."""

from math import inf
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes
from lexgen.arabic.morphology.cuts import CutFinder
from lexgen.arabic.morphology.declensions import Declensions
from lexgen.arabic.morphology.forms import WEIGHT, FormGroup, StemCut, group_of
from lexgen.arabic.morphology.function_words import FunctionWord, function_words
from lexgen.arabic.morphology.marks import Typed, contradicts_itself
from lexgen.arabic.morphology.misspellings import Slips, as_typed, respellings
from lexgen.arabic.morphology.nouns import NounStems
from lexgen.arabic.morphology.patterns import Patterns
from lexgen.arabic.morphology.script import is_arabic
from lexgen.arabic.morphology.segmentation import Segmenter
from lexgen.arabic.morphology.stems import MOST_ON_UNKNOWN_ROOT, ON_UNKNOWN_ROOT, StemWeigher
from lexgen.arabic.morphology.tables import MorphologyTables
from lexgen.arabic.morphology.wordlists import RARE, WordLists

MOST_LETTERS = 24  # the longest words of the language have about sixteen
_CHANCE = 2e-3  # the least share of the best weight for which unknown roots are tried
_NO_SHADDA = 0.02


class Reach(NamedTuple):
    """How far a search goes. The beams are shares of the best group's weight."""

    most: int
    beam: float = 0  # lighter groups are left out
    endings_beam: float = 0  # lighter groups of a bare word have only their likeliest ending
    literal: bool = False  # the word has no slip in its letters, and no mark left out
    least_slip: float = 0  # those that are less likely are not tried
    slips: Slips = Slips()
    # An unlisted stem is looked for where one of this weight would make the best reading.
    unlisted: float = inf


class Analyzer:
    def __init__(self, tables: MorphologyTables) -> None:
        self.tables = tables
        self.affixes, self.patterns = Affixes(tables), Patterns(tables)
        self.segmenter = Segmenter(self.affixes)
        self._function_words = function_words(tables, self.affixes)
        lists, declensions = WordLists(tables, self._function_words), Declensions(tables)
        self.weigher = StemWeigher(lists, self.patterns, declensions)
        self.nouns = NounStems(lists, self.weigher, declensions)
        self._cuts = CutFinder(self.segmenter, self.weigher, self.nouns, self._function_words)
        self.lists, self._roots = lists, lists.roots

    def analyses(self, word: str, reach: Reach) -> list[FormGroup]:
        """The word is in NFC. Its length is bounded, and with it the search."""
        if len(word) > 4 * MOST_LETTERS or not is_arabic(word):
            return []
        typed = Typed(word)
        if len(typed.letters) > MOST_LETTERS or (typed.marked and contradicts_itself(word)):
            return []
        typed.no_shadda, typed.is_whole = reach.slips.no_shadda, reach.literal
        found = self._search(typed, reach)
        is_settled = reach.literal or typed.no_shadda or (found and _is_known(found[0]))
        if typed.marked and not is_settled:
            # The writer may be one who leaves shaddas out; those readings join the others.
            typed.no_shadda = _NO_SHADDA
            found = self._search(typed, reach)
        return found

    def _search(self, typed: Typed, reach: Reach) -> list[FormGroup]:
        found: dict[object, FormGroup] = {}
        best, cuts = 0.0, self._cuts
        for key, likelihood, worth_trying_below in (
            as_typed(typed) if reach.literal else respellings(typed, self.affixes, reach.slips)
        ):
            if best >= worth_trying_below or likelihood < reach.least_slip:
                continue
            if not reach.beam:
                every = [cut for cut in cuts.listed(key) if isinstance(cut[3], FunctionWord)]
                if best * _CHANCE < MOST_ON_UNKNOWN_ROOT * likelihood:
                    every = sorted(every + cuts.unlisted(key, 0, True), key=WEIGHT, reverse=True)
                    best = _gather(found, best, every, likelihood, typed, reach)
                continue
            best = _gather(found, best, cuts.listed(key), likelihood, typed, reach)
            if not (most := reach.unlisted * likelihood):
                continue
            more = cuts.unlisted(key, best / most, False)
            best = _gather(found, best, more, likelihood, typed, reach)
            if best * max(reach.beam, _CHANCE) < MOST_ON_UNKNOWN_ROOT * likelihood:
                more = cuts.unlisted(key, best / most / ON_UNKNOWN_ROOT, True)
                more = [cut for cut in more if cut[3].root not in self._roots]
                best = _gather(found, best, more, likelihood, typed, reach)
        return sorted(found.values(), key=WEIGHT, reverse=True)[: reach.most]


def _is_known(group: FormGroup) -> bool:
    stem = group.stem
    return stem.listed or stem.weight > RARE


def _gather(
    found: dict[object, FormGroup],
    best: float,
    cuts: list[StemCut],
    likelihood: float,
    typed: Typed,
    reach: Reach,
) -> float:
    """Add the cuts that agree with the word to those found; gives the best weight so far."""
    count, most, beam, endings_beam = 0, reach.most, reach.beam, reach.endings_beam
    for cut in cuts:
        weight = cut[0] * likelihood
        if weight < best * beam or (count >= most and weight < best):
            break
        is_minor = weight < best * endings_beam and not typed.marked
        if group := group_of(cut, typed, likelihood, is_minor):
            count += 1
            weight, prefix, stem, _, head, _, ends, _ = group
            if weight > best:
                best = weight
            name = head + ends[0], stem.root, stem.pattern, stem.features, prefix
            found.setdefault(name, group)
    return best
