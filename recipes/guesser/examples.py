"""Which of the morphology's readings agree with each word of the texts."""

import random
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, islice

import numpy as np

from lexgen.arabic.guessers.candidates import Candidate, alone, table_of
from lexgen.arabic.guessers.model import word as word_model
from lexgen.arabic.guessers.model.phrase import batches
from lexgen.arabic.guessers.model.vocabulary import WIDTH, KnownWords
from lexgen.arabic.guessers.model.weights import Weights
from lexgen.rules.bulk.bits import places_in
from lexgen.text.letters import bare
from recipes.guesser.fitting import NEVER, PhraseBatch, WordExamples
from recipes.guesser.texts import Source, keys_of, phrases_of

Candidates = Mapping[str, Sequence[Candidate]]
_TOGETHER = 2048  # words
_keys = cache(keys_of)


def as_spelt(word: str, candidates: Sequence[Candidate]) -> list[Candidate]:
    """Without those that take the word for a slip, unless no other is listed."""
    own = [c for c in candidates if bare(c.text) == word]
    return (own if any(c.listed for c in own) else list(candidates))[: word_model.MOST_READINGS]


def agreeing(vowelled: str, candidates: Sequence[Candidate]) -> list[bool]:
    """Those with its ending; or if there is none, those with its other vowels."""
    whole, stem = _keys(vowelled)
    if whole == bare(whole) and len(whole) > 2 and vowelled == whole:
        return [False] * len(candidates)
    keys = [_keys(candidate.text) for candidate in candidates]
    found = [own == whole for own, _ in keys]
    return found if any(found) else [own == stem for _, own in keys]


def word_examples(sources: Sequence[Source], candidates: Candidates) -> WordExamples:
    counts: dict[tuple[str, bool], float] = defaultdict(float)
    for source in sources:
        for word in chain.from_iterable(phrases_of(source.lines)):
            counts[word, source.is_classical] += source.weight
    rows = {word: n for n, word in enumerate(dict.fromkeys(bare(word) for word, _ in counts))}
    shape = len(rows), word_model.MOST_READINGS
    attributes, logs = (
        np.zeros((word_model.ATTRIBUTES, *shape), np.uint32),
        np.full(shape, NEVER, np.float32),
    )
    words = iter(rows)
    for first in range(0, len(rows), _TOGETHER):
        table = table_of([alone(candidates[word]) for word in islice(words, _TOGETHER)])
        if table.groups:
            cells = first + table.owners, places_in(table.owners)
            attributes[:, *cells] = word_model.attributes(table)
            logs[cells] = np.log(table.weights)
    right = np.zeros((len(counts), shape[1]), bool)
    for place, (word, _) in enumerate(counts):
        agree = agreeing(word, candidates[bare(word)])
        right[place, : len(agree)] = agree
    known = right.any(axis=1)
    return WordExamples(
        attributes,
        logs,
        np.array([rows[bare(word)] for word, _ in counts], np.int32)[known],
        np.array([is_classical for _, is_classical in counts], np.uint32)[known],
        right[known],
        np.array(list(counts.values()), np.float32)[known],
    )


def phrase_batches(
    sources: Sequence[Source], candidates: Candidates, weights: Weights, vocabulary: KnownWords
) -> list[PhraseBatch]:
    entries: dict[tuple[str, bool], tuple[int, list[Candidate]]] = {}
    for is_classical in False, True:
        lines = [line for own in sources if own.is_classical == is_classical for line in own.lines]
        words = iter(sorted(set(map(bare, chain.from_iterable(phrases_of(lines))))))
        while some := list(islice(words, _TOGETHER)):
            table = table_of([alone(candidates[word]) for word in some])
            table = word_model.ranked(table, weights, is_classical)
            for word, row, own in zip(
                some, vocabulary.add(some, table), table.lists(), strict=True
            ):
                entries[word, is_classical] = row, own[: vocabulary.size(row)]

    @cache
    def labelled(word: str, is_classical: bool) -> tuple[int, list[bool]]:
        row, found = entries[bare(word), is_classical]
        agree = agreeing(word, found)
        return row, agree + [False] * (WIDTH - len(agree)) if any(agree) else [True] * WIDTH

    found = []
    for source in sources:
        phrases = [
            [labelled(w, source.is_classical) for w in own] for own in phrases_of(source.lines)
        ]
        random.Random(0).shuffle(phrases)  # so that no batch is all of one book
        lengths, edge = np.fromiter(map(len, phrases), np.intp), [True] * WIDTH
        for places in batches(lengths, _TOGETHER):
            rows = np.array([row for place in places for row, _ in phrases[place]], np.intp)
            right = [r for n in places for r in (edge, *[agree for _, agree in phrases[n]], edge)]
            kind = source.is_classical, source.weight
            found.append(PhraseBatch(rows, lengths[places], np.array(right), *kind))
    return found
