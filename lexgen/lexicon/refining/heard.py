"""Alignments, in the rows of a dictionary."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from lexgen.corpus.alignments.tally import END, START, Said, Tally
from lexgen.errors import refusal
from lexgen.lexicon.arrays import Floats, Integers
from lexgen.lexicon.model import FILLER, EntryTable

LEAST_TOKENS = 100
# The shares of the tokens past which the alignments cannot be of this dictionary.
_MOST_STRANGE_PHONES, _MOST_STRANGE_WORDS, _MOST_STRANGE_FORMS = 0.25, 0.5, 0.25
_REMEDY = "align again with this build's dictionary, or name the build that they were made with"


class Heard(NamedTuple):
    """After the entries, the pauses have a row for an utterance's ends and one for other words."""

    counts: Floats
    firsts: Integers  # the rows of neighbours
    seconds: Integers
    gaps: Floats  # how often they are neighbours
    pauses_before: Floats
    pauses_after: Floats
    lacking_words: Counter[Said]
    lacking_forms: Counter[Said]  # of words that it has


def heard_in(tally: Tally, table: EntryTable, rows: Mapping[Said, int]) -> Heard:
    """`rows` has each name by which an aligner may know an entry."""
    size, words = len(table.columns.words), {word for word, _ in rows}
    places = {**rows, START: size, END: size}

    def placed(keys: Collection[Said]) -> Integers:
        return np.array([places.get(key, size + 1) for key in keys], np.int64)

    def summed(counts: Counter[Said]) -> Floats:
        return np.bincount(placed(counts), list(counts.values()), size + 2).astype(float)

    lacking = {said: n for said, n in tally.said.items() if said not in rows and n}
    return Heard(
        summed(tally.said)[:size] * (table.columns.sources != FILLER),
        placed([first for first, _ in tally.pairs]),
        placed([second for _, second in tally.pairs]),
        np.array(list(tally.pairs.values()), float),
        summed(tally.pauses_before),
        summed(tally.pauses_after),
        Counter({said: n for said, n in lacking.items() if said[0] not in words}),
        Counter({said: n for said, n in lacking.items() if said[0] in words}),
    )


def check_fit(heard: Heard, phones: Collection[str], name: str) -> None:
    """Refuse alignments that are of another dictionary, or too few."""
    known, words, forms = int(heard.counts.sum()), heard.lacking_words, heard.lacking_forms
    tokens = known + words.total() + forms.total()
    strange = Counter[str]()
    for (_, spelt), count in (words + forms).items():
        strange[next((phone for phone in spelt.split() if phone not in phones), "")] += count
    del strange[""]
    if strange.total() > _MOST_STRANGE_PHONES * tokens:
        some = ", ".join(phone for phone, _ in strange.most_common(5))
        cause = f"the alignments were made with another phone set: the build has no {some}"
        raise refusal(name, None, cause, _REMEDY)
    for what, lacking, most, total in (
        ("word", words, _MOST_STRANGE_WORDS, tokens),
        ("pronunciation", forms, _MOST_STRANGE_FORMS, known + forms.total()),
    ):
        if lacking.total() > most * total:
            cause = (
                f"the alignments were made with another dictionary: the build lacks the {what} of "
                f"{lacking.total():,} of {tokens:,} tokens, such as "
                f"{' '.join(lacking.most_common(1)[0][0])}"
            )
            raise refusal(name, None, cause, _REMEDY)
    if known < LEAST_TOKENS:
        cause = f"the alignments are too few to learn from: they hold {known} of the build's tokens"
        raise refusal(name, None, cause, f"align {LEAST_TOKENS} at least, and better some hours")
