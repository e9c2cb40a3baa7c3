"""`lexgen build`"""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Iterator
from typing import Any

import lexgen
from lexgen.cli.options import (
    add_choice,
    add_dictionary_argument,
    add_guess_arguments,
    add_speech_arguments,
    positive,
)
from lexgen.cli.sources import add_sources, size_of, tell_notes
from lexgen.cli.terminal import counted, printable, progress_bar, tell
from lexgen.errors import LexgenError
from lexgen.export.formats import DEFAULT_TRAINERS, TRAINERS, trainers_named

_MOST_REASONS = 5
_MOST_READERS = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser, "*")
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write")
    parser.add_argument("--audio", metavar="DIR", help="the folder of the recordings")
    group = parser.add_argument_group("an earlier build")
    group.add_argument("--config", metavar="FILE", help="the options of a lexgen.toml; flags win")
    group = parser.add_argument_group("dictionary (defaults in brackets)")
    add_choice(group, "headwords", "normalised, without marks, or as they stand in the text")
    add_choice(group, "script", "the script of the headwords")
    add_choice(group, "variants", "seen; with start, joined and pausal forms; or every form")
    group.add_argument("--max-variants", type=positive, metavar="N", help="keep a word's likeliest")
    group.add_argument(
        "--to",
        type=_trainers,
        metavar="TRAINERS",
        help=f"any of {','.join(TRAINERS)} ({','.join(DEFAULT_TRAINERS)})",
    )
    group.add_argument(
        "--merge", metavar="PACK", action="append", help="add this pack's variants; may be repeated"
    )
    group = parser.add_argument_group("your own dictionary")
    add_dictionary_argument(group)
    group.add_argument("--phone-map", metavar="FILE", help="a line for each phone: ours, yours")
    group.add_argument(
        "--only-missing", action="store_true", help="write the words that it lacks, in its format"
    )
    add_speech_arguments(parser, alphabet="arpabet")
    add_guess_arguments(parser)
    workers = parser.add_argument_group("more cores").add_mutually_exclusive_group()
    workers.add_argument("-j", "--jobs", type=positive, metavar="N", help="worker processes (1)")
    workers.add_argument("--cluster", metavar="ADDRESS", help="a Dask scheduler's address")
    parser.set_defaults(parser=parser)


def run(options: argparse.Namespace) -> int:
    keywords = _keywords(options)
    sources = keywords.pop("sources", [])
    if not (sources or "config" in keywords):
        options.parser.error("give a SOURCE, or --config")
    if options.only_missing and not (options.dictionary or options.config):
        tell("lexgen build: error: --only-missing needs --dictionary")
        return 2
    if options.cluster is not None:
        import logging

        # Dask logs a traceback for each failed call; lexgen says once what went wrong.
        logging.disable()
    with progress_bar(size_of(sources) or None) as progress:
        summary = lexgen.build(sources, progress=progress, **keywords)
    tell_notes(summary.notes)
    for warning in summary.warnings:
        tell(f"lexgen: warning: {warning}")
    if summary.cut:
        tell(
            f"lexgen: warning: --max-variants cut the form of {counted(summary.cut, 'token')}; "
            "the transcripts name the nearest variant"
        )
    for line in _report(summary):
        print(printable(line))
    return 0


def _keywords(options: argparse.Namespace) -> dict[str, Any]:
    """Only the flags that were given, which leaves the others to an options file."""
    default = options.parser.get_default
    found = {name: value for name, value in vars(options).items() if value != default(name)}
    return found | ({"pack_options": dict(options.pack_options)} if options.pack_options else {})


def _report(summary: lexgen.BuildSummary) -> Iterator[str]:
    folder = summary.folder
    yield (
        f"Read {counted(summary.tokens, 'token')} in {counted(summary.utterances, 'utterance')}: "
        f"{counted(summary.words, 'word')}, {counted(summary.entries, 'entry', 'entries')}."
    )
    yield from (f"  {line}" for line in summary.readers[:_MOST_READERS])
    if (more := len(summary.readers) - _MOST_READERS) > 0:
        yield f"  and {counted(more, 'more way')} of reading"
    if rejected := sum(summary.rejected.values()):
        share = f"{rejected / summary.tokens:.2%}"
        yield f"Rejected {counted(rejected, 'token')} ({share}), see {folder / 'rejected.tsv'}:"
        reasons = list(summary.rejected.items())
        if others := sum(count for _, count in reasons[_MOST_REASONS:]):
            reasons[_MOST_REASONS:] = [("other reasons", others)]
        yield from (f"  {count:,} {reason}" for reason, count in reasons)
    else:
        yield "Rejected no tokens."
    if summary.guessed:
        yield f"Guessed {counted(summary.guessed, 'token')}, marked in {folder / 'lexicon.tsv'}."
    if summary.style == "careful" and 2 * summary.guessed > summary.tokens:
        yield "Few speakers say every case ending: --style spoken makes fewer word errors."
    yield f"Next: lexgen check {shlex.quote(str(folder))}"
    for name in summary.trainers:
        trainer = TRAINERS[name]
        step = trainer.next_step.format(shlex.quote(str(folder / name)))
        if name == "mfa" and not (folder / name / "corpus").is_dir():
            step = f"too many utterances for a .lab file each; they are in {folder / name / 'text'}"
        elif name == "mfa" and (summary.missing_recordings or not summary.recordings):
            step = f"put your recordings in {shlex.quote(str(folder / name))}/corpus, then: {step}"
        yield f"  {trainer.title}: {step}"
        if (data := folder / name / "data" / "all").is_dir() and summary.recordings:
            yield f"  {trainer.title}: steps/make_mfcc.sh {shlex.quote(str(data))}"


def _trainers(text: str) -> tuple[str, ...]:
    try:
        return trainers_named(text.split(","), option="")  # argparse names the flag
    except LexgenError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
