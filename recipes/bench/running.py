"""What one program costs, measured in a process of its own."""

import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lexgen.errors import LexgenError

HERE = Path(__file__).resolve().parent
Command = Sequence[str | Path]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float  # user and system
    peak: int  # bytes, of the largest process
    sample: int = 0  # the tokens that were run, if the seconds are scaled from them


def medians(runs: Mapping[str, Callable[[], Cost]], repeat: int) -> dict[str, Cost]:
    """Each one's run of median CPU time. They take turns, so that a slow spell falls on all."""
    rounds = [{name: run() for name, run in runs.items()} for _ in range(repeat)]
    return {name: sorted(costs[name] for costs in rounds)[repeat // 2] for name in runs}


def scaled(start: Cost, first: int, sample: Cost, sampled: int, whole: int) -> Cost:
    """The line through the costs of `first` and `sampled` tokens, so start-up is counted once."""
    each = max(sample.seconds - start.seconds, 0) / (sampled - first)
    return Cost(sample.seconds + each * (whole - sampled), sample.peak, sampled)


def measure(
    command: Command, source: Path = Path(os.devnull), packages: Path | None = None
) -> Cost:
    """`source` is standard input. The working and cache folders are new, so nothing carries.

    Python looks in `packages` first.
    """
    path = {"PYTHONPATH": str(packages)} if packages else {}
    with tempfile.TemporaryDirectory(prefix="lexgen-bench-") as folder:
        meter = [sys.executable, "-I", "-S", HERE / "meter.py", source.absolute(), "stdout"]
        done = subprocess.run(
            list(map(str, [*meter, *command])),
            cwd=folder,
            env={**os.environ, **path, "XDG_CACHE_HOME": folder, "PYTHONUTF8": "1"},
            capture_output=True,
            text=True,
            errors="replace",
        )
        status, seconds, peak = done.stdout.split() or ("1", "", "")
        if int(status):
            raise LexgenError(f"{shlex.join(map(str, command))} failed:\n{done.stderr[-2000:]}")
    return Cost(float(seconds), int(peak))
