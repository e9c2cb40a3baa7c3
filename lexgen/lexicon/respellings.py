"""The tokens whose headwords are spelt otherwise, so that the user's own text would miss them."""

from collections import Counter
from operator import attrgetter

import numpy as np

from lexgen.lexicon.arrays import Flags, picked
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.model import FILLER, Lexicon
from lexgen.text.buckwalter import to_buckwalter

Respellings = Counter[tuple[str, str]]
"""How often each token is written as each headword, or as several with spaces between them."""


def respellings(lexicon: Lexicon, script: str) -> Respellings:
    """A change of script alone is none. Tags and rejected tokens are left out."""
    tokens = list(map(attrgetter("token"), lexicon.spoken_tokens))
    texts = list(map(attrgetter("text"), tokens))
    words = picked(lexicon.headwords, lexicon.columns.words[lexicon.said])
    is_continued = np.fromiter(map(attrgetter("continued"), tokens), bool)
    uses, found = lexicon.token_uses * ~is_continued, Respellings()
    for run, count in _runs(lexicon, is_continued).items():
        found[texts[run[0]], " ".join(map(words.__getitem__, run))] += count
        uses[run[0]] -= count
    uses[lexicon.columns.sources[lexicon.said] == FILLER] = uses[: END + 1] = 0
    typed = map(to_buckwalter, texts) if script == "buckwalter" else texts
    numbers = np.flatnonzero(np.fromiter(map(str.__ne__, typed, words), bool) & (uses > 0))
    pairs = zip(picked(texts, numbers), picked(words, numbers), strict=True)
    for pair, count in zip(pairs, uses[numbers].tolist(), strict=True):
        found[pair] = found.get(pair, 0) + count
    return found


def _runs(lexicon: Lexicon, is_continued: Flags) -> Counter[tuple[int, ...]]:
    """The spool's numbers for each token that is read as several words."""
    runs: Counter[tuple[int, ...]] = Counter()
    for numbers in lexicon.spool.numbers() if is_continued.any() else ():
        spans = np.flatnonzero(np.diff(is_continued[numbers])).reshape(-1, 2).tolist()
        runs.update(tuple(numbers[first : last + 1].tolist()) for first, last in spans)
    return runs
