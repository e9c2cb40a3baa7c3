"""How much of each split the training text has not shown."""

from collections.abc import Mapping

import numpy as np

from lexgen.lexicon.counting.spool import END, Spool
from lexgen.lexicon.model import FILLER, Lexicon
from lexgen.lexicon.parts import uses_in


def split_figures(lexicon: Lexicon, splits: Mapping[str, Spool]) -> dict[str, dict[str, int]]:
    """Words are headwords. Tags and rejected tokens are not among them."""
    columns, size = lexicon.columns, len(lexicon.headwords)
    is_unseen = np.bincount(columns.words, lexicon.counts, size) == 0
    rows, figures = lexicon.said[END + 1 :], {}
    for name, spool in splits.items():
        uses = uses_in(spool, len(lexicon.said))[END + 1 :] * (columns.sources[rows] != FILLER)
        words = np.bincount(columns.words[rows], uses, size).astype(np.int64)
        figures[name] = {
            "utterances": spool.utterances,
            "tokens": int(words.sum()),
            "words": int(np.count_nonzero(words)),
            "unseen_tokens": int(words[is_unseen].sum()),
            "unseen_words": int(np.count_nonzero(words[is_unseen])),
        }
    return figures
