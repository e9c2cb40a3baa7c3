"""Learn how often speakers apply each rule of the spoken style, and print its spoken-shares.tsv.

The alignments are of TEXT, or of a part of it, and made with `build --style spoken --variants all`.
"""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from lexgen.corpus.alignments.finding import alignment_files, read_alignments
from lexgen.corpus.alignments.tally import END, START
from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.g2p.choice import g2p_for
from lexgen.g2p.options import G2POptions
from lexgen.g2p.phone_map import user_phones
from lexgen.lexicon.arrays import Floats
from lexgen.lexicon.builder import LexiconBuilder
from lexgen.lexicon.counting.count import CountOptions, count
from lexgen.lexicon.options import LexiconOptions, choose_headwords
from lexgen.lexicon.style.weights import Sayings
from lexgen.loader.style import POWER, UNWRITTEN_PAUSE

_ROUNDS = 30
_SMOOTHING = 5  # places of each rule that are taken to go either way
_MOST_TOKENS = 10  # of one word, or a few particles would decide for all words


def fitted(sayings: Sayings, heard: Counter[int], shares: Sequence[float]) -> list[float]:
    """By expectation-maximisation, since several choices of rules can give one entry."""
    keys, rows = np.unique(sayings.keys, return_inverse=True)
    counts = np.array([heard[key] for key in keys.tolist()], float)
    _, words = np.unique(keys >> 32, return_inverse=True)
    counts *= np.minimum(1, _MOST_TOKENS / np.maximum(1, np.bincount(words, counts)))[words]
    found = list(shares)
    for _ in range(_ROUNDS):
        expected = sayings.expected(found)
        tokens: Floats = expected * (counts / np.maximum(np.bincount(rows, expected), 1e-30))[rows]
        for bit, share in enumerate(shares):
            applied, skipped = (tokens[bits >> bit & 1 == 1].sum() for bits in sayings.ways[2:])
            if 0 < share < 1:
                found[bit] = (applied + _SMOOTHING / 2) / (applied + skipped + _SMOOTHING)
    return found


def table(text: str, alignments: Iterable[str], pack: str | None = None) -> Iterator[str]:
    corpus = open_corpus([text], ReaderSettings())
    g2p = g2p_for(corpus, G2POptions(pack, style="spoken"), alphabet="arpabet")
    shape = choose_headwords(corpus, g2p, LexiconOptions.checked(None, "arabic", "all", None))
    style = g2p.pack.style
    assert style
    names = [phone.names["arpabet"] for phone in g2p.pack.table.phones]
    tally = read_alignments(alignment_files(alignments), names)
    with count(corpus.utterances(g2p.language), g2p, CountOptions()) as counts:
        builder = LexiconBuilder(counts, g2p.notation, shape, user_phones(g2p, None, False))
        sayings = builder.sayings()
    heard = Counter({builder.entry_key(w, s.split()): n for (w, s), n in tally.said.items()})
    gaps = sum(n for (first, second), n in tally.pairs.items() if first != START and second != END)
    pauses = tally.pauses_after.total() - tally.pauses_after[START] - tally.pauses_before[END]
    yield "rule\tshare"
    yield f"{UNWRITTEN_PAUSE}\t{pauses / gaps:.2f}"
    yield f"{POWER}\t{style.power:.2f}"
    shares = fitted(sayings, heard, [rule.share for rule in style.rules])
    for rule, share in zip(style.rules, shares, strict=True):
        if 0 < rule.share < 1:
            yield f"{rule.name}\t{min(0.99, max(0.01, share)):.2f}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", help="transcripts with no punctuation")
    parser.add_argument("alignments", nargs="+")
    parser.add_argument("--pack")
    print(*table(**vars(parser.parse_args())), sep="\n")
