"""Workers in other processes of this machine."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from multiprocessing.connection import wait

from lexgen.errors import LexgenError
from lexgen.lexicon.counting.jobs import Job, encode_batch, in_order
from lexgen.lexicon.counting.workers import Pool


@contextmanager
def processes(job: Job, count: int) -> Iterator[Pool]:
    # A forked worker needs no `if __name__ == "__main__"` in the caller's script.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(count, context, initializer=_follow_parent)
    try:
        submit = partial(pool.submit, partial(encode_batch, pickle.dumps(job)))
        yield partial(in_order, submit, lambda future: future.result(), 2 * count)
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
