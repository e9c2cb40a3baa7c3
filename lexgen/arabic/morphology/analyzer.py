"""From a word to its analyses, best first."""

from functools import lru_cache, partial
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes, Prefix, Suffix, SuffixChoice
from lexgen.arabic.morphology.declensions import Declensions
from lexgen.arabic.morphology.function_words import FunctionWord, function_words
from lexgen.arabic.morphology.marks import Typed, contradicts_itself
from lexgen.arabic.morphology.misspellings import Slips, respellings
from lexgen.arabic.morphology.nouns import NounStems
from lexgen.arabic.morphology.patterns import PARADIGMS, Patterns
from lexgen.arabic.morphology.script import is_arabic, skeleton
from lexgen.arabic.morphology.segmentation import Segmenter
from lexgen.arabic.morphology.spelling import inflected, with_proclitics, written
from lexgen.arabic.morphology.stems import MOST_ON_UNKNOWN_ROOT, Stem, StemWeigher, recent
from lexgen.arabic.morphology.tables import MorphologyTables
from lexgen.arabic.morphology.wordlists import RARE, WordLists
from lexgen.text.letters import HAMZAS

MOST_LETTERS = 24  # the longest words of the language have about sixteen
_CHANCE = 2e-3  # the least share of the best weight for which unknown roots are tried
_NO_SHADDA = 0.02
_HAS_A_SEAT = frozenset(HAMZAS + "آ")


class Form(NamedTuple):
    """One reading of a word. A function word has no suffix."""

    weight: float
    text: str
    prefix: Prefix
    stem: Stem | FunctionWord
    suffix: Suffix | None


class FormGroup(NamedTuple):
    """Readings that differ only in their endings, best first."""

    weight: float
    forms: list[Form]


class Reach(NamedTuple):
    """How far a search goes. The beams are shares of the best group's weight."""

    most: int
    beam: float = 0  # lighter groups are left out
    endings_beam: float = 0  # lighter groups of a bare word have only their likeliest ending
    literal: bool = False  # the word has no slip in its letters, and no shadda left out
    slips: Slips = Slips()


# Its weight, prefix, where the stem starts, stem, suffixes, and whether stem and suffix may merge.
_Cut = tuple[float, Prefix, int, Stem | FunctionWord, SuffixChoice | None, bool]
_WEIGHT = itemgetter(0)


def spell(prefix: Prefix, stem: Stem | FunctionWord, suffix: Suffix | None) -> str:
    word = written(prefix.person + inflected(stem.text, suffix.text)) if suffix else stem.text
    return with_proclitics(prefix.clitics, prefix.article, word) if prefix.parts else word


class Analyzer:
    def __init__(self, tables: MorphologyTables) -> None:
        self.tables = tables
        self.affixes, self.patterns = Affixes(tables), Patterns(tables)
        self.segmenter = Segmenter(self.affixes)
        self._function_words = function_words(tables, self.affixes)
        lists, declensions = WordLists(tables, self._function_words), Declensions(tables)
        self.weigher = StemWeigher(lists, self.patterns, declensions)
        self.nouns = NounStems(lists, self.weigher, declensions)
        self._stems = {
            paradigm: recent(partial(self.weigher.stems, paradigm)) for paradigm in PARADIGMS
        } | {"noun": self.nouns.stems}
        self._weak_ends = recent(self._find_weak_ends)
        self._recent_cuts = lru_cache(64)(self._cuts)

    def analyses(self, word: str, reach: Reach) -> list[FormGroup]:
        """The word is in NFC. Its length is bounded, and with it the search."""
        if len(word) > 4 * MOST_LETTERS or not is_arabic(word):
            return []
        typed = Typed(word)
        if len(typed.letters) > MOST_LETTERS or (typed.marked and contradicts_itself(word)):
            return []
        typed.no_shadda = reach.slips.no_shadda
        found = self._search(typed, reach)
        is_settled = reach.literal or typed.no_shadda or (found and _is_known(found[0]))
        if typed.marked and not is_settled:
            # The writer may be one who leaves shaddas out; those readings join the others.
            typed.no_shadda = _NO_SHADDA
            found = self._search(typed, reach)
        return found

    def _search(self, typed: Typed, reach: Reach) -> list[FormGroup]:
        found: dict[object, FormGroup] = {}
        best = 0.0
        # Several spellings of the same letters come together when they are ranked.
        cuts = self._recent_cuts if typed.marked else self._cuts
        spellings = respellings(skeleton(typed.letters), typed, self.affixes, reach.slips)
        for key, likelihood, worth_trying_below in spellings:
            if best >= worth_trying_below or (reach.literal and likelihood < 1):
                continue
            if reach.beam:
                best = _gather(found, best, cuts(key, False), likelihood, typed, reach)
            # With a beam, roots that no list holds are tried only if they would have a chance.
            if best * max(reach.beam, _CHANCE) < MOST_ON_UNKNOWN_ROOT * likelihood:
                best = _gather(found, best, cuts(key, True), likelihood, typed, reach)
        return sorted(found.values(), key=_WEIGHT, reverse=True)[: reach.most]

    def _cuts(self, key: str, any_root: bool) -> list[_Cut]:
        """The heaviest first."""
        cuts: list[_Cut] = []
        ending, suffix_cuts = self.segmenter.possible_suffix(key), self.segmenter.suffix_cuts
        for prefix, start in self.segmenter.prefix_cuts(key):
            host, rest = prefix.host, key[start:]
            if (stems := self._stems.get(host)) is None:
                for word in self._function_words.get(rest, ()):
                    if word.host == host:
                        cuts.append((word.weight * prefix.weight, prefix, start, word, None, False))
                continue
            size = len(rest)
            for length, slots, first, shared in suffix_cuts(host, prefix.requires, ending):
                if length >= size:
                    continue
                letters = rest[: size - length]
                for weak_end in self._weak_ends(letters, any_root)[host]:
                    if (slot := slots.get(weak_end)) is None:
                        continue
                    merges = shared or letters[-1] == first
                    for stem in stems(letters, weak_end, any_root):
                        choice = slot[stem.declension]
                        if choice.total:
                            weight = stem.weight * prefix.weight * choice.total
                            cuts.append((weight, prefix, start, stem, choice, merges))
        return sorted(cuts, key=_WEIGHT, reverse=True)

    def _find_weak_ends(self, letters: str, any_root: bool) -> dict[str, tuple[str, ...]]:
        """By paradigm."""
        ends = self.weigher.weak_ends(letters, any_root)
        more = self.nouns.weak_ends(letters).difference(ends["noun"])
        return {**ends, "noun": tuple(sorted([*more, *ends["noun"]]))} if more else ends


def _is_known(group: FormGroup) -> bool:
    stem = group.forms[0].stem
    return stem.listed or stem.weight > RARE


def _gather(
    found: dict[object, FormGroup],
    best: float,
    cuts: list[_Cut],
    likelihood: float,
    typed: Typed,
    reach: Reach,
) -> float:
    """Add the cuts that agree with the word to those found; gives the best weight so far."""
    is_plain = likelihood == 1 and not typed.marked and _HAS_A_SEAT.isdisjoint(typed.letters)
    count = 0
    for weight, prefix, start, stem, choice, merges in cuts:
        weight *= likelihood
        if weight < best * reach.beam or (count >= reach.most and weight < best):
            break
        if typed.marked and choice and not typed.allows(stem.text, start):
            continue
        is_minor = not typed.marked and weight < best * reach.endings_beam
        base = likelihood * stem.weight * prefix.weight
        forms = []
        total = 0.0
        for share, suffix in choice.suffixes if choice else [(1.0, None)]:
            text = spell(prefix, stem, suffix)
            agreement, text = (1.0, text) if is_plain and not merges else typed.fit(text)
            if agreement:
                forms.append(Form(base * share * agreement, text, prefix, stem, suffix))
                total += weight * agreement if is_minor else base * share * agreement
                if is_minor:
                    break
        if forms:
            count += 1
            best = max(best, total)
            forms.sort(key=_WEIGHT, reverse=True)
            name = forms[0].text, stem.root, stem.pattern, stem.features, prefix
            found.setdefault(name, FormGroup(total, forms))
    return best
