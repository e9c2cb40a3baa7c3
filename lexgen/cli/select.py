"""`lexgen select`"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from itertools import accumulate
from typing import TYPE_CHECKING

from lexgen.choices import COVERABLE
from lexgen.cli.counting import add_counting_arguments, counting_options, some_of
from lexgen.cli.layout import aligned, listed
from lexgen.cli.options import given, positive
from lexgen.cli.sources import add_sources, size_of, tell_notes
from lexgen.cli.terminal import counted, printable, progress_bar, tell

if TYPE_CHECKING:
    from lexgen.stats.selection import Selection

FORMAT = 1
_LIMITS = {
    "times": "how often each unit must occur (1)",
    "max_sentences": "the most sentences in all",
    "max_words": "the most words in all; words are then what is kept few",
    "min_length": "the fewest words in a sentence",
    "max_length": "the most words in a sentence",
}
_REASONS = {
    "budget": "the budget is spent",
    "length": "the sentences that hold them are too long or too short",
    "rare": "the text holds them too few times",
    "absent": "they are not in the text",
}
_MOST_NAMES = 12
_BAR = 30


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser)
    group = parser.add_argument_group("selection (defaults in brackets)")
    group.add_argument(
        "--cover",
        type=some_of(COVERABLE),
        action="extend",
        metavar="NAMES",
        help=f"any of {', '.join(COVERABLE)}, with commas between them (diphones)",
    )
    for name, about in _LIMITS.items():
        group.add_argument(f"--{name.replace('_', '-')}", type=positive, metavar="N", help=about)
    add_counting_arguments(parser, group)


def run(options: argparse.Namespace) -> int:
    from lexgen.api.select import select

    chosen = given(options, "cover", *_LIMITS) | counting_options(options)
    with progress_bar(size_of(options.sources)) as progress:
        selection = select(options.sources, progress=progress, **chosen)
    tell_notes(selection.notes)
    if not selection.prompts:
        remedy = "widen the limits, or cut long lines with --sentences"
        tell(f"lexgen: no sentence is within the limits on length and on words; {remedy}")
        return 1
    if options.format == "json":
        import json
        from dataclasses import asdict

        record = {"format": FORMAT, **asdict(selection)}
        del record["notes"]
        print(json.dumps(record, ensure_ascii=False))
        return 0
    if options.format == "tsv":
        print("id\twords\tcovered\ttext")
    for prompt in selection.prompts:
        cells = [prompt.id, prompt.words, prompt.covered] if options.format == "tsv" else []
        print(*(printable(str(cell)) for cell in [*cells, " ".join(prompt.text.split())]), sep="\t")
    sys.stdout.flush()
    for line in _summary(selection, options.times or 1):
        tell(line)
    return 0


def _summary(selection: Selection, times: int) -> Iterator[str]:
    prompts = selection.prompts
    words = list(accumulate(prompt.words for prompt in prompts))
    yield (
        f"Chose {len(prompts):,} of {counted(selection.candidates, 'sentence')}, "
        f"{counted(words[-1], 'word')}. They hold {prompts[-1].covered:,} of the text's "
        f"{counted(selection.units, 'unit')} at least {'once' if times == 1 else f'{times} times'}."
    )
    marks = {step * 10**power for step in (1, 2, 5) for power in range(7)}
    rows, bars = [["sentences", "words", "covered", "share"]], [""]
    for number, prompt in enumerate(prompts, 1):
        if number in marks or number == len(prompts):
            share = f"{1000 * prompt.covered // selection.units / 10:.1f}%"
            rows.append([f"{number:,}", f"{words[number - 1]:,}", f"{prompt.covered:,}", share])
            bars.append("#" * (_BAR * prompt.covered // selection.units))
    for line, bar in zip(aligned(rows, left=0), bars, strict=True):
        yield f"{line}  {bar}".rstrip()
    for reason, why in _REASONS.items():
        for table in COVERABLE:
            names = [u.name for u in selection.uncovered if (u.reason, u.table) == (reason, table)]
            if names:
                yield f"Not covered, since {why} ({table}, {len(names):,}):"
                yield f"  {listed(names, _MOST_NAMES)}"
