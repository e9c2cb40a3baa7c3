"""`lexgen build`"""

from __future__ import annotations

import argparse
from typing import Any

import lexgen
from lexgen.cli.build_report import report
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


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser, "*")
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write")
    parser.add_argument("--audio", metavar="DIR", help="the folder of the recordings")
    parser.add_argument(
        "--split",
        type=_split,
        metavar="NAME=SOURCE",
        action="append",
        help="in the place of sources; only train is learnt from; may be repeated",
    )
    parser.add_argument(
        "--vocabulary",
        metavar="FILE",
        action="append",
        help="more words: a list, words.txt or an ARPA model; may be repeated",
    )
    group = parser.add_argument_group("an earlier build")
    earlier = group.add_mutually_exclusive_group()
    earlier.add_argument("--extend", metavar="BUILD", help="add new words; its model still fits")
    earlier.add_argument("--like", metavar="BUILD", help="take only its options and phones")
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
    group = parser.add_argument_group("a language model")
    group.add_argument("--lm", type=positive, metavar="N", help="write an ARPA model of order N")
    group.add_argument(
        "--lm-text", metavar="SOURCE", action="append", help="more text for it; may be repeated"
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
    if not (sources or options.split or options.vocabulary or options.config):
        options.parser.error("give a SOURCE, --split, --vocabulary or --config")
    if sources and options.split:
        options.parser.error("--split takes the place of SOURCE; give each source a split's name")
    may_have_one = options.dictionary or options.config or options.extend or options.like
    if options.only_missing and not may_have_one:
        tell("lexgen build: error: --only-missing needs --dictionary")
        return 2
    if options.cluster is not None:
        import logging

        # Dask logs a traceback for each failed call; lexgen says once what went wrong.
        logging.disable()
    named = [*sources, *(source for _, source in options.split or ()), *(options.vocabulary or ())]
    with progress_bar(size_of(named) or None) as progress:
        summary = lexgen.build(sources, progress=progress, **keywords)
    tell_notes(summary.notes)
    for warning in summary.warnings:
        tell(f"lexgen: warning: {warning}")
    if summary.cut:
        tell(
            f"lexgen: warning: --max-variants cut the form of {counted(summary.cut, 'token')}; "
            "the transcripts name the nearest variant"
        )
    for line in report(summary):
        print(printable(line))
    return 0


def _keywords(options: argparse.Namespace) -> dict[str, Any]:
    """Only the flags that were given, which leaves the others to an options file."""
    default = options.parser.get_default
    found = {name: value for name, value in vars(options).items() if value != default(name)}
    if options.pack_options:
        found["pack_options"] = dict(options.pack_options)
    if options.split:
        found["split"] = {}
        for name, source in options.split:
            found["split"].setdefault(name, []).append(source)
    return found


def _split(text: str) -> tuple[str, str]:
    name, _, source = text.partition("=")
    if not (name and source):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=SOURCE")
    return name, source


def _trainers(text: str) -> tuple[str, ...]:
    try:
        return trainers_named(text.split(","), option="")  # argparse names the flag
    except LexgenError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
