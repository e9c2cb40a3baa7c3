"""A rewrite, and a stage's questions, over an array of words."""

from collections.abc import Iterable, Mapping
from copy import copy
from itertools import compress

import numpy as np

from lexgen.rules.bulk.bits import Places, places_of
from lexgen.rules.bulk.matching import LEFT, RIGHT, ArrayMatcher
from lexgen.rules.bulk.words import Neighbours, WordArray
from lexgen.rules.expressions import batch_of, words_of
from lexgen.rules.limits import MAX_WORD, TOO_LONG
from lexgen.rules.patterns import Pattern, Sequence, members
from lexgen.rules.rewrite import Rewrite
from lexgen.rules.symbols import END, START


def rewrite_all(rewrite: Rewrite, words: WordArray) -> None:
    """What `rewrite.apply` does to a text."""
    if any(symbols.isdisjoint(words.alphabet) for symbols in rewrite.needed):
        return
    if not (starts := _starts(rewrite, words)):
        return
    places = places_of(starts)
    if len(places) < words.fewest_matches:
        words.is_set_aside[words.holders(places)] = True
        return
    if rewrite.length and len(matches := members(Sequence(rewrite.target)) or []) == 1:
        _replace_one(words, _apart(places, rewrite.length), matches[0], rewrite.written(matches[0]))
    elif rewrite.length:
        _replace(rewrite, words, _apart(places, rewrite.length))
    else:
        # Which of several matches is taken is left to `re`, in the few words that have any.
        part = words.part(indexes := words.holders(places))
        before, after = part.before.listed(), part.after.listed()
        text = rewrite.apply(batch_of(before, part.words(), after))
        words.put(indexes, words_of(before, text, after))
    if rewrite.grows:
        long = np.flatnonzero(words.ends - words.starts > MAX_WORD + 1)
        words.put(long, [TOO_LONG] * len(long))


def traced(rewrites: Iterable[Rewrite], words: WordArray) -> list[tuple[int, str, str]]:
    """Apply them. Gives the index of each word that has changed, with what it was and now is."""
    earlier = copy(words)
    with words.changes() as is_changed:
        for rewrite in rewrites:
            rewrite_all(rewrite, words)
    if not len(indexes := np.flatnonzero(is_changed)):
        return []
    old, new = earlier.part(indexes).words(), words.part(indexes).words()
    return [row for row in zip(indexes.tolist(), old, new, strict=True) if row[1] != row[2]]


def answered(
    questions: Mapping[str, tuple[Pattern, ...]], words: WordArray, side: int
) -> Neighbours:
    """What each word answers as the neighbour on this side. `questions` are by their signs."""
    matcher = ArrayMatcher(words, side)
    edges = words.bits(frozenset(END)) >> 1 if side == LEFT else words.bits(frozenset(START)) << 1
    answers, numbers = [""], np.zeros(len(words), np.int64)
    for sign, items in questions.items():
        if not (found := matcher.matches(items, words.everywhere) & edges):
            continue
        numbers *= 2
        numbers[words.holders(places_of(found))] += 1
        is_used = np.bincount(numbers) > 0
        answers = [answers[n // 2] + sign * (n % 2) for n in np.flatnonzero(is_used).tolist()]
        numbers = (np.cumsum(is_used) - 1).take(numbers)
    return Neighbours(answers, numbers)


def _starts(rewrite: Rewrite, words: WordArray) -> int:
    """Of its matches. Some may be none, unless it has a `length`."""
    lefts, rights = ArrayMatcher(words, LEFT), ArrayMatcher(words, RIGHT, rewrite.target)
    (left, right), *vetoes = rewrite.contexts
    if not all(words.bits(symbols) for symbols in rewrite.needed if len(symbols) == 1):
        return 0
    starts = rights.matches(rewrite.target, rights.context(right))
    if starts and left.items:
        starts &= lefts.context(left) << 1
    if starts and rewrite.heeds_pause:
        words.heeds_pause[words.holders(places_of(starts))] = True
    for left, right in vetoes if rewrite.length else ():
        if barred := starts and starts & rights.context(right) >> rewrite.length:
            starts ^= barred & lefts.context(left) << 1
    return starts


def _replace(rewrite: Rewrite, words: WordArray, places: Places) -> None:
    # Each distinct match is numbered, so that its output is worked out once.
    matches, numbers, codes = [""], np.zeros(len(places), np.int64), list(words.alphabet)
    for offset in range(rewrite.length):
        numbers = numbers * len(codes) + words.symbols[places + offset]
        is_used = np.bincount(numbers) > 0
        pairs = (divmod(number, len(codes)) for number in np.flatnonzero(is_used).tolist())
        matches = [matches[start] + codes[last] for start, last in pairs]
        numbers = (np.cumsum(is_used) - 1).take(numbers)
    outputs = list(map(rewrite.written, matches))
    is_swap = np.array([len(a) == len(b) == 1 for a, b in zip(matches, outputs, strict=True)])
    if is_swap.any():
        swaps = dict(compress(zip(matches, outputs, strict=True), is_swap))
        words.change(places[is_swap[numbers]], swaps)
    rest = np.flatnonzero(~is_swap[numbers])
    words.replace_each(places[rest], rewrite.length, outputs, numbers[rest])


def _replace_one(words: WordArray, places: Places, match: str, output: str) -> None:
    if len(match) == len(output) == 1:
        words.change(places, {match: output})
    elif output.startswith(match):
        words.replace(places + len(match), 0, output.removeprefix(match))
    elif output.endswith(match):
        words.replace(places, 0, output.removesuffix(match))
    else:
        words.replace(places, len(match), output)


def _apart(places: Places, length: int) -> Places:
    """Of two matches that overlap, the first is taken."""
    if length == 1:
        return places
    is_taken = np.ones(len(places), bool)
    end = 0
    for index in np.flatnonzero(np.diff(places) < length).tolist():
        if is_taken[index]:
            end = places[index] + length
        is_taken[index + 1] = places[index + 1] >= end
    return places[is_taken]
