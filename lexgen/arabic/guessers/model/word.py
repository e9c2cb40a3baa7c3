"""How likely each reading of a word is, whatever stands beside it: a log-linear model."""

from collections.abc import Sequence
from functools import lru_cache
from math import log

import numpy as np

from lexgen.arabic.guessers.model.weights import OF_LISTS, Floats, Hashes, hashed, places
from lexgen.arabic.guessers.readings import Candidate
from lexgen.text.letters import ENDINGS, bare

MOST_READINGS = 48
_common = lru_cache(1 << 16)(hashed)


def attributes(candidates: Sequence[Candidate]) -> Hashes:
    """A row for each."""
    rows = [
        (
            _common(c.stem or c.text),
            hashed(c.text.rstrip(ENDINGS)),
            _common(f"{c.pattern} {c.listed} {c.is_name}"),
            _common(f"{c.listed} {c.is_name} {c.pattern == 'loanword'} {round(log(c.weight))}"),
            _common(c.role.tag),
            _common(c.role.kind.rpartition("pos=")[2][:4] + (c.stem or c.text)),
        )
        for c in candidates
    ]
    return np.array(rows, np.uint32)


def features(own: Hashes, is_classical: Hashes) -> Hashes:
    """Each attribute has a weight for all text, and one for its kind of text."""
    numbered = (own + np.arange(own.shape[-1], dtype=np.uint32)).astype(np.uint32)
    kinds = np.zeros_like(is_classical), is_classical + np.uint32(1)
    return np.concatenate([places(0, numbered, kind) for kind in kinds], axis=-1)


def ranked(candidates: Sequence[Candidate], weights: Floats, is_classical: bool) -> list[Candidate]:
    """The likeliest first. Those of each spelling share out anew the weight that they had.

    How likely a spelling is depends on the typist, of whom the model knows nothing.
    """
    if len(candidates := candidates[:MOST_READINGS]) < 2:
        return list(candidates)
    own = np.array([c.weight for c in candidates])
    found = features(attributes(candidates), np.array([is_classical], np.uint32))
    scores = weights[found].sum(axis=1) + weights[OF_LISTS] * np.log(own)
    shares = np.exp(scores - scores.max())
    letters = bare("\n".join([c.text for c in candidates])).split("\n")
    spellings = list(map(letters.index, letters))
    shares *= np.bincount(spellings, own)[spellings] / np.bincount(spellings, shares)[spellings]
    again = [Candidate(share, *c[1:]) for share, c in zip(shares.tolist(), candidates, strict=True)]
    return sorted(again, key=lambda candidate: -candidate.weight)
