"""The model's weights: one array, in which a feature's place is its hash."""

import zipfile
import zlib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgen.errors import refusal
from lexgen.loader.folders import SHIPPED, Folder
from lexgen.loader.morphology import WEIGHTS

Floats = NDArray[np.float32]
Hashes = NDArray[np.uint32]
Places = NDArray[np.intp]

FILE, FORMAT = WEIGHTS, 1
_BITS = 22
SIZE = 1 << _BITS
# The factors: of a log weight in the word lists, of a reading's log probability on its own, and of
# the log factor that context.tsv gives two readings.
OF_LISTS, OF_WORD, OF_RULES = range(FACTORS := 3)
_STEP = 1 / 32
_MIXER = np.uint32(0x9E3779B1)


class Weights(NamedTuple):
    steps: NDArray[np.int8] | Floats  # of each feature; they are fractions only in training
    step: float
    factors: Floats

    def total(self, features: Iterable[Hashes]) -> Floats:
        """The sum of the features' weights, in their shape."""
        table: NDArray[Any] = self.steps
        each = (table.take(own) for own in features)
        found = next(each).astype(np.result_type(table, np.int16))
        for steps in each:
            found += steps
        total: Floats = found * np.float32(self.step)
        return total


def hashed(text: str) -> int:
    return zlib.crc32(text.encode())


def hashes(texts: Iterable[str]) -> Hashes:
    return np.fromiter(map(zlib.crc32, map(str.encode, texts)), np.uint32)


def mixed(number: int, first: Hashes) -> Hashes:
    """Half of a feature that pairs two hashes. Each kind of feature has its own `number`."""
    found: Hashes = (first + np.uint32(number)) * _MIXER
    found ^= found >> 15
    return found


def places(half: Hashes, second: Hashes) -> Hashes:
    """Of the features whose first half is `mixed`."""
    found = half ^ second
    found *= _MIXER
    found >>= 32 - _BITS
    return found


def load_weights(lineage: Sequence[Folder]) -> Weights:
    """A pack's own, or else those that it inherits."""
    own = (folder.path / FILE for folder in reversed(lineage))
    return _read(next(filter(Path.exists, own), SHIPPED / "msa" / FILE))


def save_weights(weights: Weights, path: Path) -> None:
    steps = np.clip(np.round(weights.steps * weights.step / _STEP), -127, 127).astype(np.int8)
    np.savez(path, format=FORMAT, steps=steps, factors=weights.factors)


@cache
def _read(path: Path) -> Weights:
    remedy = "install lexgen again, or make the file with `make guesser`"
    try:
        with np.load(path, allow_pickle=False) as file:
            version = int(file["format"])
            steps = file["steps"].astype(np.int8, casting="no", copy=False)
            factors = file["factors"].astype(np.float32)
    except FileNotFoundError:
        raise refusal(str(path), None, "the guesser's weights are missing", remedy) from None
    except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
        version, steps, factors = FORMAT, np.zeros(0, np.int8), np.zeros(0, np.float32)
    if version != FORMAT:
        cause = f"this lexgen reads version {FORMAT} of the weights, and these are {version}"
        raise refusal(str(path), None, cause, "upgrade lexgen")
    if (steps.shape, factors.shape) != ((SIZE,), (FACTORS,)) or not np.isfinite(factors).all():
        raise refusal(str(path), None, "the guesser's weights are damaged", remedy)
    return Weights(steps, _STEP, factors)
