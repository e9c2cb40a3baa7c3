"""Verify one dictionary's files, and train monophones of eight Gaussians on them."""

import re
import shutil
from pathlib import Path

from lexgen.errors import LexgenError
from recipes.steps import read_lines, run_step

from .sphinxtrain import configure, run_script, verify

_GAUSSIANS = 8  # sphinx_train.cfg's own number


def train(folder: Path, data: Path) -> None:
    """Train on `folder`/etc, and leave the result in `folder`/model."""
    project, model = folder / "sphinxtrain", folder / "model"
    for old in (project, model):
        shutil.rmtree(old, ignore_errors=True)
    settings = configure(project, folder / "etc", data / "feat")
    if complaints := verify(settings):
        raise LexgenError(f"the verifier says: {complaints[0]}; see {project / 'verify.log'}")
    print(f"{folder.name}: SphinxTrain's verifier has no complaint", flush=True)

    status = run_script("20.ci_hmm/slave_convg.pl", settings, project / "train.log")
    logs = project / "logdir/20.ci_hmm"
    passes = sorted(logs.glob(f"*.{_GAUSSIANS}.*.norm.log"), key=_iteration)
    if status or not passes or b"TRAINING COMPLETE" not in passes[-1].read_bytes():
        raise LexgenError(f"training did not complete; see {project / 'train.log'} and {logs}")
    # A recording that cannot be aligned with its transcript is left out with only a log line.
    last = logs / f"lexgen.{_GAUSSIANS}.{_iteration(passes[-1])}-1.bw.log"
    ignored = len(re.findall(rb"(?m)ERROR.* ignored$", last.read_bytes()))
    total = len(read_lines(folder / "etc/lexgen.fileids"))
    print(f"{folder.name}: training completed, on {total - ignored:,} of {total:,} recordings")
    (project / "model_parameters/lexgen.ci_cont").rename(model)


def _iteration(log: Path) -> int:
    return int(log.name.split(".")[2])


if __name__ == "__main__":
    run_step(train, folder=Path, data=Path)
