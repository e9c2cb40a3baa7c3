import multiprocessing
import os
import pickle
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from functools import partial
from pathlib import Path

import pytest
from support import SAMPLE, files_of

import lexgen
from lexgen.lexicon.counting import cluster as clusters
from lexgen.lexicon.counting import counts, jobs, processes

NO_PAGES = ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
IMPATIENT = """
import sys, lexgen.cli, lexgen.lexicon.counting.cluster as cluster
cluster.CLUSTER_TIMEOUT = 3
sys.exit(lexgen.cli.main())
"""


@pytest.fixture
def source(write, monkeypatch):
    monkeypatch.setattr(counts, "BATCH_CHARACTERS", 100)
    lines = SAMPLE.read_text("utf-8").splitlines()
    return write("in.txt", "\n".join(["x قَالَ 21 [noise]", *lines, "ذهب الولد y x ﷺ", *lines]))


@pytest.mark.parametrize(("number", "headwords"), [(2, "vowelled"), (3, "original")])
def test_any_number_of_processes_gives_the_same_bytes(source, tmp_path, number, headwords):
    lexgen.build(source, tmp_path / "one", headwords=headwords)
    lexgen.build(source, tmp_path / "many", headwords=headwords, jobs=number)
    assert files_of(tmp_path / "one") == files_of(tmp_path / "many")
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize("trouble", ["out of turn", "lost"])
def test_a_worker_need_not_answer_in_turn(source, tmp_path, monkeypatch, trouble):
    def encode(job, batches):
        job, batches = pickle.dumps(job), list(batches)
        if trouble == "lost":
            jobs.encode_batch(job, batches[-1])
            return iter([jobs.encode_batch(job, batch) for batch in batches])
        return reversed([jobs.encode_batch(job, batch) for batch in reversed(batches)])

    lexgen.build(source, tmp_path / "one", guess="none")
    monkeypatch.setattr(processes, "processes", lambda job, _: nullcontext(partial(encode, job)))
    lexgen.build(source, tmp_path / "many", guess="none", jobs=2)
    assert files_of(tmp_path / "one") == files_of(tmp_path / "many")


def test_a_killed_worker_is_an_error_and_leaves_the_last_build(source, tmp_path, monkeypatch):
    lexgen.build(SAMPLE, tmp_path / "out")
    before = files_of(tmp_path / "out")
    monkeypatch.setattr(jobs, "load_g2p", lambda _: os.kill(os.getpid(), signal.SIGKILL))
    with pytest.raises(lexgen.LexgenError, match="worker process was killed"):
        lexgen.build(source, tmp_path / "out", jobs=2)
    assert files_of(tmp_path / "out") == before
    assert multiprocessing.active_children() == []


@pytest.mark.skipif(sys.platform != "linux", reason="reads a process's children from /proc")
@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_no_worker_outlives_the_build(tmp_path, stop):
    def family():
        commands = (
            path.read_bytes() for path in Path("/proc").glob("[0-9]*/cmdline") if path.exists()
        )
        return sum(bytes(tmp_path) in command for command in commands)

    command = [sys.executable, "-m", "lexgen", "build", "-", "-j", "2", "-o", tmp_path / "out"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        process.stdin.write(SAMPLE.read_bytes() * 4500)
        assert family() == 3
        process.send_signal(stop)
        process.wait(timeout=60)
    for _ in range(600):
        if not family():
            break
        time.sleep(0.1)
    assert family() == 0


def test_two_builds_into_one_folder_leave_one_whole(write, tmp_path):
    sources = [SAMPLE, write("other.txt", "قَالَ لَهُ")]
    alone = []
    for source in sources:
        lexgen.build(source, tmp_path / "alone")
        alone.append(files_of(tmp_path / "alone"))
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda source: lexgen.build(source, tmp_path / "out"), sources * 2))
    assert files_of(tmp_path / "out") in alone


def test_a_cluster_gives_the_same_bytes(source, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed", reason="needs the extra `cluster`")
    lexgen.build(source, tmp_path / "one")
    settings = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with distributed.LocalCluster(n_workers=2, **settings) as cluster:
        lexgen.build(source, tmp_path / "many", cluster=cluster.scheduler_address)
        assert files_of(tmp_path / "one") == files_of(tmp_path / "many")
        lexgen.build(source, tmp_path / "again", cluster=cluster.scheduler_address)
        assert files_of(tmp_path / "one") == files_of(tmp_path / "again")
        cluster.scale(0)
        cluster.sync(cluster._correct_state)
        monkeypatch.setattr(clusters, "CLUSTER_TIMEOUT", 2)
        with pytest.raises(lexgen.LexgenError, match="has no workers"):
            lexgen.build(source, tmp_path / "many", cluster=cluster.scheduler_address)


def test_a_scheduler_that_does_not_answer(tmp_path, monkeypatch):
    pytest.importorskip("distributed", reason="needs the extra `cluster`")
    monkeypatch.setattr(clusters, "CLUSTER_TIMEOUT", 1)
    with socket.create_server(("127.0.0.1", 0)) as mute:
        address = f"tcp://127.0.0.1:{mute.getsockname()[1]}"
        with pytest.raises(lexgen.LexgenError, match="no scheduler answers"):
            lexgen.build(SAMPLE, tmp_path / "out", cluster=address)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    "address", ["tls://127.0.0.1:1", "ucx://127.0.0.1:1", "tcp://127.0.0.1:port"]
)
def test_an_address_that_dask_cannot_use(tmp_path, monkeypatch, address):
    pytest.importorskip("distributed", reason="needs the extra `cluster`")
    monkeypatch.setattr(clusters, "CLUSTER_TIMEOUT", 1)
    with pytest.raises(lexgen.LexgenError, match="no scheduler answers"):
        lexgen.build(SAMPLE, tmp_path / "out", cluster=address)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL, signal.SIGSTOP])
def test_a_scheduler_that_dies_gives_one_line(tmp_path, stop):
    distributed = pytest.importorskip("distributed", reason="needs the extra `cluster`")
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"tcp://127.0.0.1:{free.getsockname()[1]}"
    dask, quiet = [sys.executable, "-m", "dask"], {"stderr": subprocess.DEVNULL, "cwd": tmp_path}
    scheduler = subprocess.Popen([*dask, "scheduler", "--host", address, *NO_PAGES], **quiet)
    worker = subprocess.Popen([*dask, "worker", address, "--no-nanny", *NO_PAGES], **quiet)
    command = [sys.executable, "-c", IMPATIENT, "build", "-", "--cluster", address, "-o", "out"]
    try:
        with distributed.Client(address, timeout=60) as client:
            client.wait_for_workers(1)
        pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
        with subprocess.Popen(command, cwd=tmp_path, **pipes) as build:
            build.stdin.write(SAMPLE.read_bytes() * 3000)  # it has connected once it has read this
            scheduler.send_signal(stop)
            time.sleep(1)
            _, errors = build.communicate(SAMPLE.read_bytes() * 3000, timeout=100)
    finally:
        for process in scheduler, worker:
            process.kill()
            process.wait()
    assert build.returncode == 1
    assert [line.split(": ")[1] for line in errors.decode().splitlines()] == [address]
    assert not (tmp_path / "out").exists()


def test_a_review_quotes_the_same_place_for_any_number_of_workers(write, tmp_path):
    """A word behind a quotation mark is a token of its own, which workers merge with the other."""
    source = write("in.txt", "«ذهب إلى داره\nذهب إلى عمله\nذهب إلى سوقه")
    for workers in 1, 2:
        lexgen.build(source, tmp_path / str(workers), jobs=workers)
    assert files_of(tmp_path / "1") == files_of(tmp_path / "2")
