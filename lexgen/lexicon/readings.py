"""The forms of the readings that a guesser gives bare words."""

from collections.abc import Sequence
from itertools import chain, compress, count, repeat
from operator import contains
from typing import NamedTuple

import numpy as np

from lexgen.g2p.guessing import Guessing
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.arrays import Floats, Integers
from lexgen.rules.running import GAP

_MOST_READINGS = 12


class GuessedForms(NamedTuple):
    """A row for each likely reading that the pack can read. A word's stand together."""

    owners: Integers  # as indexes of the words
    forms: list[str]
    shares: Floats


def readings_of(
    guessing: Guessing, phonetizer: Phonetizer, typed: Sequence[str], kind: str
) -> GuessedForms:
    """`kind` is that of `--variants`."""
    most = {"seen": 0, "all": None}.get(kind, _MOST_READINGS)
    found = [guessing.readings(word)[:most] for word in typed]
    texts, shares = zip(*chain.from_iterable(found), strict=True) if any(found) else ((), ())
    forms = _forms(phonetizer, list(texts))
    is_read = np.fromiter(map(GAP.__ne__, forms), bool, len(forms))
    owners = np.repeat(np.arange(len(typed)), list(map(len, found)))
    return GuessedForms(owners[is_read], list(compress(forms, is_read)), np.array(shares)[is_read])


def _forms(phonetizer: Phonetizer, texts: list[str]) -> list[str]:
    """A space parts the words of a glued token, and their forms."""
    glued = {n: texts[n].split() for n in compress(count(), map(contains, texts, repeat(" ")))}
    for index, words in glued.items():
        texts[index] = words[0]
    forms = phonetizer.forms(texts)
    others = iter(phonetizer.forms([word for words in glued.values() for word in words[1:]]))
    for index, words in glued.items():
        own = [forms[index], *[next(others) for _ in words[1:]]]
        forms[index] = GAP if GAP in own else " ".join(own)
    return forms
