"""The model's weights: one array, in which a feature's place is its hash."""

import zipfile
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from lexgen.errors import refusal
from lexgen.loader.folders import SHIPPED, Folder
from lexgen.loader.morphology import WEIGHTS

Floats = NDArray[np.float32]
Hashes = NDArray[np.uint32]

FILE, FORMAT = WEIGHTS, 1
_BITS = 22
SIZE = 1 << _BITS
# The first weights are factors: of a log weight in the word lists, of a reading's log probability
# on its own, and of the log factor that context.tsv gives two readings.
OF_LISTS, OF_WORD, OF_RULES = range(_FACTORS := 3)
_STEP = np.float32(1 / 32)  # the others are stored as so many steps, in a byte
_MIXER = np.uint32(0x9E3779B1)


def hashed(text: str) -> int:
    return zlib.crc32(text.encode())


def places(number: int, first: Hashes, second: Hashes) -> Hashes:
    """Of the features that pair two hashes. Each kind of feature has its own `number`."""
    mixed = (first + np.uint32(number)) * _MIXER
    found: Hashes = (((mixed ^ (mixed >> 15)) ^ second) * _MIXER) >> (32 - _BITS)
    return found | np.uint32(4) * (found < 4)


def load_weights(lineage: Sequence[Folder]) -> Floats:
    """A pack's own, or else those that it inherits."""
    own = (folder.path / FILE for folder in reversed(lineage))
    return _read(next(filter(Path.exists, own), SHIPPED / "msa" / FILE))


def save_weights(weights: Floats, path: Path) -> None:
    steps = np.clip(np.round(weights / _STEP), -127, 127).astype(np.int8)
    np.savez(path, format=FORMAT, steps=steps, factors=weights[:_FACTORS])


@cache
def _read(path: Path) -> Floats:
    remedy = "install lexgen again, or make the file with `make guesser`"
    try:
        with np.load(path, allow_pickle=False) as file:
            version = int(file["format"])
            weights = file["steps"].astype(np.int8, casting="no") * _STEP
            weights[:_FACTORS] = file["factors"]
    except FileNotFoundError:
        raise refusal(str(path), None, "the guesser's weights are missing", remedy) from None
    except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
        version, weights = FORMAT, np.zeros(0, np.float32)
    if version != FORMAT:
        cause = f"this lexgen reads version {FORMAT} of the weights, and these are {version}"
        raise refusal(str(path), None, cause, "upgrade lexgen")
    if weights.shape != (SIZE,) or not np.isfinite(weights[:_FACTORS]).all():
        raise refusal(str(path), None, "the guesser's weights are damaged", remedy)
    return weights  # type: ignore[no-any-return]
