"""Strip a vowelled text's marks, build it, and count the wrong tokens in the review's first rows.

A token is wrong if its guess sounds otherwise than the text's word, each said on its own. One that
is in no row, such as a word that lexgen was sure of, counts too, and is never met.
"""

import argparse
import re
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import lexgen
from lexgen.text.letters import bare

SHARES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5)  # of the vocabulary

_WORD = re.compile("[\u0621-\u063a\u0641-\u064a\u0671][\u0621-\u063a\u0640-\u0652\u0670\u0671]*")


class Reviewed(NamedTuple):
    rows: list[tuple[str, int]]  # each word and its count, in the order of the review
    pairs: list[tuple[str, str]]  # for each token, the text's word and the guess

    def wrong(self, pause: bool) -> Counter[str]:
        """Tokens, by their word. Those that the text leaves unreadable have no right answer."""
        words = sorted({word for pair in self.pairs for word in pair})
        lines = lexgen.phonetize_lines(words, guess="none", pause=pause)
        said = dict(zip(words, map(str, lines), strict=True))
        return Counter(
            bare(word)
            for word, guess in self.pairs
            if said[word] != said[guess] and "<unk>" not in said[word]
        )

    def orders(self, wrong: Counter[str]) -> dict[str, list[str]]:
        return {
            "review.tsv": [word for word, _ in self.rows],
            "by count alone": [word for word, _ in sorted(self.rows, key=lambda r: (-r[1], r[0]))],
            "the best possible": [word for word, _ in wrong.most_common()],
        }

    def met(self, order: Sequence[str], wrong: Counter[str], share: float) -> float:
        rows = int(share * len({bare(word) for word, _ in self.pairs}))
        return sum(wrong[word] for word in order[:rows]) / wrong.total()


def reviewed(lines: Sequence[str]) -> Reviewed:
    stripped = list(map(bare, lines))
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "bare.txt"), Path(scratch, "out")
        source.write_text("\n".join(stripped), "utf-8")
        lexgen.build(source, out, to=[], reader="text", variants="seen")
        table = (out / "review.tsv").read_text("utf-8").splitlines()[1:]
    rows = [(word, int(count)) for word, count, *_ in (row.split("\t") for row in table)]
    guesses = " ".join(line.text for line in lexgen.diacritize_lines(stripped))
    pairs = zip(_WORD.findall(" ".join(lines)), _WORD.findall(guesses), strict=True)
    return Reviewed(rows, list(pairs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="vowelled text, a sentence a line")
    found = reviewed(parser.parse_args().text.read_text("utf-8-sig").splitlines())
    print("rows, of the vocabulary", *(f"{share:.0%}" for share in SHARES), sep="\t")
    for title, pause in ("in pause", True), ("with endings", False):
        wrong = found.wrong(pause)
        print(f"{title}: {wrong.total():,} of {len(found.pairs):,} tokens are wrong")
        for name, order in found.orders(wrong).items():
            print(name, *(f"{found.met(order, wrong, share):.1%}" for share in SHARES), sep="\t")


if __name__ == "__main__":
    main()
