"""A language model in the ARPA format."""

from collections.abc import Iterator, Sequence

import numpy as np

from lexgen.export.columns import formatted, lines_of
from lexgen.lexicon.arrays import Floats, Texts, encoded
from lexgen.lexicon.ngrams import Ngrams

_NEVER = 1e-99
_BLOCK = 100_000  # n-grams whose lines are made at once


def arpa(model: Sequence[Ngrams], words: Sequence[str]) -> Iterator[bytes]:
    names = encoded([*words, "<s>", "</s>"])
    sizes = "".join(f"ngram {n}={len(own.words)}\n" for n, own in enumerate(model, 1))
    yield f"\\data\\\n{sizes}".encode()
    for order, ngrams in enumerate(model, 1):
        yield f"\n\\{order}-grams:\n".encode()
        for start in range(0, len(ngrams.words), _BLOCK):
            block = slice(start, start + _BLOCK)
            texts, rows = names[ngrams.words[block]], ngrams.contexts[block]
            for lower in reversed(model[: order - 1]):
                texts, rows = names[lower.words[rows]] + b" " + texts, lower.contexts[rows]
            backoffs = [_logs(ngrams.backoffs[block])] if order < len(model) else []
            chances = _logs(ngrams.probabilities[block])
            yield from lines_of(chances, texts, *backoffs, separator=b"\t")
    yield b"\n\\end\\\n"


def _logs(values: Floats) -> Texts:
    return formatted(np.log10(np.maximum(values, _NEVER)).round(6) + 0.0, "{:.6f}".format)
