"""A word's candidates: its proposals as they are ordinarily written, and how each would be said."""

from collections.abc import Iterable
from typing import NamedTuple
from unicodedata import category

from lexgen.g2p.phonetizer import Phonetizer


class SpellingCandidate(NamedTuple):
    cost: float  # how unlike the pack's own words it is
    text: str
    form: str  # its codes before any neighbour has had an effect


def candidates(
    phonetizer: Phonetizer, proposals: list[tuple[float, str]]
) -> list[SpellingCandidate]:
    """Those that the pack can read, once each, in the order of the proposals."""
    if not proposals:
        return []
    alphabet, words = phonetizer.pack.alphabet, phonetizer.words

    def headwords(spellings: Iterable[str], fallbacks: Iterable[str]) -> list[str]:
        written = zip(phonetizer.headwords(list(spellings), "vowelled"), fallbacks, strict=True)
        texts = [text if text and alphabet.issuperset(text) else other for text, other in written]
        phonetizer.learn(texts)
        return texts

    full = [spelling for _, spelling in proposals]
    drafts = headwords(full, full)
    # The spelling rules add what a proposal left out, so that two proposals may be one word.
    distinct = [draft for draft in dict.fromkeys(drafts) if not words[draft].reason]
    if not distinct:
        return []
    tidy = dict(
        zip(distinct, headwords((words[d].spelling for d in distinct), distinct), strict=True)
    )
    found: dict[str, SpellingCandidate] = {}
    for (cost, _), draft in zip(proposals, drafts, strict=True):
        if draft in tidy and not category(draft[0]).startswith("M"):  # no word starts with a mark
            form = words[draft].form
            text = tidy[draft] if words[tidy[draft]].form == form else draft
            found.setdefault(text, SpellingCandidate(cost, text, form))
    return list(found.values())
