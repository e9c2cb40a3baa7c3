"""How many sentences `select` needs for every diphone of a text, beside a random choice."""

import sys
import time

import numpy as np

from lexgen import select
from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.g2p.options import G2POptions
from lexgen.stats.corpus import CorpusStats
from lexgen.stats.covering import Matrix

_ORDERS = 21


def main(source: str) -> None:
    start, processor = time.perf_counter(), time.process_time()
    selection = select(source)
    seconds = (
        f"{time.perf_counter() - start:.1f} s ({time.process_time() - processor:.1f} s of CPU)"
    )
    size, words = len(selection.prompts), sum(prompt.words for prompt in selection.prompts)
    print(f"{selection.units:,} diphones in {selection.candidates:,} distinct sentences")
    covered = selection.prompts[-1].covered
    print(f"select: {covered:,} diphones in {size:,} sentences, {words:,} words; {seconds}")

    with CorpusStats(open_corpus(source, ReaderSettings()), G2POptions(), set()) as stats:
        matrix = Matrix([stats.tables.finder("diphones")])
    sentences, random = int(matrix.sentences[-1]) + 1, np.random.default_rng(0)
    needed, reached = [], []
    for _ in range(_ORDERS):
        firsts = np.full(len(matrix.names), sentences)
        np.minimum.at(firsts, matrix.units, random.permutation(sentences)[matrix.sentences])
        needed.append(firsts.max() + 1)
        reached.append((firsts < size).sum())
    print(
        f"at random, the median of {_ORDERS} orders: all in {np.median(needed):,.0f} sentences "
        f"({min(needed):,} to {max(needed):,}); {np.median(reached):,.0f} in the first {size:,}"
    )


if __name__ == "__main__":
    main(sys.argv[1])
