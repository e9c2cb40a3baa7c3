"""What `stats` and `select` share."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from typing import Any

from lexgen.choices import CHOICES
from lexgen.cli.options import add_guess_arguments, add_speech_arguments, given, speech_options
from lexgen.cli.sources import reader_options


def add_counting_arguments(
    parser: argparse.ArgumentParser, group: argparse._ActionsContainer
) -> None:
    group.add_argument(
        "--extend",
        choices=CHOICES["extend"],
        action="append",
        help="add to the sub-syllable units; may be repeated",
    )
    group.add_argument("--format", choices=("text", "tsv", "json"), default="text", help="(text)")
    add_speech_arguments(parser)
    add_guess_arguments(parser)


def counting_options(options: argparse.Namespace) -> dict[str, Any]:
    own = given(options, "extend")
    return {**own, **reader_options(options), **speech_options(options)}


def some_of(choices: Sequence[str]) -> Callable[[str], list[str]]:
    """The type of a flag that takes names with commas between them."""

    def names(text: str) -> list[str]:
        for name in text.split(","):
            if name not in choices:
                raise argparse.ArgumentTypeError(f"{name!r} is none of {', '.join(choices)}")
        return text.split(",")

    return names
