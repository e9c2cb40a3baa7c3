"""The entries that the same text needs when it is recited in another way."""

import numpy as np

from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import break_for
from lexgen.lexicon.arrays import Integers, Numbering, among, paired, unpaired
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.joining import JoiningStage
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.entries import Entries
from lexgen.lexicon.frames import frames, variants_of
from lexgen.lexicon.observed import ObservedForms
from lexgen.lexicon.pronunciations import Naming
from lexgen.rules.running import GAP, PAUSE


class WayAdder:
    def __init__(
        self, counts: CorpusCounts, observed: ObservedForms, words: Integers, entries: Entries
    ) -> None:
        """`words` are the headwords of the observed forms. The user's own get no variants."""
        self._counts, self._entries = counts, entries
        is_open = observed.is_one_word & ~observed.is_guessed & (words >= entries.listed)
        # For each number in the spool; a headword of -1 gets no entry.
        self._words, self._sources = np.full((2, len(counts.spoken_tokens)), -1)
        self._words[observed.numbers] = np.where(is_open, words, -1)[observed.rows]
        self._sources[observed.numbers] = observed.sources[observed.rows]
        self._written = [item.token.word if item.said else "" for item in counts.spoken_tokens]

    def add(self, other: Phonetizer, naming: Naming, kind: str) -> None:
        """Each word beside its neighbours in the text, and in the places that `kind` asks for."""
        codes: Numbering[str] = Numbering()
        forms = codes.numbers(self._forms(other))
        stages = [JoiningStage(running.stage, codes) for running in other.joining]
        found = np.zeros(0, np.int64)
        for numbers in self._counts.spool.numbers():
            said = forms[numbers]
            for stage in stages:
                said = stage.run(said)
            found = np.unique(np.append(found, paired(numbers.astype(np.int64), said)))
        tokens, said = unpaired(found)
        is_kept = (self._words[tokens] >= 0) & ~among(said, other.faulty(codes.met))
        self._add(tokens[is_kept], naming.of_numbered(codes, said[is_kept]))

        # One token for each form of each headword. Every neighbour in every way would take hours.
        _, tokens = np.unique(paired(self._words + 1, forms), return_index=True)
        tokens = tokens[self._words[tokens] >= 0]
        places = frames(other, "usual" if kind == "all" else kind)
        variants = variants_of(other, codes.named(forms[tokens]), places, naming)
        self._add(tokens[variants.forms], variants.said)

    def _add(self, tokens: Integers, pronunciations: Integers) -> None:
        self._entries.add(paired(self._words[tokens], pronunciations), self._sources[tokens])

    def _forms(self, other: Phonetizer) -> list[str]:
        """That of each number in the spool, or its break."""
        other.learn(filter(None, self._written))
        pairs = zip(self._written, self._counts.spoken_tokens, strict=True)
        forms = [other.words[word].form if word else break_for(item.token) for word, item in pairs]
        forms[: END + 1] = PAUSE, PAUSE if self._counts.transcriber.pause else GAP
        return forms
