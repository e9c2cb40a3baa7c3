"""What the vocabulary of an ARPA model costs, and that its longer n-grams cost no memory."""

import argparse
import gzip
import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

from recipes.bench import texts
from recipes.bench.running import HERE, Cost, measure, scaled

FEW, SAMPLE = 2_000, 20_000  # words: of the model that grows only in 2-grams; given to the peer
_CONJUNCTIONS = "وف"


def vocabulary(lines: Sequence[str], size: int) -> list[str]:
    """A text's words without marks, then with a conjunction, then with other root letters."""
    words: dict[str, None] = {}
    for copies in (1, 4, 16, 64):
        own = texts.words(texts.bare(list(texts.growing(lines, copies))))
        words |= dict.fromkeys(own)
        for letter in _CONJUNCTIONS:
            words |= dict.fromkeys(letter + word for word in own if word[0] not in _CONJUNCTIONS)
        if len(words) >= size:
            return list(words)[:size]
    sys.exit(f"the text gives only {len(words):,} words; name a longer one")


def arpa(words: Sequence[str], pairs: int) -> Iterator[str]:
    words = ["<unk>", "<s>", "</s>", *words]
    yield f"\\data\\\nngram 1={len(words)}\nngram 2={pairs}\n\n\\1-grams:\n"
    yield from (f"{-2 - 5 * n / len(words):.4f}\t{word}\t-0.3\n" for n, word in enumerate(words))
    yield "\n\\2-grams:\n"
    for n, word in enumerate(islice(cycle(words), pairs)):
        yield f"-1.5\t{words[n // len(words) % len(words)]} {word}\n"
    yield "\n\\end\\\n"


def build(words: Sequence[str], pairs: int, folder: Path) -> Cost:
    with gzip.open(path := folder / "lm.arpa.gz", "wt", 1, "utf-8") as file:
        file.writelines(arpa(words, pairs))
    return measure([sys.executable, "-m", "lexgen", "build", "--vocabulary", path, "-o", "out"])


def espeak_ng(words: Sequence[str], peers: Path, folder: Path) -> Cost:
    def cost(some: Sequence[str]) -> Cost:
        (path := folder / "words.txt").write_text("\n".join(some), "utf-8")
        return measure([peers / "bin/python", HERE / "peers.py", "espeak-ng"], path)

    some = random.Random(0).sample(words, min(SAMPLE, len(words)))
    return scaled(cost(some[:1]), 1, cost(some), len(some), len(words))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="Arabic text, from which the words are made")
    parser.add_argument("--words", type=int, default=500_000)
    parser.add_argument("--pairs", type=int, default=5_000_000, help="2-grams")
    parser.add_argument("--peers", type=Path, default="corpora/peers", help="their environment")
    options = parser.parse_args()
    words = vocabulary(options.text.read_text("utf-8").splitlines(), options.words)

    def show(name: str, cost: Cost, base: Cost) -> None:
        time, memory = cost.seconds / base.seconds, cost.peak / base.peak
        row = f"{cost.seconds:.1f} s\t{cost.peak / 1e6:.0f} MB\t{time:.2f}x\t{memory:.2f}x"
        print(f"{name}\t{row}", flush=True)

    with tempfile.TemporaryDirectory() as scratch:
        folder, few, pairs = Path(scratch), words[:FEW], f"{options.pairs:,} 2-grams"
        show(f"{len(few):,} words, no 2-grams", base := build(few, 0, folder), base)
        show(f"{len(few):,} words, {pairs}", build(few, options.pairs, folder), base)
        show(f"{len(words):,} words, {pairs}", base := build(words, options.pairs, folder), base)
        show("espeak-ng, from a sample", espeak_ng(words, options.peers.absolute(), folder), base)


if __name__ == "__main__":
    main()
