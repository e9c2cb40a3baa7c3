"""What was learned of how likely readings are: a weight for each named feature."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import repeat
from math import isfinite
from pathlib import Path

from lexgen.errors import refusal
from lexgen.loader.folders import SHIPPED, Folder
from lexgen.loader.morphology import DIALECT_WEIGHTS

FORMAT = 1
HEADER = f"# lexgen dialect weights {FORMAT}"
_REMEDY = "install lexgen again, or make the file with `make dialects`"
Features = tuple[str, ...]


class FeatureWeights(dict[str, float]):
    def total(self, features: Iterable[str]) -> float:
        return sum(map(self.get, features, repeat(0.0)))


def load_weights(lineage: Sequence[Folder]) -> FeatureWeights:
    """A pack's own add to those that it inherits."""
    weights = FeatureWeights()
    for folder in lineage:
        path = folder.path / DIALECT_WEIGHTS
        if path.is_file():
            own = _parsed(path, path.read_bytes())
            weights |= own | {
                name: weights[name] + own[name] for name in own.keys() & weights.keys()
            }
        elif folder.path.parent == SHIPPED and path.parent.is_dir():
            raise refusal(str(path), None, "the dialect's weights are missing", _REMEDY)
    return weights


@lru_cache(maxsize=8)
def _parsed(path: Path, data: bytes) -> FeatureWeights:
    lines = data.decode("utf-8-sig", "replace").splitlines()
    if not (header := re.fullmatch(r"# lexgen dialect weights (\d+)\s*", "".join(lines[:1]))):
        raise refusal(str(path), 1, f'the weights do not start with "{HEADER}"', _REMEDY)
    if int(header[1]) != FORMAT:
        cause = f"this lexgen reads version {FORMAT} of the weights, and these are {header[1]}"
        raise refusal(str(path), 1, cause, "upgrade lexgen")
    weights = FeatureWeights()
    for number, line in enumerate(lines, 1):
        if line and line[0] != "#":
            name, _, text = line.partition("\t")
            try:
                weights[name] = weight = float(text)
            except ValueError:
                weight = float("nan")
            if not (isfinite(weight) and abs(weight) < 50):
                raise refusal(str(path), number, "the line is no feature and its weight", _REMEDY)
    return weights
