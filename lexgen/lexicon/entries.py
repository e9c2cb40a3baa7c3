"""The entries of a dictionary as they are gathered: a column for each thing known of them."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np

from lexgen.lexicon.arrays import Floats, Integers, Numbering
from lexgen.lexicon.dictionary import PhoneMap, UserDictionary
from lexgen.phonology.notation import Notation

# Where two spellings share an entry, the surer source names it.
SOURCES = ("guess", "rule", "exception", "dictionary")
_SURENESS = {source: sureness for sureness, source in enumerate(SOURCES)}


def surenesses(sources: Iterable[str]) -> Integers:
    return np.fromiter(map(_SURENESS.__getitem__, sources), np.int64)


def keys_of(words: Integers, pronunciations: Integers) -> Integers:
    return words << 32 | pronunciations


def parts_of(keys: Integers) -> tuple[Integers, Integers]:
    return keys >> 32, keys & 0xFFFFFFFF


class Naming:
    """From codes to numbered pronunciations, in the dictionary's phones: ours or the user's."""

    def __init__(self, notation: Notation, phone_map: PhoneMap, known: Numbering[str]) -> None:
        self.notation = notation
        self._map = phone_map
        self._known = known
        self._codes: Numbering[str] = Numbering()
        self._numbers = np.zeros(0, np.int64)

    def numbers(self, codes: Iterable[str]) -> Integers:
        indexes = self._codes.numbers(codes)
        spelt = self.notation.spelt(self._codes.met[len(self._numbers) :])
        new = self._known.numbers(map(self._mapped, spelt) if self._map else spelt)
        self._numbers = np.append(self._numbers, new)
        return self._numbers[indexes]

    def _mapped(self, ours: str) -> str:
        theirs = (self._map.get(name, (name,)) for name in ours.split())
        return " ".join(chain.from_iterable(theirs)) or ours


class Entries:
    """An entry's key holds the numbers of its word and of its pronunciation."""

    def __init__(self, dictionary: UserDictionary | None) -> None:
        listed = dictionary.words if dictionary else {}
        self.words = Numbering(listed)
        self.listed = len(listed)  # the first words are the user's
        self.pronunciations: Numbering[str] = Numbering()  # phones, parted by spaces
        self.keys = self.sources = np.zeros(0, np.int64)  # sorted by key
        # Added to the counts; less than Kaldi's 1 for a guess's unlikely readings.
        self.priors = np.zeros(0)
        # The probability of each of the user's entries, in their order.
        self.given = {
            self.key(word, line.phones): line.numbers[0] if line.numbers else 1.0
            for word, lines in listed.items()
            for line in lines
        }
        self.add(np.fromiter(self.given, np.int64), np.full(len(self.given), len(SOURCES) - 1))

    def key(self, word: str, phones: Sequence[str]) -> int:
        return self.words[word] << 32 | self.pronunciations[" ".join(phones)]

    def add(self, keys: Integers, sources: Integers, priors: Floats | None = None) -> None:
        """`sources` are `surenesses`."""
        sources = np.append(self.sources, sources)
        priors = np.append(self.priors, np.ones(len(keys)) if priors is None else priors)
        self.keys, rows = np.unique(np.append(self.keys, keys), return_inverse=True)
        self.sources, self.priors = np.zeros(len(self.keys), np.int64), np.zeros(len(self.keys))
        np.maximum.at(self.sources, rows, sources)
        np.maximum.at(self.priors, rows, priors)

    def rows(self, keys: Integers) -> Integers:
        """Where each stands in the columns, or -1."""
        places = np.searchsorted(self.keys, keys) % len(self.keys)
        return np.where(self.keys[places] == keys, places, -1)
