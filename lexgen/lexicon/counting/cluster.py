"""Workers on a Dask cluster."""

import asyncio
import pickle
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from typing import Any

from lexgen.errors import LexgenError, refusal
from lexgen.extras import install_command
from lexgen.lexicon.counting.jobs import Job, encode_batch, in_order
from lexgen.lexicon.counting.workers import BatchResult, Pool

CLUSTER_TIMEOUT = 20  # seconds to wait for a scheduler, or for it to have a worker


@contextmanager
def cluster(job: Job, address: str) -> Iterator[Pool]:
    client = _connect(address)

    def submit(lines: list[str]) -> Any:
        with _losing_work(address):
            return client.submit(encode_batch, pickle.dumps(job), lines, pure=False)

    def result(future: Any) -> BatchResult:
        with _losing_work(address):
            while True:
                with suppress(TimeoutError):
                    done: BatchResult = _ask(client, future._result)
                    return done
                _count_threads(client, address)

    try:
        yield partial(in_order, submit, result, 2 * _count_threads(client, address))
    finally:
        with suppress(Exception, asyncio.CancelledError):  # the scheduler may be gone
            client.close(timeout=CLUSTER_TIMEOUT)


def _connect(address: str) -> Any:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise LexgenError(f"--cluster needs Dask; run `{install_command('cluster')}`") from None
    try:
        # A client waits for ever for a server that takes its call and then says nothing.
        asyncio.run(asyncio.wait_for(_greet(distributed, address), CLUSTER_TIMEOUT))
        return distributed.Client(address, timeout=CLUSTER_TIMEOUT, set_as_default=False)
    except Exception as error:  # each protocol has its own
        detail = "" if isinstance(error, OSError) else f" ({str(error)[:200]})"
        remedy = "start `dask scheduler`, and give the address that it prints"
        raise refusal(address, None, f"no scheduler answers{detail}", remedy) from None


async def _greet(distributed: Any, address: str) -> None:
    settings = distributed.Security().get_connection_args("client")
    connection = await distributed.comm.connect(address, timeout=CLUSTER_TIMEOUT, **settings)
    await connection.close()


def _ask(client: Any, question: Any, *arguments: object) -> Any:
    """Dask's own calls wait for ever for a scheduler that has stopped answering."""
    return client.sync(question, *arguments, callback_timeout=CLUSTER_TIMEOUT)


def _count_threads(client: Any, address: str) -> int:
    """Those of all workers, once there is one."""
    try:
        _ask(client, client._wait_for_workers, 1)
        return int(sum(_ask(client, client.scheduler.ncores).values()))
    except (Exception, asyncio.CancelledError):
        cause = "the scheduler has no workers, or no longer answers"
        raise refusal(address, None, cause, f"start `dask worker {address}`") from None


@contextmanager
def _losing_work(address: str) -> Iterator[None]:
    """What Dask raises as a scheduler dies depends on the moment, so all of it is caught."""
    try:
        yield
    except LexgenError:
        raise
    except (Exception, asyncio.CancelledError) as error:
        cause = f"the cluster lost the work ({type(error).__name__})"
        raise refusal(address, None, cause, "see its logs, and run again") from None
