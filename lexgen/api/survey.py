"""A corpus that is read once, and then counted at any level."""

import marshal
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from typing import IO, cast

from lexgen.api.choices import chosen
from lexgen.api.counting import CorpusOptions, counted, open_g2p
from lexgen.api.options import load_g2p
from lexgen.corpus.sources import Corpus
from lexgen.corpus.utterance import Utterance
from lexgen.errors import LexgenError, refusal
from lexgen.files.paths import StrPath
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.stats.tables import Tables

_BATCH = 1000


class CorpusStats(ExitStack):
    """Its temporary files last as long as its `with`."""

    def __init__(
        self,
        sources: StrPath | Iterable[StrPath],
        options: CorpusOptions,
        *,
        extend: Iterable[str],
        progress: Callable[[int], object] | None,
        whole_tokens: bool = False,
    ) -> None:
        super().__init__()
        extensions = {chosen("extend", name) for name in _names(extend)}
        if "alphabet" not in options:  # so that the totals are those of a default build
            options = {"diphthongs": "merged", **options}
        self.opened = open_g2p(sources, options, progress=progress, whole_pack=True)
        transcriber, self.notation, settings = self.opened.g2p
        self.pack = transcriber.phonetizer.pack
        self.level = str(settings["level"])
        self.tables = Tables(
            self.counts, self.pack, self.notation, self.level, transcriber.pause, extensions
        )
        self._whole_tokens = whole_tokens
        self._counts: dict[str, CorpusCounts] = {}
        self._copy: IO[bytes] | None = None
        self._sizes: list[int] = []

    @property
    def notes(self) -> tuple[str, ...]:
        return (*self.opened.notes, *self.opened.corpus.notes)

    def checked(self, option: str, tables: Iterable[str], choices: Iterable[str]) -> list[str]:
        """The names of tables, each once."""
        if not (tables := list(dict.fromkeys(_names(tables)))):
            raise LexgenError(f"{option} cannot be empty; choose from {', '.join(choices)}")
        for table in tables:
            if table not in choices:
                raise LexgenError(f"{option} cannot be {table!r}; choose from {', '.join(choices)}")
            if not self.tables.has(table):
                raise refusal(self.pack.name, None, f"the pack has no {table}", "leave them out")
        return tables

    def counts(self, level: str) -> CorpusCounts:
        if level not in self._counts:
            opened = self.opened._replace(corpus=cast(Corpus, self.utterances()))
            if level != self.level:
                options = opened.options.copy()
                options["level"] = level
                opened = opened._replace(g2p=load_g2p(options, whole_pack=True), options=options)
            counts = counted(opened, whole_tokens=self._whole_tokens)
            self._counts[level] = self.enter_context(counts)
        return self._counts[level]

    def utterances(self) -> Iterator[Utterance]:
        """Standard input and pipes can be read only once, so the first reading keeps a copy."""
        if self._copy is not None:
            self._copy.seek(0)
            for size in self._sizes:
                yield from map(Utterance._make, marshal.loads(self._copy.read(size)))
            return
        self._copy = self._file()
        batch = []
        for utterance in self.opened.corpus:
            batch.append(tuple(utterance))
            if len(batch) == _BATCH:
                self._sizes.append(self._copy.write(marshal.dumps(batch)))
                batch = []
            yield utterance
        self._sizes.append(self._copy.write(marshal.dumps(batch)))

    def _file(self) -> IO[bytes]:
        return self.enter_context(tempfile.TemporaryFile())


def _names(given: Iterable[str]) -> Iterable[str]:
    return given.split(",") if isinstance(given, str) else given
