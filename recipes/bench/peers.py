"""Each peer's part, run in the peers' environment: lines in, as many lines out."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from itertools import islice

_BATCH = 1000  # lines: few calls, and no more text in memory than a streaming user would hold


def espeak_ng(lines: Iterator[str]) -> Iterator[str]:
    backend = import_module("phonemizer.backend").EspeakBackend("ar")
    while batch := list(islice(lines, _BATCH)):
        yield from backend.phonemize(batch, strip=True, njobs=1)


def quranic_phonemizer(verses: Iterable[str], reading: str = "hafs") -> Iterator[str]:
    """It holds the text itself, and is given each verse's number."""
    reader = import_module("quranic_phonemizer").Phonemizer(riwayah=reading)
    return (" ".join(reader.analyse(verse).phonemes()) for verse in verses)


def farahidi(lines: Iterable[str]) -> Iterator[str]:
    """One analysis for each word in its context, as guessing vowels needs."""
    analyze = import_module("farahidi").analyze_text
    return (" ".join(word.stem for word in analyze(line)) for line in lines)


def counting(lines: Iterable[str]) -> Iterator[str]:
    """The floor. Its output is the one line with the number of distinct tokens."""
    counts: Counter[str] = Counter()
    for line in lines:
        counts.update(line.split())
    yield str(len(counts))


PEERS: dict[str, Callable[[Iterator[str]], Iterator[str]]] = {
    "espeak-ng": espeak_ng,
    "quranic-phonemizer": quranic_phonemizer,
    "quranic-phonemizer-warsh": lambda verses: quranic_phonemizer(verses, "warsh"),
    "farahidi": farahidi,
    "counting": counting,
}

if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in PEERS[sys.argv[1]](map(str.rstrip, sys.stdin)))
