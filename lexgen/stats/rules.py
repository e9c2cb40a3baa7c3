"""Which rules fire. Tracing is slow, so only a sample is traced."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from lexgen.g2p.load import G2P
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.model import Lexicon
from lexgen.stats.tables import ranked
from lexgen.text.tokens import Kind

_STRETCHES = 100
_LENGTH = 20  # tokens and breaks in each


class Fired(NamedTuple):
    tokens: int
    counts: dict[str, int]  # of the tokens that each rule changed


def fired(lexicon: Lexicon, g2p: G2P) -> Fired:
    """In stretches at even steps through the corpus."""
    tracer = Transcriber(Phonetizer(g2p.pack, g2p.level, trace=True), g2p.options.pause)
    step = max(_LENGTH, lexicon.spool.length // _STRETCHES)
    # A neighbour on each side gives the stretch its context, and is not counted.
    offsets = sorted({*range(min(step, _LENGTH + 1)), step - 1})
    places = np.add.outer(np.arange(0, lexicon.spool.length, step), offsets).ravel()
    sample, start = [], 0
    for numbers in lexicon.spool.numbers():
        kept = places[(start <= places) & (places < start + len(numbers))]
        sample += [lexicon.spoken_tokens[number] for number in numbers[kept - start].tolist()]
        start += len(numbers)
    for spoken in sample:
        if spoken.said and not g2p.pack.alphabet.issuperset(spoken.token.word):
            tracer.phonetizer.add(spoken.token.word, spoken.word.form)
    forms = tracer.forms([spoken.token for spoken in sample])
    is_inside = (places[: len(sample)] % step < _LENGTH).tolist()
    counts: Counter[str] = Counter()
    total = 0
    for spoken, counted, joins in zip(
        sample, is_inside, tracer.phonetizer.steps(forms), strict=True
    ):
        if counted and spoken.said and spoken.token.kind is Kind.WORD:
            total += 1
            counts.update({taken.rule.name for taken in (*tracer.word(spoken.token).steps, *joins)})
    return Fired(total, ranked(counts))
