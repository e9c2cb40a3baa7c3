"""The input of the commands that write one line for each line."""

import argparse
import os
import re
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from lexgen.cli.sources import add_encoding_argument, tell_notes
from lexgen.cli.terminal import tell
from lexgen.errors import refusal


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument("text", nargs="*", default=[], metavar="TEXT", help="each is one line")
    source.add_argument("-i", "--input", metavar="FILE", help="read a file, not standard input")
    add_encoding_argument(parser)


def input_name(options: argparse.Namespace) -> str:
    if options.text:
        return "<arguments>"
    return "<stdin>" if options.input in (None, "-") else str(options.input)


def is_typed(options: argparse.Namespace) -> bool:
    """Someone at the keyboard wants each answer before they type the next line."""
    return input_name(options) == "<stdin>" and sys.stdin.isatty()


def input_lines(options: argparse.Namespace) -> Iterator[str]:
    if options.text:
        for text in options.text:
            if "." in text and os.path.isfile(text):  # noqa: PTH113, Path fails on a long text
                tell(f'lexgen: warning: "{text}" is taken as text; to read that file, use -i')
            yield from re.split(r"\r\n?|\n", text)
        return
    from lexgen.files.lines import open_source, read_lines
    from lexgen.files.notes import Notes

    name, notes = input_name(options), Notes()
    is_piped = name == "<stdin>"
    with nullcontext(sys.stdin.buffer) if is_piped else open_source(Path(name)) as stream:
        lines = read_lines(stream, name, options.encoding, notes)
        if (first := next(lines, None)) is not None:
            yield first
            yield from lines
        elif not is_piped:
            raise refusal(name, None, "the file is empty", "give one utterance a line")
    tell_notes(notes.lines())
