"""Count the letter trigrams by which `spell` searches, from the guesser's vowelled sources."""

import argparse
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from pathlib import Path

from lexgen.arabic.guessers.homophones import TRIGRAMS
from lexgen.arabic.guessers.learning import is_vowelled
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.loader.load import load_pack
from lexgen.p2g.ngrams import full_spellings, trigrams_of
from lexgen.text.letters import ENDINGS
from recipes.guesser.texts import TASHKEELA_LINES, lines_of, phrases_of

HEADER = """\
# Three symbols of msa's full spellings, and how often words hold them. ^ and $ are a word's edges.
# `make trigrams` counts them from the sources that docs/tasks/spell.md names.
"""
PAUSAL = 4  # one word in so many is counted without its ending too, since texts write them all
FUNCTION_WORD = 500  # uses that each is given, since many are spelt as no other word is


def counted(lines: Iterable[str]) -> Counter[str]:
    """A word counts once more each time that its uses double."""
    uses = Counter(filter(is_vowelled, chain.from_iterable(phrases_of(list(lines)))))
    uses.update({word.rstrip(ENDINGS): uses[word] for word in sorted(uses)[::PAUSAL]})
    uses.update({row["word"]: FUNCTION_WORD for row in default_analyzer().tables["function-words"]})
    pack, counts = load_pack("msa", None, "phoneme"), Counter[str]()
    for doublings in range(max(uses.values()).bit_length()):
        counts += trigrams_of(full_spellings(pack, [w for w, n in uses.items() if n >> doublings]))
    return counts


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
