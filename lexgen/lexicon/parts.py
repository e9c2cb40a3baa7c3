"""The counts of a part of a corpus, from which a lexicon can be built as from the whole."""

import io
from collections.abc import Container, Sequence
from copy import copy

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Flags, Integers
from lexgen.lexicon.counting.corpus_encoder import BREAKS, SpokenToken
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import Spool
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.tokens import Kind, Token

# Stands for a token of another part, so that all keep their numbers.
_ABSENT = BREAKS[0]._replace(token=Token(Kind.REJECTED), reason=Reason(ReasonCode.OTHER, ""))


def uses_in(spool: Spool, size: int) -> Integers:
    uses = np.zeros(size, np.int64)
    for numbers in spool.numbers():
        uses += np.bincount(numbers, minlength=size)
    return uses


def part_of(counts: CorpusCounts, origins: Container[str]) -> CorpusCounts:
    """As if only these sources had been read."""
    spool = counts.spool.of(origins)
    uses = uses_in(spool, len(counts.spoken_tokens))
    return _with(counts, spool, uses, uses > 0)


def rest_of(counts: CorpusCounts, part: CorpusCounts) -> CorpusCounts:
    """The tokens that the part lacks, without the text around them."""
    is_own = (part.uses == 0) & (counts.uses > 0)
    return _with(counts, Spool(io.BytesIO()), counts.uses * is_own, is_own)


def without_text(transcriber: Transcriber, spoken: Sequence[SpokenToken]) -> CorpusCounts:
    """Tokens that no utterance holds."""
    counts = CorpusCounts(transcriber, Spool(io.BytesIO()), whole_tokens=False)
    counts.spoken_tokens = [*BREAKS, *spoken]
    counts.uses = np.zeros(len(counts.spoken_tokens), np.int64)
    return counts


def _with(counts: CorpusCounts, spool: Spool, uses: Integers, is_own: Flags) -> CorpusCounts:
    part = copy(counts)
    part.spool, part.uses = spool, uses
    pairs = list(zip(counts.spoken_tokens, is_own.tolist(), strict=True))[len(BREAKS) :]
    part.spoken_tokens = [*BREAKS, *(spoken if own else _ABSENT for spoken, own in pairs)]
    part.first_places = {n: place for n, place in counts.first_places.items() if is_own[n]}
    return part
