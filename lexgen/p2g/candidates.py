"""A word's candidates: its proposals as they are ordinarily written, and how each would be said."""

from collections.abc import Sequence
from typing import NamedTuple
from unicodedata import category

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.rules.symbols import only


class SpellingCandidate(NamedTuple):
    cost: float  # how unlike the pack's own words it is
    text: str
    form: str  # its codes before any neighbour has had an effect
    is_thorough: bool  # it is of a wide search


def candidates(
    phonetizer: Phonetizer,
    proposals: Sequence[Sequence[tuple[float, str]]],
    are_thorough: Sequence[bool],
) -> list[list[SpellingCandidate]]:
    """For each word, those that the pack can read, once each, in the order of its proposals."""
    words, is_native = phonetizer.words, only(phonetizer.pack.alphabet)

    def headwords(spellings: list[str], fallbacks: list[str]) -> dict[str, str]:
        written = zip(fallbacks, phonetizer.headwords(spellings, "vowelled"), strict=True)
        texts = {other: text if text and is_native(text) else other for other, text in written}
        phonetizer.learn(texts.values())
        return texts

    full = list(dict.fromkeys([spelling for own in proposals for _, spelling in own]))
    drafts = headwords(full, full)
    # The spelling rules add what a proposal left out, so that two proposals may be one word.
    distinct = [draft for draft in dict.fromkeys(drafts.values()) if not words[draft].reason]
    tidy = headwords([words[draft].spelling for draft in distinct], distinct)

    def of_word(own: Sequence[tuple[float, str]], is_thorough: bool) -> list[SpellingCandidate]:
        found: dict[str, SpellingCandidate] = {}
        for cost, spelling in own:
            draft = drafts[spelling]
            if draft in tidy and not category(draft[0]).startswith("M"):  # none starts with a mark
                form = words[draft].form
                text = tidy[draft] if words[tidy[draft]].form == form else draft
                if text not in found:
                    found[text] = SpellingCandidate(cost, text, form, is_thorough)
        return list(found.values())

    return list(map(of_word, proposals, are_thorough))
