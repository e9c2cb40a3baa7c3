"""What is sent to a worker, wherever it runs."""

import pickle
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from lexgen.errors import LexgenError
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.lexicon.counting.corpus_encoder import CorpusEncoder
from lexgen.lexicon.counting.workers import BatchResult, Worker
from lexgen.version import VERSION

_state = threading.local()


class Job(NamedTuple):
    """All that a worker needs to encode as this process would."""

    options: G2POptions
    whole_tokens: bool
    fingerprint: str
    build: bytes  # a cluster's workers outlive a build, and must name everything to the next
    version: str = VERSION


def encode_batch(job: bytes, lines: list[str]) -> BatchResult:
    if getattr(_state, "job", None) != job:
        options, whole_tokens, fingerprint, _, version = pickle.loads(job)
        g2p = load_g2p(options)
        if (g2p.fingerprint, VERSION) != (fingerprint, version):
            cause = "a worker has another lexgen, or other files under the same names"
            raise LexgenError(f"{cause}; give every worker the same version, pack and files")
        _state.worker, _state.job = Worker(CorpusEncoder(g2p.transcriber, whole_tokens)), job
    worker: Worker = _state.worker
    return worker.encode(lines)


def in_order(
    submit: Callable[[list[str]], Any],
    result: Callable[[Any], BatchResult],
    ahead: int,
    batches: Iterable[list[str]],
) -> Iterator[BatchResult]:
    """Only a few batches are out at once, which keeps memory flat."""
    futures: deque[Any] = deque()
    for batch in batches:
        futures.append(submit(batch))
        if len(futures) > ahead:
            yield result(futures.popleft())
    while futures:
        yield result(futures.popleft())
