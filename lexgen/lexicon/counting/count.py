"""Counting a corpus, here or with workers."""

import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import NamedTuple

from lexgen.corpus.utterance import Utterance
from lexgen.g2p.load import G2P
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import Spool
from lexgen.lexicon.counting.workers import Pool


class CountOptions(NamedTuple):
    whole_tokens: bool = False  # the words of a number or a ligature count as one
    jobs: int = 1
    cluster: str | None = None


@contextmanager
def count(
    utterances: Iterable[Utterance], g2p: G2P, options: CountOptions, scratch: Path | None = None
) -> Iterator[CorpusCounts]:
    """The counts of the whole corpus, whose spool lasts as long as the block."""
    with tempfile.TemporaryFile(dir=scratch) as file:
        counts = CorpusCounts(g2p.transcriber, Spool(file), options.whole_tokens)
        with _pool(g2p, options) as pool:
            counts.count(utterances, pool)
        yield counts


def _pool(g2p: G2P, options: CountOptions) -> AbstractContextManager[Pool | None]:
    if options.jobs == 1 and options.cluster is None:
        return nullcontext()
    from lexgen.lexicon.counting import cluster, jobs, processes

    job = jobs.Job(g2p.options, options.whole_tokens, g2p.fingerprint, os.urandom(16))
    if options.cluster is None:
        return processes.processes(job, options.jobs)
    return cluster.cluster(job, options.cluster)
