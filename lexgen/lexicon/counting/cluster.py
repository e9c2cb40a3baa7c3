"""Workers on a Dask cluster."""

import asyncio
import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from typing import Any

from lexgen.errors import LexgenError, refusal
from lexgen.lexicon.counting.jobs import Job, encode_batch, in_order
from lexgen.lexicon.counting.workers import BatchResult, Pool

CLUSTER_TIMEOUT = 20  # seconds to wait for a scheduler, or for it to have a worker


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
        submit = partial(client.submit, encode_batch, pickle.dumps(job), pure=False)
        yield partial(in_order, submit, result, 2 * sum(client.nthreads().values()))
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
