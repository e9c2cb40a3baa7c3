"""`lexgen refine`"""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Iterator

import lexgen
from lexgen.cli.terminal import counted, printable, tell

_MOST_HABITS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("build", metavar="BUILD", help="the folder that `lexgen build` wrote")
    parser.add_argument(
        "alignments",
        metavar="ALIGNMENTS",
        nargs="+",
        help="a Kaldi folder after steps/get_prons.sh, CTMs of words and phones, or TextGrids",
    )
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write")


def run(options: argparse.Namespace) -> int:
    summary = lexgen.refine(options.build, options.alignments, options.output)
    for note in summary.notes:
        tell(f"lexgen: {note}")
    for line in _report(summary):
        print(printable(line))
    return 0


def _report(summary: lexgen.RefineSummary) -> Iterator[str]:
    tables = summary.folder / "refined"
    words = f"{summary.heard_words:,} of {counted(summary.words, 'word')}"
    yield f"Heard {counted(summary.tokens, 'token')}, of {words}."
    if summary.skipped:
        tokens = counted(summary.skipped, "token")
        yield f"Skipped {tokens} that the build lacks, see {tables / 'skipped.tsv'}."
    if summary.habits:
        yield f"Where a word has the choice (all in {tables / 'habits.tsv'}):"
    for habit in summary.habits[:_MOST_HABITS]:
        what = f"the {habit.place} {habit.phones}" if habit.phones else f"a bare {habit.place}"
        yield f"  {what}: {habit.heard:.0%}, and the build expected {habit.expected:.0%}"
    if summary.pause_rate is not None:
        yield f"Silence fills {summary.pause_rate:.0%} of the gaps beside words."
    if guesses := len(summary.contradictions):
        path = tables / "contradicted.tsv"
        yield f"The recordings contradict {counted(guesses, 'guess', 'guesses')}, see {path}."
    yield f"Kept every word, and {summary.entries:,} of {summary.old_entries:,} entries."
    if summary.moved:
        yield f"  the transcripts name the nearest for {counted(summary.moved, 'token')}"
    yield f"Next: lexgen check {shlex.quote(str(summary.folder))}"
