"""The folder `lm`: the training text in headwords, and an n-gram model of it."""

from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import NamedTuple

import numpy as np

from lexgen.corpus.splits import TRAIN
from lexgen.errors import LexgenError
from lexgen.export import tables
from lexgen.export.arpa import arpa
from lexgen.export.exporter import Export
from lexgen.export.files import Encoded, Files, said_words
from lexgen.export.segments import some_of
from lexgen.files.lines import open_source
from lexgen.lexicon.arrays import Integers
from lexgen.lexicon.model import UNKNOWN_WORD, Lexicon
from lexgen.lexicon.ngrams import kneser_ney

TEXT, MODEL, REJECTED = "lm/text.txt", "lm/lexgen.arpa", "lm/rejected.tsv"
_BLOCK = 1 << 20  # bytes


class Wanted(NamedTuple):
    order: int | None  # None for the text alone
    more: Lexicon | None  # that of the text which is no transcript


def render(export: Export, wanted: Wanted) -> Files:
    order, more = wanted
    if not (order or more or (export.extended and TEXT in export.extended.files)):
        return {}
    if not any(_lines(export, more)):
        fault = "there is no text for the language model"
        if export.extended or not export.model:
            raise LexgenError(f"{fault}; give the training transcripts, or --lm-text")
        export.warnings.append(f"{fault}, so none is written")  # --like may have brought --lm
        return {}
    files: Files = {TEXT: Encoded(b"\n".join([*lines, b""]) for lines in _lines(export, more))}
    if more and more.rejected:
        files[REJECTED] = tables.rejected(more)
        tokens = sum(own.count for own in more.rejected)
        export.warnings.append(
            f"some tokens of --lm-text cannot be read ({tokens:,}), and count as {UNKNOWN_WORD}: "
            f"{some_of([own.token[:40] for own in more.rejected])}; see {REJECTED}"
        )
    if order:
        words = export.lexicon.headwords
        model = kneser_ney(_numbers(_lines(export, more), export.lexicon), len(words), order)
        if len(model) < order:
            export.notes.append(f"the utterances are short, so {MODEL} has order {len(model)}")
        files[MODEL] = Encoded(arpa(model, words))
    return files


def _lines(export: Export, more: Lexicon | None) -> Iterator[list[bytes]]:
    """Many at a time. An extended build's come last, but for those that are given again."""
    old = export.extended if export.extended and TEXT in export.extended.files else None
    own = [part.lexicon for part in export.parts() if part.split in ("", TRAIN)]
    given: set[bytes] = set()
    for lexicon in [*own, more] if more else own:
        for lines in lexicon.spool.words(said_words(lexicon)):
            given.update(lines if old else ())
            yield lines
    if old:
        with open_source(old.file(TEXT)) as file:
            while block := file.readlines(_BLOCK):
                yield [line for line in map(bytes.strip, block) if line and line not in given]


def _numbers(blocks: Iterable[list[bytes]], lexicon: Lexicon) -> Integers:
    words = [*lexicon.encoded_headwords.tolist(), b"<s>", b"</s>"]
    numbers = {word: number for number, word in enumerate(words)}
    unknown = repeat(numbers[UNKNOWN_WORD.encode()])
    texts = (b"<s> %b </s>" % b" </s> <s> ".join(lines) for lines in blocks if lines)
    return np.concatenate(
        [np.fromiter(map(numbers.get, t.split(), unknown), np.int64) for t in texts]
    )
