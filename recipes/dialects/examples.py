"""Each word of the tables with its readings before anything is learned, as arrays."""

from array import array
from math import log
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.dialects.analyzer import Beam
from lexgen.arabic.dialects.load import dialect_analyzer
from lexgen.arabic.dialects.weights import FeatureWeights
from lexgen.arabic.morphology.script import is_arabic
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.rules.running import PAUSE
from recipes.dialects.tables import ONLY_SHARED, TABLES, Row, folded, read_rows

_WIDE = Beam(16, log(3000))
_OF_OTHER_SOUNDS = 0.55
# Headwords have few affixes, which says nothing of running speech.
# The weights that learn it are not kept.
OF_HEADWORDS = "headword "


class TableExamples(NamedTuple):
    pack: str
    rows: list[Row]  # those that have a reading
    worths: NDArray[np.float64]
    sizes: NDArray[np.intp]  # of each word, in readings
    priors: NDArray[np.float64]  # of each reading
    rewards: NDArray[np.float64]  # 0 for a wrong one
    counts: NDArray[np.intp]  # of each reading, in features
    features: NDArray[np.intp]
    said: list[str]


def examples_of(folder: Path, table: str, numbers: dict[str, int]) -> TableExamples:
    """`numbers` gives each feature's, and is added to."""
    pack, worth = TABLES[table]
    g2p = load_g2p(G2POptions(pack, guess="none"))
    analyzer = dialect_analyzer(g2p.pack, FeatureWeights())
    rows, sizes, priors, texts, counts, features = [], [], [], [], [], array("q")
    are_usual_sounds = []
    for row in read_rows(folder, table):
        word = normalize("NFC", row.word)
        if readings := is_arabic(word) and analyzer.readings(word, _WIDE):
            rows.append(row)
            sizes.append(len(readings))
        for reading in readings or ():
            names = [
                OF_HEADWORDS + name if _is_misleading(name) else name for name in reading.features
            ]
            features.extend([numbers.setdefault(name, len(numbers)) for name in names])
            counts.append(len(names))
            priors.append(reading.score)
            texts.append(reading.text)
            are_usual_sounds.append(not any(name.startswith("sound ") for name in names))
    distinct = list(dict.fromkeys(texts))
    forms = [word.form for word in g2p.phonetizer.read(distinct)]
    phones = {ord(code): f"{phone.ipa} " for code, phone in g2p.pack.phones.items()}
    spelt = (own.translate(phones) for own in g2p.phonetizer.between(PAUSE, forms, PAUSE))
    said = list(map(dict(zip(distinct, map(folded, spelt), strict=True)).__getitem__, texts))
    owners = np.repeat(np.arange(len(rows)), sizes).tolist()
    are_right = [own in rows[owner].answers for own, owner in zip(said, owners, strict=True)]
    # Where the usual sounds are right, the others are worth less for being allowed too.
    are_usual = np.array(are_usual_sounds) & are_right
    has_usual = np.bincount(owners, are_usual, len(rows))[owners] > 0
    rewards = np.where(has_usual & ~are_usual, _OF_OTHER_SOUNDS, 1) * are_right
    worths = worth * np.sqrt([row.uses or 1 for row in rows])
    arrays = np.array(priors), rewards, np.array(counts), np.array(features)
    return TableExamples(
        pack if table != ONLY_SHARED else table, rows, worths, np.array(sizes), *arrays, said
    )


def _is_misleading(feature: str) -> bool:
    if feature.startswith("ending "):
        return "-construct" in feature or " - " in feature or " noun " not in feature
    return feature.startswith("affix ")
