"""Encoding batches in other processes: on this machine, or on a Dask cluster."""

import asyncio
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from multiprocessing.connection import wait
from typing import Any, NamedTuple

from lexgen.api.options import SpeechOptions, load_g2p
from lexgen.errors import LexgenError, refusal
from lexgen.lexicon.counting.corpus_encoder import CorpusEncoder
from lexgen.lexicon.counting.workers import BatchResult, Pool, Worker
from lexgen.version import VERSION

CLUSTER_TIMEOUT = 20  # seconds to wait for a scheduler, or for it to have a worker

_state = threading.local()


class Job(NamedTuple):
    """All that a worker needs to encode as this process would."""

    options: SpeechOptions
    whole_tokens: bool
    fingerprint: str
    build: bytes  # a cluster's workers outlive a build, and must name everything to the next
    version: str = VERSION


def _encode(job: bytes, lines: list[str]) -> BatchResult:
    if getattr(_state, "job", None) != job:
        options, whole_tokens, fingerprint, _, version = pickle.loads(job)
        g2p = load_g2p(options)
        if (g2p.fingerprint, VERSION) != (fingerprint, version):
            cause = "a worker has another lexgen, or other files under the same names"
            raise LexgenError(f"{cause}; give every worker the same version, pack and files")
        _state.worker, _state.job = Worker(CorpusEncoder(g2p.transcriber, whole_tokens)), job
    worker: Worker = _state.worker
    return worker.encode(lines)


def _in_order(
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


@contextmanager
def processes(job: Job, count: int) -> Iterator[Pool]:
    # A forked worker needs no `if __name__ == "__main__"` in the caller's script.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(count, context, initializer=_follow_parent)
    try:
        submit = partial(pool.submit, partial(_encode, pickle.dumps(job)))
        yield partial(_in_order, submit, lambda future: future.result(), 2 * count)
    except BrokenExecutor:
        cause = "a worker process was killed, perhaps for want of memory"
        raise LexgenError(f"{cause}; run again with a smaller -j") from None
    finally:
        ours = set(multiprocessing.active_children()) - others
        for process in ours:
            process.kill()
        # A worker that dies in the middle of a message would leave the pool waiting for the rest.
        if results := getattr(pool, "_result_queue", None):
            results._writer.close()
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    parent = multiprocessing.parent_process()
    assert parent

    def leave() -> None:
        wait([parent.sentinel])
        os._exit(1)

    threading.Thread(target=leave, daemon=True).start()


@contextmanager
def cluster(job: Job, address: str) -> Iterator[Pool]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise LexgenError("--cluster needs Dask; run `pip install 'lexgen[cluster]'`") from None
    try:
        # A client waits for ever for a server that takes its call and then says nothing.
        asyncio.run(asyncio.wait_for(_greet(distributed, address), CLUSTER_TIMEOUT))
        client = distributed.Client(address, timeout=CLUSTER_TIMEOUT, set_as_default=False)
    except (OSError, ValueError):
        raise refusal(address, None, "no scheduler answers", "start `dask scheduler`") from None

    def result(future: Any) -> BatchResult:
        while True:
            try:
                done: BatchResult = future.result(timeout=CLUSTER_TIMEOUT)
                return done
            except TimeoutError:
                _await_worker(client, address)

    try:
        _await_worker(client, address)
        submit = partial(client.submit, _encode, pickle.dumps(job), pure=False)
        yield partial(_in_order, submit, result, 2 * sum(client.nthreads().values()))
    except (distributed.KilledWorker, distributed.CancelledError, ConnectionError) as error:
        cause = f"the cluster lost the work ({type(error).__name__})"
        raise refusal(address, None, cause, "see its logs, and run again") from None
    finally:
        client.close(timeout=CLUSTER_TIMEOUT)


async def _greet(distributed: Any, address: str) -> None:
    settings = distributed.Security().get_connection_args("client")
    connection = await distributed.comm.connect(address, timeout=CLUSTER_TIMEOUT, **settings)
    await connection.close()


def _await_worker(client: Any, address: str) -> None:
    try:
        client.sync(client._wait_for_workers, 1, callback_timeout=CLUSTER_TIMEOUT)
    except (OSError, TimeoutError):
        cause = "the scheduler has no workers, or no longer answers"
        raise refusal(address, None, cause, f"start `dask worker {address}`") from None
