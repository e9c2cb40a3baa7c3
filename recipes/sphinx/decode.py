"""Recognise the test speakers with PocketSphinx."""

import re
from pathlib import Path

from lexgen.errors import LexgenError
from recipes.steps import read_lines, read_table, run_step, write_lines

from .files import headword
from .sphinxtrain import run_tool

# What SphinxTrain's own decoding step passes. Nothing is tuned, for any dictionary.
_SEARCH = {
    **dict.fromkeys(("lw", "fwdflatlw", "bestpathlw"), "10"),
    **dict.fromkeys(("beam", "fwdflatbeam", "pbeam", "lpbeam", "lponlybeam"), "1e-80"),
    **dict.fromkeys(("wbeam", "fwdflatwbeam"), "1e-40"),
    "wip": "0.2",
}


def decode(folder: Path, data: Path, bigrams: Path) -> None:
    """Write what the model of `folder` hears into its heard.txt: an id, then words."""
    ids, matches, log = folder / "test.fileids", folder / "test.match", folder / "decode.log"
    write_lines(ids, read_table(data / "test.txt"))
    said = run_tool(
        "pocketsphinx_batch",
        log,
        **{"hmm": folder / "model", "dict": folder / "etc/lexgen.dic", "lm": bigrams},
        **{"ctl": ids, "cepdir": data / "feat", "hyp": matches, "dictcase": "yes", **_SEARCH},
    )
    if dropped := re.search(r'(?m)^ERROR: "dict\.c".*', said):
        raise LexgenError(f"PocketSphinx dropped a word ({dropped[0]}); see {log}")
    # A line is the words, then (id score).
    rows = [line.split() for line in read_lines(matches) if line]
    if len(rows) != len(read_lines(ids)):
        raise LexgenError(f"PocketSphinx did not decode every recording; see {log}")
    write_lines(
        folder / "heard.txt", (" ".join([id[1:], *map(headword, words)]) for *words, id, _ in rows)
    )


if __name__ == "__main__":
    run_step(decode, folder=Path, data=Path, bigrams=Path)
