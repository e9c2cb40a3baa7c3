"""The entries of a dictionary as they are gathered: a column for each thing known of them."""

from collections.abc import Iterable

import numpy as np

from lexgen.g2p.dictionary import UserDictionary
from lexgen.lexicon.arrays import Floats, Integers, Numbering, paired
from lexgen.lexicon.model import DICTIONARY
from lexgen.lexicon.pronunciations import Pronunciations

FAINT = 1e-4  # the least prior


class Entries:
    """An entry's key is the number of its word, `paired` with that of its pronunciation."""

    def __init__(self, dictionary: UserDictionary | None) -> None:
        listed = dictionary.words if dictionary else {}
        self.words = Numbering(listed)
        self.listed = len(listed)  # the first words are the user's
        self.pronunciations = Pronunciations()
        self.keys = self.sources = np.zeros(0, np.int64)  # sorted by key
        # Added to the counts; less than Kaldi's 1 for a guess's unlikely readings.
        self.priors = np.zeros(0)
        # The probability of each of the user's entries, in their order.
        self.given = {
            self.key(word, line.phones): line.numbers[0] if line.numbers else 1.0
            for word, lines in listed.items()
            for line in lines
        }
        self.add(np.fromiter(self.given, np.int64), DICTIONARY)

    def key(self, word: str, phones: Iterable[str]) -> int:
        known = self.pronunciations
        return paired(self.words[word], known.numbering[known.packed(phones)])

    def add(self, keys: Integers, sources: Integers | int, priors: Floats | float = 1.0) -> None:
        """An entry that is there already keeps the greater source and prior."""
        sources = np.append(self.sources, np.broadcast_to(sources, len(keys)))
        priors = np.append(self.priors, np.broadcast_to(priors, len(keys)))
        self.keys, rows = np.unique(np.append(self.keys, keys), return_inverse=True)
        self.sources, self.priors = np.zeros(len(self.keys), np.int64), np.zeros(len(self.keys))
        np.maximum.at(self.sources, rows, sources)
        np.maximum.at(self.priors, rows, priors)

    def rows(self, keys: Integers) -> Integers:
        """Where each stands in the columns, or -1."""
        places = np.searchsorted(self.keys, keys) % len(self.keys)
        return np.where(self.keys[places] == keys, places, -1)
