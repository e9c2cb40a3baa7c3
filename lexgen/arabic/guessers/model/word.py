"""How likely each reading of a word is, whatever stands beside it: a log-linear model."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, count, islice, repeat
from operator import add, attrgetter

import numpy as np

from lexgen.arabic.guessers.model.weights import (
    OF_LISTS,
    Hashes,
    Weights,
    hashed,
    hashes,
    mixed,
    places,
)
from lexgen.arabic.guessers.readings import Candidate
from lexgen.rules.batch import records
from lexgen.text.letters import ENDINGS, MARKS

MOST_READINGS = 48
ATTRIBUTES = 6


def attributes(candidates: Sequence[Candidate]) -> list[Hashes]:
    """Each attribute of each."""
    weights, texts, roles, listed, _, are_names, stems, patterns = zip(*candidates, strict=True)
    stems = tuple([stem or text for stem, text in zip(stems, texts, strict=True)])
    logs = np.rint(np.log(weights)).astype(int).tolist()
    parts = map(_part_of_speech, map(attrgetter("kind"), roles))
    return [
        hashes(stems),
        hashes(map(str.rstrip, texts, repeat(ENDINGS))),
        np.fromiter(map(_of_pattern, patterns, listed, are_names), np.uint32),
        np.fromiter(
            map(_of_weight, map("loanword".__eq__, patterns), listed, are_names, logs), np.uint32
        ),
        np.fromiter(map(_of_tag, map(attrgetter("tag"), roles)), np.uint32),
        hashes(map(add, parts, stems)),
    ]


def features(own: Sequence[Hashes], is_classical: Hashes) -> Iterator[Hashes]:
    """Each attribute has a weight for all text, and one for its kind of text."""
    for number, attribute in enumerate(own):
        half = mixed(number, attribute)
        yield places(half, np.zeros_like(is_classical))
        yield places(half, is_classical + np.uint32(1))


def ranked(
    words: Sequence[Sequence[Candidate]], weights: Weights, is_classical: bool
) -> list[list[Candidate]]:
    """Each word's, the likeliest first. Those of each spelling share out anew their weight.

    How likely a spelling is depends on the typist, of whom the model knows nothing.
    """
    words = [own[:MOST_READINGS] for own in words]
    if not (candidates := list(chain.from_iterable(words))):
        return [[] for _ in words]
    sizes = list(map(len, words))
    owners = np.repeat(np.arange(len(words)), sizes)
    own, texts, *rest = zip(*candidates, strict=True)
    scores = weights.total(features(attributes(candidates), np.array([is_classical], np.uint32)))
    shares = np.exp(scores + weights.factors[OF_LISTS] * np.log(own))
    letters = "\n".join(texts)
    for mark in MARKS:
        letters = letters.replace(mark, "")
    firsts: dict[tuple[int, str], int] = {}
    keys = zip(owners.tolist(), letters.split("\n"), strict=True)
    spellings = np.fromiter(map(firsts.setdefault, keys, count()), np.intp)
    shares *= np.bincount(spellings, own)[spellings] / np.bincount(spellings, shares)[spellings]
    again = records(Candidate, shares.tolist(), texts, *rest)
    in_order = map(again.__getitem__, np.lexsort((-shares, owners)).tolist())
    return [list(islice(in_order, size)) for size in sizes]


_of_tag = cache(hashed)


@cache
def _part_of_speech(kind: str) -> str:
    return kind.rpartition("pos=")[2][:4]


@cache
def _of_pattern(pattern: str, listed: bool, is_name: bool) -> int:
    return hashed(f"{pattern} {listed} {is_name}")


@cache
def _of_weight(is_loanword: bool, listed: bool, is_name: bool, log_weight: int) -> int:
    return hashed(f"{listed} {is_name} {is_loanword} {log_weight}")
