"""A corpus that is read once, and then counted at any level."""

import marshal
import tempfile
from collections.abc import Iterable, Iterator, Set
from contextlib import ExitStack
from functools import cached_property
from typing import IO

from lexgen.choices import listed_names
from lexgen.corpus.corpus import Corpus
from lexgen.corpus.utterance import Utterance
from lexgen.errors import LexgenError, refusal
from lexgen.g2p.choice import g2p_for
from lexgen.g2p.options import G2POptions
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.lexicon.counting.count import CountOptions, count
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.rejoining import SpokenCorpus, rejoined
from lexgen.stats.tables import Tables

_BATCH = 1000


class CorpusStats(ExitStack):
    """Its temporary files last as long as its `with`."""

    def __init__(
        self, corpus: Corpus, options: G2POptions, extend: Set[str], whole_tokens: bool = False
    ) -> None:
        super().__init__()
        # So that the totals are those of a default build.
        if options.alphabet is None and options.diphthongs is None:
            options = options._replace(diphthongs="merged")
        self.corpus = corpus
        self.g2p = g2p = g2p_for(corpus, options, whole_pack=True)
        self.tables = Tables(
            self._at_level, g2p.pack, g2p.notation, g2p.level, options.pause, extend
        )
        self._options = CountOptions(whole_tokens)
        self._levels: dict[str, SpokenCorpus] = {}
        self._copy: IO[bytes] | None = None
        self._sizes: list[int] = []

    def checked(self, option: str, tables: Iterable[str], choices: Iterable[str]) -> list[str]:
        """The names of tables, each once."""
        if not (tables := list(dict.fromkeys(listed_names(tables)))):
            raise LexgenError(f"{option} cannot be empty; choose from {', '.join(choices)}")
        for table in tables:
            if table not in choices:
                raise LexgenError(f"{option} cannot be {table!r}; choose from {', '.join(choices)}")
            if not self.tables.has(table):
                raise refusal(
                    self.g2p.pack.name, None, f"the pack has no {table}", "leave them out"
                )
        return tables

    @cached_property
    def counts(self) -> CorpusCounts:
        return self.enter_context(count(self.utterances(), self.g2p, self._options))

    def utterances(self) -> Iterator[Utterance]:
        """Standard input and pipes can be read only once, so the first reading keeps a copy."""
        if self._copy is not None:
            self._copy.seek(0)
            for size in self._sizes:
                yield from map(Utterance._make, marshal.loads(self._copy.read(size)))
            return
        self._copy = self._file()
        batch = []
        for utterance in self.corpus.utterances(self.g2p.language):
            batch.append(tuple(utterance))
            if len(batch) == _BATCH:
                self._sizes.append(self._copy.write(marshal.dumps(batch)))
                batch = []
            yield utterance
        self._sizes.append(self._copy.write(marshal.dumps(batch)))

    def _at_level(self, level: str) -> SpokenCorpus:
        counts, g2p = self.counts, self.g2p
        if level == g2p.level:
            return SpokenCorpus(counts.spoken_tokens, counts.spool)
        if level not in self._levels:
            phonetizer = Phonetizer(g2p.pack, level, stress=g2p.options.stress)
            self._levels[level] = rejoined(counts, phonetizer)
        return self._levels[level]

    def _file(self) -> IO[bytes]:
        return self.enter_context(tempfile.TemporaryFile())
