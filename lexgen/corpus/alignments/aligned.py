"""An utterance as an aligner heard it."""

import re
from bisect import bisect
from collections.abc import Sequence
from typing import NamedTuple

from lexgen.corpus.times import TimedWord

_POSITION = re.compile(r"_[BESI](?= |$)")  # Kaldi's marks of a phone's place in its word
_NO_WORDS = ("<eps>", "<sil>")
_SHORTEST_PAUSE = 0.015  # seconds; a shorter gap comes from the rounding of times


class Aligned(NamedTuple):
    words: list[tuple[str, str]]  # each with its phones, parted by spaces
    pauses: list[bool]  # before each word, and after the last


def plain_phones(spelt: str) -> str:
    return _POSITION.sub("", spelt)


def by_times(words: Sequence[TimedWord], phones: Sequence[TimedWord], has_edges: bool) -> Aligned:
    """A phone belongs to the word that holds its middle.

    With `has_edges`, the phones take in any silence at the ends; else there is taken to be some.
    """
    words = sorted(
        (word for word in words if word.text not in _NO_WORDS), key=lambda word: word.start
    )
    phones = sorted(phones, key=lambda phone: phone.start)
    middles = [(phone.start + phone.end) / 2 for phone in phones]
    spelt = (
        " ".join(phone.text for phone in phones[bisect(middles, w.start) : bisect(middles, w.end)])
        for w in words
    )
    first, last = (phones[0].start, phones[-1].end) if has_edges else (-1, float("inf"))
    gaps = zip([first, *(w.end for w in words)], [*(w.start for w in words), last], strict=True)
    return Aligned(
        [(word.text, plain_phones(own)) for word, own in zip(words, spelt, strict=True)],
        [end - start >= _SHORTEST_PAUSE for start, end in gaps],
    )
