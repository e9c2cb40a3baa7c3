"""Each dictionary's word errors, and how far they may be from the first one's."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from lexgen.export.stored import StoredBuild
from lexgen.g2p.dictionary import distance
from lexgen.lexicon.model import FILLER, UNKNOWN_WORD
from recipes.steps import read_lines, read_table, run_step

_DRAWS = 2000
_LEAST_UTTERANCES = 30


def interval(differences: Sequence[int], sizes: Sequence[int]) -> tuple[float, float]:
    """Where the difference of the rates lies, 95 times in 100: a bootstrap over the utterances."""
    random, table = np.random.default_rng(0), np.array([differences, sizes])
    draws = (random.integers(len(sizes), size=len(sizes)) for _ in range(_DRAWS))
    errors, words = np.array([table[:, draw].sum(axis=1) for draw in draws]).T
    low, high = np.percentile(errors / np.maximum(words, 1), [2.5, 97.5])
    return float(low), float(high)


def score(folder: Path, names: Sequence[str]) -> None:
    """Print the table. Tags count for nothing, and a word that no dictionary has is an error."""
    tags: set[str] = set()
    entries = {}
    for name in names:
        headwords, columns, _ = StoredBuild(folder / name / "build").entries
        tags.update(headwords[word] for word in columns.words[columns.sources == FILLER])
        entries[name] = int((columns.sources != FILLER).sum())
    texts = (read_table(folder / name / "build/kaldi/data/test/text") for name in names)
    fullest = min(texts, key=lambda text: sum(line.count(UNKNOWN_WORD) for line in text.values()))
    said = {
        id: [w for w in own if w == UNKNOWN_WORD or w not in tags] for id, own in fullest.items()
    }
    sizes = list(map(len, said.values()))
    print(*read_lines(folder / "splits/about.txt"))
    print(f"The dictionaries and the language model list the words of all {sum(sizes):,} tokens.")
    width, first = max(map(len, ["dictionary", *names])), None
    print(f"\n{'dictionary':<{width}}   entries  graph, MB  word errors  against {names[0]} (95%)")
    for name in names:
        heard = read_table(folder / name / "heard.txt")
        errors = [
            distance(own, [word for word in heard.get(id, []) if word not in tags])
            for id, own in said.items()
        ]
        verdict = ""
        if first and len(sizes) < _LEAST_UTTERANCES:
            verdict = "  too few test utterances to tell"
        elif first:
            low, high = interval([a - b for a, b in zip(errors, first, strict=True)], sizes)
            side = "better" if high < 0 else "worse" if low > 0 else "cannot be told apart"
            verdict = f"  {100 * low:+.1f} to {100 * high:+.1f}, {side}"
        first = first or errors
        graph = (folder / name / "graph/HCLG.fst").stat().st_size / 1e6
        rate = sum(errors) / sum(sizes)
        print(f"{name:<{width}}{entries[name]:>10,}{graph:>11.1f}{rate:>13.2%}{verdict}")


if __name__ == "__main__":
    run_step(score, folder=Path, names=str)
