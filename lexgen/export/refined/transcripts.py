"""The transcripts that name variants, for a dictionary that has lost or moved some."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, takewhile, zip_longest
from pathlib import Path

from lexgen.errors import LexgenError, refusal
from lexgen.files.lines import open_source
from lexgen.lexicon.refining.refined import nearest

Variants = dict[bytes, dict[bytes, bytes]]  # by word: the phones of each variant, by its name

_NUMBER = re.compile(rb"\(\d+\)$")


def sphinx_variants(lines: Iterable[bytes]) -> Variants:
    found: Variants = {}
    for name, *phones in filter(None, map(bytes.split, lines)):
        found.setdefault(_NUMBER.sub(b"", name), {})[name] = b" ".join(phones)
    return found


def htk_variants(lines: Iterable[bytes]) -> Variants:
    """HTK has no names for them, so their phones serve."""
    found: Variants = {}
    for word, *rest in filter(None, map(bytes.split, lines)):
        spelt = b" ".join(rest[1:])
        found.setdefault(word, {})[spelt] = spelt
    return found


def sphinx_transcription(path: Path, old: Variants, new: Variants) -> Iterator[bytes]:
    names = {
        name: _stand_in(spelt, new[word])
        for word, own in old.items()
        if word in new
        for name, spelt in own.items()
    }
    for line in lines_in(path):
        yield b" ".join([names.get(name, name) for name in line.split()]) + b"\n"


def htk_phones(path: Path, words: Path, old: Variants, new: Variants) -> Iterator[bytes]:
    """`words` is the master label file of the same utterances' words."""
    yield b"#!MLF!#\n"
    stand_ins: dict[tuple[bytes, bytes], bytes] = {}
    for labels, said in zip_longest(_labels(path), _labels(words), fillvalue=list[bytes]()):
        if labels[:1] != said[:1] or not (cut := _cut(b" ".join(labels[2:-1]), said[1:], old)):
            raise _changed(path)
        for word, spelt in set(pairs := list(zip(said[1:], cut, strict=True))) - stand_ins.keys():
            stand_ins[word, spelt] = _stand_in(spelt, new.get(word, old[word]))
        phones = chain.from_iterable(stand_ins[pair].split() for pair in pairs)
        yield b"\n".join([*labels[:2], *phones, labels[-1], b".\n"])


def lines_in(path: Path) -> Iterator[bytes]:
    with open_source(path) as file:
        yield from filter(None, map(bytes.strip, file))


def _stand_in(spelt: bytes, variants: Mapping[bytes, bytes]) -> bytes:
    names, own = list(variants), list(variants.values())
    return names[own.index(spelt) if spelt in own else nearest(spelt, own)]


def _labels(path: Path) -> Iterator[list[bytes]]:
    """Each utterance's pattern, and then its labels."""
    lines = lines_in(path)
    next(lines, None)
    return iter(lambda: list(takewhile(b".".__ne__, lines)), [])


def _cut(phones: bytes, words: Sequence[bytes], variants: Variants) -> list[bytes]:
    """The variant of each word, or nothing if the phones are not theirs."""
    phones, ways = phones + b" ", {0: list[bytes]()}
    for word in words:
        ways = {
            start + len(spelt) + 1: [*way, spelt]
            for start, way in ways.items()
            for spelt in variants.get(word, ())
            if phones.startswith(spelt + b" ", start)
        }
    return ways.get(len(phones), [])


def _changed(path: Path) -> LexgenError:
    cause = "it has been changed, and no longer matches the words and the dictionary beside it"
    return refusal(path, None, cause, "restore it, or build the folder again")
