"""The stems that a word's letters can hold, each with its affixes."""

from collections.abc import Sequence
from functools import lru_cache

from lexgen.arabic.morphology.forms import WEIGHT, StemCut
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.nouns import NounStems
from lexgen.arabic.morphology.segmentation import AffixPair, Segmenter
from lexgen.arabic.morphology.stem_filter import LISTED, NOUN, VERB, StemFilter, filter_of
from lexgen.arabic.morphology.stems import Stem, StemWeigher
from lexgen.arabic.recent import recent

_BEFORE_FILTER = 10_000  # searches; making it takes as long as it spares in about so many


class CutFinder:
    """Each search gives the heaviest first, and leaves out affixes that weigh under `least`."""

    def __init__(
        self,
        segmenter: Segmenter,
        weigher: StemWeigher,
        nouns: NounStems,
        function_words: dict[str, list[FunctionWord]],
    ) -> None:
        self._function_words = function_words
        self._nouns, self._verbs = nouns.stems, recent(weigher.stems)
        self._listed_ends, self._kinds = recent(nouns.weak_ends), recent(weigher.kinds)
        # The searches of one word come together, and so do its spellings when they are ranked.
        self._segmentation = lru_cache(16)(segmenter.segmentation)
        self.listed = lru_cache(64)(self._find_listed)
        self._stems = weigher.letters, nouns.listed_letters
        self._filter, self._searches = StemFilter(), 0

    def _find_listed(self, key: str) -> list[StemCut]:
        """Function words, the verbs of listed roots, and nouns with a listed one's letters."""
        self._searches += 1
        if self._searches == _BEFORE_FILTER:
            made, listed = self._stems
            self._filter = filter_of({VERB: made(False), NOUN: made(True), LISTED: listed()})
        places, others, _ = self._segmentation(key)
        cuts: list[StemCut] = []
        for prefix, start in others:
            for word in self._function_words.get(key[start:], ()):
                if word.host == prefix.host:
                    cuts.append((word.weight * prefix.weight, prefix, start, word, None, False))
        size, (kinds, mask) = len(key), self._filter
        for start, from_end, nouns, verbs, _ in places:
            if start + from_end >= size:
                continue
            letters = key[start : size - from_end]
            may_be = kinds[hash(letters) & mask]
            may_be_noun = nouns and (may_be & LISTED or letters[-1] == "ي")
            for end in self._listed_ends(letters) if may_be_noun else ():
                if end in nouns:
                    _add(cuts, self._nouns(letters, end, False), nouns[end], start, letters)
            for kind in self._kinds(letters, False, False) if verbs and may_be & VERB else ():
                if kind in verbs:
                    _add(cuts, self._verbs(letters, kind, False), verbs[kind], start, letters)
        cuts.sort(key=WEIGHT, reverse=True)
        return cuts

    def unlisted(self, key: str, least: float, any_root: bool) -> list[StemCut]:
        """The nouns of listed roots that `listed` lacks; or all stems, of any root."""
        cuts: list[StemCut] = []
        places, _, heaviest = self._segmentation(key)
        if heaviest <= least:
            return cuts
        size, (kinds, mask) = len(key), self._filter
        for start, from_end, nouns, verbs, weight in places:
            if weight <= least or start + from_end >= size:
                continue
            letters = key[start : size - from_end]
            if nouns and (any_root or kinds[hash(letters) & mask] & NOUN):
                ends = {end for _, end in self._kinds(letters, True, any_root)}
                listed = self._listed_ends(letters)
                for end in sorted(ends.union(listed) if any_root else ends.difference(listed)):
                    if pairs := [pair for pair in nouns.get(end, ()) if pair.weight > least]:
                        _add(cuts, self._nouns(letters, end, any_root), pairs, start, letters)
            for kind in self._kinds(letters, False, True) if verbs and any_root else ():
                if pairs := [pair for pair in verbs.get(kind, ()) if pair.weight > least]:
                    _add(cuts, self._verbs(letters, kind, True), pairs, start, letters)
        cuts.sort(key=WEIGHT, reverse=True)
        return cuts


def _add(
    cuts: list[StemCut], stems: Sequence[Stem], pairs: list[AffixPair], start: int, letters: str
) -> None:
    for _, prefix, slot, first, is_shared in pairs:
        merges = is_shared or letters[-1] == first
        for stem in stems:
            if total := (choice := slot[stem.declension]).total:
                weight = stem.weight * prefix.weight * total
                cuts.append((weight, prefix, start, stem, choice, merges))
