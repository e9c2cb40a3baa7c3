"""A corpus that has been counted, as it is said at another level. Its text is not read again."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Rows
from lexgen.lexicon.counting.corpus_encoder import CorpusEncoder, SpokenToken
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import Spool


class SpokenCorpus(NamedTuple):
    spoken_tokens: Sequence[SpokenToken]  # what each number in the spool stands for
    spool: Spool


def rejoined(counts: CorpusCounts, phonetizer: Phonetizer) -> SpokenCorpus:
    """The counts were made without workers, and the phonetizer is of the same pack."""
    encoder = CorpusEncoder(counts.transcriber, counts.whole_tokens, phonetizer)
    tokens = [counts.parts.get(s.token) or (s.token,) for s in counts.spoken_tokens]
    rows = Rows()
    rows.extend(tokens, encoder.tokens)
    spool = counts.spool.rewritten(lambda old: encoder.join(rows.joined(old.astype(np.int64))))
    return SpokenCorpus(encoder.spoken_tokens, spool)
