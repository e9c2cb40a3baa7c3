"""The texts of the cases, each as a stream of lines."""

import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path

from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import refusal
from lexgen.text import letters

_WORD = re.compile("[\u0621-\u0652\u0670]+")
# Letters that are never part of an affix. The article sounds the same before all of one group.
_ROOT_LETTERS = ("ثدذرزشصضطظ", "جحخعغق")


def bare(lines: Sequence[str]) -> list[str]:
    return [letters.bare(line) for line in lines]


def words(lines: Sequence[str]) -> list[str]:
    """The distinct ones, in their order."""
    return list(dict.fromkeys(word for line in lines for word in _WORD.findall(line)))


def verses() -> dict[str, str]:
    """The Qur'an, by sura and verse: 2:255."""
    mushaf = import_module("quran_text").Mushaf.hafs()
    return {ayah.key: ayah.text for surah in mushaf.surahs for ayah in surah.ayahs}


def verses_of(path: Path) -> dict[str, str]:
    """Those of a file that numbers them."""
    if not path.exists():
        raise refusal(path, None, "no such file", "run make corpora/warsh.json, or give --warsh")
    verses = list(open_corpus(path, ReaderSettings()))
    if not all(re.fullmatch(r"\d{6}", verse.id) for verse in verses):
        raise refusal(path, None, "it does not number its verses", "give sura|aya|text lines")
    return {f"{int(verse.id[:3])}:{int(verse.id[3:])}": verse.text for verse in verses}


def growing(lines: Sequence[str], copies: int) -> Iterator[str]:
    """The text, then copies in which each word that occurs once has other root letters.

    A text meets new words at the rate of those that it holds once (Good and Turing). The copies
    keep near that rate, whereas in real text it falls.
    """
    counts = Counter(word for line in lines for word in _WORD.findall(line))
    yield from lines
    shuffler = random.Random(0)
    table: dict[int, int] = {}

    def respelt(word: re.Match[str]) -> str:
        return word[0].translate(table) if counts[word[0]] == 1 else word[0]

    for _ in range(copies - 1):
        for group in _ROOT_LETTERS:
            table |= str.maketrans(group, "".join(shuffler.sample(group, len(group))))
        yield from (_WORD.sub(respelt, line) for line in lines)


def count_tokens(lines: Sequence[str]) -> int:
    return sum(len(line.split()) for line in lines)


def spread(lines: Sequence[str], tokens: int) -> list[int]:
    """The numbers of lines from all over the text that hold about so many tokens, in order.

    Drawn at random, as every tenth line of ten copies could be the same lines ten times.
    """
    chosen, held = [], 0
    for number in random.Random(0).sample(range(len(lines)), len(lines)):
        if held >= tokens:
            break
        chosen.append(number)
        held += len(lines[number].split())
    return sorted(chosen)
