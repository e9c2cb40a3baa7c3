"""The people's names of the texts, which stand after a word such as "son of"."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from unicodedata import normalize

from lexgen.arabic.morphology.marks import completed
from lexgen.arabic.morphology.tables import NUNATED_NAME
from lexgen.text.letters import ENDINGS, SHADDA, TANWIN, bare
from recipes.guesser.counting import OF_CLASSICAL, Row
from recipes.guesser.texts import Source, phrases_of

_TITLE = re.compile("[ول]?(?:ا?بن|أب[وي]|بنت)")
_NO_NAME = re.compile("ال|.{0,2}$|.*(?:ه|ها|هم|ك)$|أب[وي]$|عبد")  # as with a pronoun
_LEAST = 1.2  # the weight of its uses there
_SHARE = 0.15  # of all the uses of that stem


def counted_names(sources: Sequence[Source]) -> Iterator[Row]:
    """Only classical text is searched, which people have vowelled and where names are many."""
    uses: dict[str, float] = defaultdict(float)
    titled: dict[str, float] = defaultdict(float)
    nunated: dict[str, float] = defaultdict(float)
    total = 0.0
    for source in sources:
        for before, word in (
            pair for own in phrases_of(source.lines) for pair in pairwise(["", *own])
        ):
            total += source.weight
            uses[stem := _stem(word)] += source.weight
            if source.is_classical and _TITLE.fullmatch(bare(before)):
                titled[stem] += source.weight
                nunated[stem] += source.weight * any(mark in word[-2:] for mark in TANWIN)
    for stem, used in titled.items():
        text = completed(stem) if stem != bare(stem) else None
        if not text or _NO_NAME.match(bare(text)) or text.endswith("ي"):
            continue
        if used >= max(_LEAST, _SHARE * uses[stem]):
            kind = NUNATED_NAME if nunated[stem] > used / 4 else "name"
            yield normalize("NFC", text), kind, OF_CLASSICAL * uses[stem] * 1e6 / total


def _stem(word: str) -> str:
    stem = word.rstrip(ENDINGS + SHADDA) + SHADDA * word.endswith(SHADDA)
    return stem.replace(f"ى{SHADDA}", f"ي{SHADDA}")
