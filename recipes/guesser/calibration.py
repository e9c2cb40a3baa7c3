"""How often the guesser's likeliest reading is right, by the probability that it gives it.

FILE is vowelled text; a slash parts answers that are equally right.
"""

import argparse
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

import lexgen
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.text.language import Diacritization
from lexgen.text.letters import LETTERS, MARKS, bare
from recipes.guesser.texts import lines_of

_PHRASE_END = re.compile(f'[^{LETTERS}{MARKS}/\\s\\d"«»]')
BOUNDS = (0, 0.3, 0.5, 0.7, 0.85, 0.95, 1.01)
Trial = tuple[float, bool]


def trials(lines: Sequence[str]) -> dict[str, list[Trial]]:
    """For each word, alone and in its phrase. It is right if it sounds so, with its ending."""
    phrases = [own.split() for line in lines for own in _PHRASE_END.split(line)]
    typed = [[bare(word.strip('"«»').partition("/")[0]) for word in own] for own in phrases]
    g2p = load_g2p(G2POptions())
    guessing = g2p.transcriber.guessing
    assert guessing
    guessing.adopt(g2p.language.habits(list(map(bare, lines[:200]))))
    places = [
        (words, index, own[index].strip('"«»').split("/"))
        for words, own in zip(typed, phrases, strict=True)
        for index, word in enumerate(words)
        if word.isalpha() and word != own[index]
    ]
    answers = [own for _, _, own in places]
    alone = [guessing.readings(words[index]) for words, index, _ in places]
    in_phrase = guessing.readings_in([(words, index) for words, index, _ in places])
    return {
        "alone": list(_judged(alone, answers)),
        "in its phrase": list(_judged(in_phrase, answers)),
    }


def _judged(found: Sequence[list[Diacritization]], answers: Sequence[list[str]]) -> Iterator[Trial]:
    best = [max(own, key=lambda reading: reading.probability, default=None) for own in found]
    words = sorted({own.text for own in best if own}.union(*answers))
    lines = lexgen.phonetize_lines(words, pause=False, guess="none")
    said = dict(zip(words, map(str, lines), strict=True))
    for reading, right in zip(best, answers, strict=True):
        if reading and "<unk>" not in said[right[0]]:
            yield reading.probability, said[reading.text] in map(said.__getitem__, right)


def within(found: Sequence[Trial], least: float, most: float) -> tuple[int, float, float]:
    """How many have such a probability, its mean, and the share of them that are right."""
    own = [trial for trial in found if least <= trial[0] < most]
    size = max(1, len(own))
    return len(own), sum(p for p, _ in own) / size, sum(is_right for _, is_right in own) / size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    print("reading\twords\tprobability\tright")
    for name, found in trials(lines_of(parser.parse_args().file)).items():
        for least, most in pairwise(BOUNDS):
            print("{}\t{}\t{:.2f}\t{:.2f}".format(name, *within(found, least, most)))


if __name__ == "__main__":
    main()
