"""The stems that a word's letters can hold, each with its affixes."""

from functools import lru_cache, partial

from lexgen.arabic.morphology.forms import WEIGHT, StemCut
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.nouns import NounStems
from lexgen.arabic.morphology.patterns import PARADIGMS
from lexgen.arabic.morphology.segmentation import AffixPair, Segmenter
from lexgen.arabic.morphology.stems import StemWeigher, recent

_cut = partial(tuple.__new__, StemCut)


class CutFinder:
    """Each search gives the heaviest first, and leaves out affixes that weigh under `least`."""

    def __init__(
        self,
        segmenter: Segmenter,
        weigher: StemWeigher,
        nouns: NounStems,
        function_words: dict[str, list[FunctionWord]],
    ) -> None:
        self._segmenter, self._weigher, self._function_words = segmenter, weigher, function_words
        self._stems = {name: recent(partial(weigher.stems, name)) for name in PARADIGMS}
        self._stems["noun"] = nouns.stems
        self._listed_ends, self._weak_ends = recent(nouns.weak_ends), recent(weigher.weak_ends)
        # Several spellings of the same letters come together when they are ranked.
        self.listed = lru_cache(64)(self._find_listed)

    def _find_listed(self, key: str) -> list[StemCut]:
        """Function words, the verbs of listed roots, and nouns with a listed one's letters."""
        places, others = self._segmenter.segmentation(key)
        cuts: list[StemCut] = [
            _cut((word.weight * prefix.weight, prefix, start, word, None, False))
            for prefix, start in others
            for word in self._function_words.get(key[start:], ())
            if word.host == prefix.host
        ]
        size = len(key)
        for start, from_end, nouns, verbs in places:
            if start + from_end >= size:
                continue
            letters = key[start : size - from_end]
            if nouns and (listed := self._listed_ends(letters)):
                for pair in nouns:
                    self._add(cuts, pair, start, letters, listed, False)
            if verbs:
                ends = self._weak_ends(letters, False)
                for pair in verbs:
                    if own := ends[pair.prefix.host]:
                        self._add(cuts, pair, start, letters, own, False)
        cuts.sort(key=WEIGHT, reverse=True)
        return cuts

    def other_nouns(self, key: str, least: float) -> list[StemCut]:
        """Those of listed roots that `listed` lacks."""
        cuts: list[StemCut] = []
        size = len(key)
        for start, from_end, nouns, _ in self._segmenter.segmentation(key).stems:
            for pair in nouns:
                if pair.weight > least and start + from_end < size:
                    letters = key[start : size - from_end]
                    if ends := self._weak_ends(letters, False)["noun"]:
                        done = self._listed_ends(letters)
                        ends = tuple([end for end in ends if end not in done])
                        self._add(cuts, pair, start, letters, ends, False)
        cuts.sort(key=WEIGHT, reverse=True)
        return cuts

    def of_any_root(self, key: str, least: float) -> list[StemCut]:
        """All but the function words."""
        cuts: list[StemCut] = []
        size = len(key)
        for start, from_end, nouns, verbs in self._segmenter.segmentation(key).stems:
            for pair in nouns + verbs:
                if pair.weight > least and start + from_end < size:
                    letters, host = key[start : size - from_end], pair.prefix.host
                    ends = self._weak_ends(letters, True)[host]
                    if host == "noun":
                        ends = tuple(sorted({*ends, *self._listed_ends(letters)}))
                    self._add(cuts, pair, start, letters, ends, True)
        cuts.sort(key=WEIGHT, reverse=True)
        return cuts

    def _add(
        self,
        cuts: list[StemCut],
        pair: AffixPair,
        start: int,
        letters: str,
        weak_ends: tuple[str, ...],
        any_root: bool,
    ) -> None:
        _, prefix, (_, slots, first, is_shared, _) = pair
        for weak_end in weak_ends:
            if (slot := slots.get(weak_end)) is None:
                continue
            merges = is_shared or letters[-1] == first
            for stem in self._stems[prefix.host](letters, weak_end, any_root):
                choice = slot[stem.declension]
                if choice.total:
                    weight = stem.weight * prefix.weight * choice.total
                    cuts.append(_cut((weight, prefix, start, stem, choice, merges)))
