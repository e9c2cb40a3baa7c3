"""What Kaldi's `steps/get_prons.sh` leaves in a folder of alignments."""

import re
from collections.abc import Iterator
from pathlib import Path

from lexgen.corpus.alignments.aligned import Aligned, plain_phones
from lexgen.corpus.alignments.tally import Said, Tally
from lexgen.corpus.document import Document
from lexgen.errors import LexgenError, refusal
from lexgen.files.lines import lines_of

# A lang folder whose phones do not depend on their position gives only the second.
COUNTS = ("pron_counts_nowb.txt", "pron_counts.txt")
UTTERANCES = "pron_perutt_nowb.txt"
_PAUSES, _PAIRS = "sil_counts_nowb.txt", "pron_bigram_counts_nowb.txt"
_COUNT = r"(\d{1,15})"


def add_counts(path: Path, tally: Tally) -> None:
    """Those of the pronunciations, and of the pauses if their two files lie beside it."""
    for count, entry in _rows(path, rf"{_COUNT}\s+(\S+\s.+)", "a count, a word and its phones"):
        if (said := _said(entry))[0] != "<eps>":
            tally.said[said] += int(count)
    pauses, pairs = path.with_name(_PAUSES), path.with_name(_PAIRS)
    if not (pauses.is_file() and pairs.is_file()):
        return
    gaps = 0
    shape = rf"{_COUNT}\s+" * 4 + "(.+)"
    for before, _, after, speech, entry in _rows(pauses, shape, "four counts and a word"):
        tally.pauses_before[_said(entry)] += int(before)
        tally.pauses_after[_said(entry)] += int(after)
        gaps += int(after) + int(speech)
    shape = rf"{_COUNT}\t([^\t]+)\t([^\t]+)"
    for count, first, second in _rows(pairs, shape, "a count and two words, parted by tabs"):
        tally.pairs[_said(first), _said(second)] += int(count)
        gaps -= int(count)
    if gaps:
        raise _damaged(pauses, None, f"its counts are not those of {_PAIRS}")


def accepts(document: Document) -> bool:
    return document.start.split("\t", 2)[1:2] == ["<s>"]


def read(document: Document) -> Iterator[Aligned]:
    """A line for each utterance."""
    for line, number, *_ in document.records():
        cells = line.rstrip().split("\t")
        if cells[1:2] != ["<s>"] or cells[-1] != "</s>":
            cause = "the line is not an id, <s>, words with their phones and </s>"
            raise _damaged(document.name, number, cause)
        heard = Aligned([], [False])
        for said in map(_said, cells[2:-1]):
            if said[0] == "<eps>":
                heard.pauses[-1] = True
            else:
                heard.words.append(said)
                heard.pauses.append(False)
        yield heard


def _said(entry: str) -> Said:
    word, *phones = entry.split() or [""]
    return word, plain_phones(" ".join(phones))


def _rows(path: Path, shape: str, about: str) -> Iterator[tuple[str, ...]]:
    for number, line in enumerate(map(str.strip, lines_of(path)), 1):
        if cells := re.fullmatch(shape, line):
            yield cells.groups()
        elif line:
            raise _damaged(path, number, f"the line is not {about}")


def _damaged(name: Path | str, line: int | None, cause: str) -> LexgenError:
    return refusal(name, line, cause, "run steps/get_prons.sh again")
