"""How a build turns counts into a lexicon, for each part of its text and of its vocabulary."""

from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from lexgen.files.paths import StrPath
from lexgen.g2p.counterparts import counterpart, with_optional_rules
from lexgen.g2p.load import G2P, load_g2p
from lexgen.g2p.phone_map import UserPhones
from lexgen.g2p.ways import other_ways
from lexgen.lexicon.builder import LexiconBuilder
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.options import LexiconOptions


class Maker(NamedTuple):
    g2p: G2P
    shape: LexiconOptions
    phones: UserPhones
    merge: Sequence[StrPath]
    scratch: Path | None = None  # for temporary files

    def lexicon(self, counts: CorpusCounts, is_counted: bool = True) -> Lexicon:
        g2p = self.g2p
        builder = LexiconBuilder(counts, g2p.notation, self.shape, self.phones)
        if not is_counted:
            counts.uses = np.zeros_like(counts.uses)
        merged = (counterpart(g2p, pack) for pack in self.merge)
        builder.add_variants(chain(merged, with_optional_rules(g2p)))
        builder.add_ways(other_ways(g2p))
        return builder.ranked()

    def shaped(self, **changes: Any) -> "Maker":
        return self._replace(shape=self.shape._replace(**changes))

    def afresh(self) -> "Maker":
        """One that remembers no word, unless a file of the user's is a pipe that has been read."""
        own = self.g2p.options
        files = (
            own.corrections,
            own.abbreviations,
            own.tags,
            own.dictionary,
            *(own.learn_from or ()),
        )
        if any(name == "-" or Path(name).is_fifo() for name in filter(None, files)):
            return self
        return self._replace(g2p=load_g2p(own))
