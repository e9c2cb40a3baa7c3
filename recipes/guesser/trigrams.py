"""Count the letter trigrams by which `spell` searches, from the guesser's vowelled sources."""

import argparse
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from pathlib import Path

from lexgen.arabic.guessers.homophones import TRIGRAMS
from lexgen.arabic.guessers.learning import is_vowelled
from lexgen.loader.load import load_pack
from lexgen.p2g.ngrams import full_spellings, trigrams_of
from lexgen.text.letters import ENDINGS
from recipes.guesser.texts import TASHKEELA_LINES, lines_of, phrases_of

HEADER = """\
# Three symbols of msa's full spellings, and how often distinct words hold them. ^ and $ are edges.
# `make trigrams` counts them from the sources that docs/tasks/spell.md names.
"""
PAUSAL = 4  # one word in so many is counted without its ending too, since texts write them all


def counted(lines: Iterable[str]) -> Counter[str]:
    words = sorted(filter(is_vowelled, set(chain.from_iterable(phrases_of(list(lines))))))
    pausal = (word.rstrip(ENDINGS) for word in words[::PAUSAL])
    return trigrams_of(full_spellings(load_pack("msa", None, "phoneme"), chain(words, pausal)))


def sources(folder: Path) -> list[str]:
    texts = sorted((folder / "vowels/vowelled").glob("*.txt.gz"))
    classical = lines_of(folder / "tashkeela/cleaned.txt")[:TASHKEELA_LINES]
    return [*chain.from_iterable(map(lines_of, texts)), *classical]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    counts = counted(sources(parser.parse_args().folder))
    rows = [f"{trigram}\t{count}\n" for trigram, count in sorted(counts.items())]
    TRIGRAMS.write_text(HEADER + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
