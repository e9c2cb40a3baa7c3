"""The words of a language model in the ARPA format: its 1-grams."""

import re
from collections.abc import Iterator

from lexgen.corpus.document import Document
from lexgen.errors import LexgenError, refusal

_COUNT = re.compile(r"ngram\s+1\s*=\s*(\d{1,18})")
_UNIGRAM = re.compile(r"(-?[\d.]+(?:[eE][-+]?\d+)?|-inf)[ \t]+([^ \t]+)(?:[ \t]+[^ \t]+)?")
_REMEDY = "fetch or write the model again"


def is_arpa(document: Document) -> bool:
    return "\\data\\" in document.first_lines[:100]


def unigrams(document: Document) -> Iterator[tuple[str, float, int]]:
    """Each word, its probability and its line. Longer n-grams are read past, a block at a time."""
    promised, found, number, last = -1, 0, 0, ""
    has_started = has_ended = False
    for block in document.blocks():
        for at, line in () if has_ended else enumerate(block, number + 1):
            line = line.strip(" \t")
            if not has_started:
                promised = int(count[1]) if (count := _COUNT.fullmatch(line)) else promised
                has_started = line == "\\1-grams:"
            elif has_ended := line.startswith("\\"):
                break
            elif line:
                found += 1
                yield _unigram(document, line, at)
        number += len(block)
        last = next(filter(None, map(str.strip, reversed(block))), last)
    if last != "\\end\\":
        cause = "the language model is cut off: it does not end in \\end\\"
        raise refusal(document.name, number, cause, _REMEDY)
    if found != promised:
        cause = (
            f"the language model has {found:,} 1-grams, and its header says {max(promised, 0):,}"
        )
        raise refusal(document.name, None, cause, _REMEDY)


def _unigram(document: Document, line: str, number: int) -> tuple[str, float, int]:
    try:
        if fields := _UNIGRAM.fullmatch(line):
            return fields[2], 10 ** min(0.0, float(fields[1])), number
    except ValueError:
        pass
    raise _broken(document, line, number)


def _broken(document: Document, line: str, number: int) -> LexgenError:
    cause = f'"{line[:60]}" is no 1-gram, so the language model is cut off or damaged'
    return refusal(document.name, number, cause, _REMEDY)
