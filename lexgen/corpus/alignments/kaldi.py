"""The pronunciations of each utterance, as Kaldi's `steps/get_prons.sh` lists them."""

from collections.abc import Iterator

from lexgen.corpus.alignments.aligned import Aligned
from lexgen.corpus.document import Document
from lexgen.errors import refusal

NAME = "pron_perutt_nowb.txt"


def accepts(document: Document) -> bool:
    return document.start.split("\t", 2)[1:2] == ["<s>"]


def read(document: Document) -> Iterator[Aligned]:
    for line, number, *_ in document.records():
        cells = line.rstrip().split("\t")
        if cells[1:2] != ["<s>"] or cells[-1] != "</s>":
            cause = "the line is not an id, <s>, words with their phones and </s>"
            raise refusal(document.name, number, cause, "run steps/get_prons.sh again")
        heard = Aligned([], [False])
        for word, _, spelt in (cell.partition(" ") for cell in cells[2:-1]):
            if word == "<eps>":
                heard.pauses[-1] = True
            else:
                heard.words.append((word, spelt))
                heard.pauses.append(False)
        yield heard
