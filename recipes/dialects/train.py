"""Learn the weights of the dialects' packs from the tables in FOLDER."""

import argparse
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.dialects.weights import HEADER
from lexgen.loader.folders import SHIPPED
from lexgen.loader.morphology import DIALECT_WEIGHTS
from recipes.dialects.examples import OF_HEADWORDS, examples_of
from recipes.dialects.fitting import fitted
from recipes.dialects.tables import ONLY_SHARED, TABLES

NOTICE = """\
# `make dialects` learns these from words of Maknuune (Dibas, Khairallah, Habash, Sadi, Sairafy,
# Sarabta and Ardah; CC BY-SA 4.0) and of Wiktionary (its editors, through WikiPron; CC BY-SA 3.0).
# This file is under CC BY-SA 4.0.
"""
_LEAST = 0.06  # smaller weights change nothing that can be measured


def kept(weights: NDArray[np.float64], names: Iterable[str]) -> dict[str, float]:
    return {
        name: round(weight, 2)
        for name, weight in zip(names, weights.tolist(), strict=True)
        if abs(weight) >= _LEAST and not name.startswith(OF_HEADWORDS)
    }


def write_weights(weights: Mapping[str, float], pack: Path) -> None:
    rows = "".join(f"{name}\t{weights[name]:.2f}\n" for name in sorted(weights))
    path = pack / DIALECT_WEIGHTS
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{HEADER}\n{NOTICE}{rows}", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    numbers: dict[str, int] = {}
    tables = [examples_of(parser.parse_args().folder, table, numbers) for table in TABLES]
    for pack, weights in fitted(tables, len(numbers), None).items():
        if pack != ONLY_SHARED:
            write_weights(kept(weights, numbers), SHIPPED / pack)


if __name__ == "__main__":
    main()
