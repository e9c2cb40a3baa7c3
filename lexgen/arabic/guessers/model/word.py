"""How likely each reading of a word is, whatever stands beside it: a log-linear model."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import repeat
from operator import add, attrgetter

import numpy as np

from lexgen.arabic.guessers.candidates import CandidateTable, numbered
from lexgen.arabic.guessers.model.weights import (
    OF_LISTS,
    Hashes,
    Weights,
    hashed,
    hashes,
    mixed,
    places,
)
from lexgen.rules.bulk.bits import places_in
from lexgen.text.letters import ENDINGS, bare

MOST_READINGS = 48
ATTRIBUTES = 6


def attributes(table: CandidateTable) -> list[Hashes]:
    """Each attribute of each row."""
    _, heads, _, _, roles, listed, _, are_names, stems, patterns = zip(*table.groups, strict=True)
    stems = tuple([stem or head for stem, head in zip(stems, heads, strict=True)])
    parts = [_part_of_speech(own[0].kind) for own in roles]
    of_patterns = np.fromiter(map(_of_pattern, patterns, listed, are_names), np.uint32)
    kinds = np.array([list(map("loanword".__eq__, patterns)), listed, are_names]).T @ (4, 2, 1)
    keys = np.rint(np.log(table.weights)).astype(int) * 8 + table.of_groups(kinds)
    return [
        table.of_groups(hashes(stems)),
        hashes(map(str.rstrip, table.texts, repeat(ENDINGS))),
        table.of_groups(of_patterns),
        np.fromiter(map(_of_weight, keys.tolist()), np.uint32),
        np.fromiter(map(_of_tag, map(attrgetter("tag"), table.roles)), np.uint32),
        table.of_groups(hashes(map(add, parts, stems))),
    ]


def features(own: Sequence[Hashes], is_classical: Hashes) -> Iterator[Hashes]:
    """Each attribute has a weight for all text, and one for its kind of text."""
    for number, attribute in enumerate(own):
        half = mixed(number, attribute)
        yield places(half, np.zeros_like(is_classical))
        yield places(half, is_classical + np.uint32(1))


def ranked(table: CandidateTable, weights: Weights, is_classical: bool) -> CandidateTable:
    """Each word's, the likeliest first. Those of each spelling share out anew their weight.

    How likely a spelling is depends on the typist, of whom the model knows nothing.
    """
    if not table.groups:
        return table
    table = table.heaviest_first()
    table = table.where(places_in(table.owners) < MOST_READINGS)
    scores = weights.total(features(attributes(table), np.array([is_classical], np.uint32)))
    shares = np.exp(scores + weights.factors[OF_LISTS] * np.log(table.weights))
    letters = bare("\n".join([group.head + group.ends[0] for group in table.groups]))
    spellings = numbered(table.owners, table.of_groups(hashes(letters.split("\n"))))
    shares *= (np.bincount(spellings, table.weights) / np.bincount(spellings, shares))[spellings]
    return table._replace(weights=shares).heaviest_first()


_of_tag = cache(hashed)


@cache
def _part_of_speech(kind: str) -> str:
    return kind.rpartition("pos=")[2][:4]


@cache
def _of_pattern(pattern: str, listed: bool, is_name: bool) -> int:
    return hashed(f"{pattern} {listed} {is_name}")


@cache
def _of_weight(key: int) -> int:
    """`key` is a log weight above three bits."""
    is_loanword, listed, is_name = (bool(key & bit) for bit in (4, 2, 1))
    return hashed(f"{listed} {is_name} {is_loanword} {key >> 3}")
