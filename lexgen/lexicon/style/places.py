"""Where the text has each token: after a pause or a word, and before what."""

from itertools import product
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import break_for
from lexgen.lexicon.arrays import Floats
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.frames import Frame
from lexgen.rules.running import BREAKS, OPEN, PAUSE

# Where there is no text: roughly the shares of running text's tokens.
_AT_PAUSE, _BEFORE_UNSETTLED = 0.15, 0.25


class Places(NamedTuple):
    frames: list[Frame]
    counts: Floats  # for each number in the spool, in each frame


def places_of(corpus: CorpusCounts, unwritten_pause: float) -> Places:
    """Speakers also pause where the text does not, in so many of its gaps."""
    transcriber, spoken = corpus.transcriber, corpus.spoken_tokens
    followers = [PAUSE, OPEN, *_unsettled_starts(corpus)]
    kinds = {form[0]: index for index, form in enumerate(followers)}
    as_before = np.array([bool(item.said or item.listed) for item in spoken], np.int64)
    forms = (item.word.form if item.said else break_for(item.token) for item in spoken)
    as_after = np.array([kinds.get(form[:1], 1) for form in forms])
    as_after[:2] = 0, not transcriber.pause
    size = len(spoken) * 2 * len(followers)
    counts = np.zeros(size)
    for numbers in corpus.spool.numbers():  # a batch ends with a line
        cells = numbers.astype(np.int64) * 2 + as_before[np.roll(numbers, 1)]
        cells = cells * len(followers) + as_after[np.roll(numbers, -1)]
        counts += np.bincount(cells, minlength=size)
    if not corpus.spool.length:  # a vocabulary's words, or those of a held-out split
        unsettled = [_BEFORE_UNSETTLED / max(1, len(followers) - 2)] * (len(followers) - 2)
        after = [_AT_PAUSE, 1 - _AT_PAUSE - sum(unsettled), *unsettled]
        counts = np.tile(np.kron([_AT_PAUSE, 1 - _AT_PAUSE], after), len(spoken))
    pausing = np.kron(_pausing(2, unwritten_pause), _pausing(len(followers), unwritten_pause))
    return Places(
        list(product([PAUSE, OPEN], followers)), counts.reshape(len(spoken), -1) @ pausing
    )


def _pausing(size: int, share: float) -> Floats:
    """From each neighbour in the text to each in speech. The first is a pause."""
    changes = np.eye(size) * (1 - share)
    changes[:, 0] += share
    return changes


def _unsettled_starts(corpus: CorpusCounts) -> list[str]:
    """One of the pack's neighbours for each sign, such as wasl, that waits for the word before."""
    phonetizer = corpus.transcriber.phonetizer
    pack = phonetizer.pack
    words = list(filter(pack.alphabet.issuperset, pack.neighbours))
    phonetizer.learn(words)
    forms = [phonetizer.words[word].form for word in reversed(words)]
    starts = {form[0]: form for form in forms if form and form not in BREAKS}
    return [form for start, form in sorted(starts.items()) if start not in pack.phones]
