"""What was guessed for each word, and how sure it is. Readings of one stem count as one."""

from collections.abc import Sequence
from itertools import chain, islice
from operator import attrgetter, ne
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Floats, Integers, Numbering, paired, picked
from lexgen.rules.bulk.bits import places_in
from lexgen.text.letters import ENDINGS, SHADDA
from lexgen.text.tokens import Kind, Token

BETWEEN = "\N{ARABIC COMMA} "  # the other readings
_MOST_OTHERS = 5


class Guesses(NamedTuple):
    """A row for each word."""

    firsts: Integers  # the first of its tokens that have the best reading
    wrong: Floats  # how many of its uses are expected to be, whatever their neighbours
    best: list[str]
    others: list[str]  # those that a correction could name


def without_ending(text: str) -> str:
    return text[:-1].rstrip(ENDINGS) + SHADDA if text[-1:] == SHADDA else text.rstrip(ENDINGS)


def guesses_of(
    transcriber: Transcriber,
    words: Sequence[str],
    tokens: Sequence[Token],
    owners: Integers,
    uses: Floats,
) -> tuple[Guesses, list[str]]:
    """With the stem of each token. `owners` are indexes of `words`, in order.

    A reading that can take several endings is shown with none, so that as a correction it still
    can. Of two that are used alike, that of the earlier token is the better.
    """
    assert transcriber.guessing
    language, typed = transcriber.language, Numbering[tuple[int, str]]()
    kinds = typed.numbers(zip(owners.tolist(), map(attrgetter("typed"), tokens), strict=True))
    found = [transcriber.guessing.readings(word) for _, word in typed]
    readers = np.repeat(np.arange(len(found)), list(map(len, found)))
    shares = np.fromiter(map(attrgetter("probability"), chain(*found)), float)
    texts = [
        found[kind][0].text if token.kind is Kind.PHRASE and found[kind] else token.word
        for token, kind in zip(tokens, kinds.tolist(), strict=True)
    ]
    texts = list(map(language.written, chain(texts, map(attrgetter("text"), chain(*found)))))
    stems = list(map(without_ending, texts))
    of_kinds = np.array([owner for owner, _ in typed], np.int64)
    rows = _Stems(np.append(owners, of_kinds[readers]), stems, texts)
    said, read = np.split(rows.numbers, [len(tokens)])

    chosen = np.bincount(said, uses, len(rows.owners))
    expected = np.bincount(read, shares * np.bincount(kinds, uses)[readers], len(rows.owners))
    order = np.lexsort((np.arange(len(said)), -chosen[said], owners))
    firsts = order[np.searchsorted(owners, np.arange(len(words)))]
    doubts = (1 - _totals(paired(kinds, said), paired(readers, read), shares)) * uses
    wrong = np.bincount(owners, doubts * np.fromiter(map(bool, found), bool)[kinds]).astype(float)

    is_other = np.bincount(read, None, len(rows.owners)) > 0
    is_other[said[firsts]] = False
    others = np.flatnonzero(is_other)
    others = others[
        np.lexsort([key[others] for key in (rows.firsts, -expected, -chosen, rows.owners)])
    ]
    others = others[places_in(rows.owners[others]) < _MOST_OTHERS]
    shown, sizes = (
        iter(picked(rows.texts, others)),
        np.bincount(rows.owners[others], None, len(words)),
    )
    lines = [
        BETWEEN.join(language.as_corrections(word, islice(shown, size))) if size else ""
        for word, size in zip(words, sizes.tolist(), strict=True)
    ]
    return Guesses(firsts, wrong, picked(rows.texts, said[firsts]), lines), stems[: len(tokens)]


class _Stems:
    """A row for each distinct stem of each word."""

    def __init__(self, owners: Integers, stems: list[str], texts: list[str]) -> None:
        keys = paired(owners, Numbering[str]().numbers(stems))
        _, firsts, self.numbers = np.unique(keys, return_index=True, return_inverse=True)
        self.firsts, self.owners = firsts, owners[firsts]
        differs = np.fromiter(map(ne, texts, picked(texts, firsts[self.numbers])), bool)
        has_several = np.bincount(self.numbers, differs) > 0
        self.texts = picked(texts + stems, firsts + has_several * len(texts))  # as it is shown


def _totals(wanted: Integers, keys: Integers, values: Floats) -> Floats:
    """The sum of the values that have each wanted key."""
    _, rows = np.unique(np.append(wanted, keys), return_inverse=True)
    return np.bincount(rows[len(wanted) :], values, rows.max() + 1).astype(float)[
        rows[: len(wanted)]
    ]
