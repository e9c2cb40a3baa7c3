"""The command line. Each command is a module with `add_arguments` and `run`."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

import lexgen
from lexgen.cli.terminal import tell, telling_warnings
from lexgen.errors import LexgenError

COMMANDS = {
    "build": "turn a corpus into a dictionary, transcripts and a phone set",
    "phonetize": "pronounce text, one line for each line",
    "explain": "show each rule that fires on a text",
    "check": "say what a trainer would refuse in a dictionary folder",
    "diff": "compare two dictionaries, and say whether a model still fits",
    "refine": "fit a build to what its speakers said, from their alignments",
    "stats": "count a corpus's phones, syllables and units",
    "select": "pick the fewest sentences that cover the chosen units",
    "units": "cut text into sub-syllable units",
    "diacritize": "add vowel marks to bare text",
    "analyze": "give each word's root, pattern and features",
    "generate": "give the vowelled words of a root",
    "spell": "take phones back to spellings",
    "pack": "list, start and test packs",
    "fst": "write a pack's rules as OpenFst transducers",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit 0: done; 1: input refused or a check failed; 2: wrong usage."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    _tune_process()
    options = _parser(arguments[0] if arguments else "").parse_args(arguments)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with telling_warnings():
            status: int = options.run(options)
        sys.stdout.flush()
        return status
    except LexgenError as error:
        for line in str(error).split("\n"):
            tell(f"lexgen: {line}")
        return 1
    except KeyboardInterrupt:
        tell("lexgen: interrupted")
        return 130
    except OSError as error:
        # Python flushes once more as it exits, and would fail aloud.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return 0  # the reader, such as `head`, has all that it wants
        tell(f"lexgen: {error.filename or 'standard output'}: {str(error.strerror).lower()}")
        return 1


def _tune_process() -> None:
    """Settings of the whole process, which the Python functions leave to their caller."""
    # A build makes millions of objects and no cycles; looking for them doubles its time.
    gc.set_threshold(5_000_000)
    atexit.register(gc.freeze)  # nor need Python look as it exits
    # lexgen multiplies no matrices, and numpy's idle threads would spin on every core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Once glibc has freed so large a block, it reuses smaller ones and spares a page fault for
    # every 4 kB of each batch: see M_MMAP_THRESHOLD in mallopt(3).
    bytes(30 << 20)


def _parser(named: str) -> argparse.ArgumentParser:
    """Once a command is named, the others are left out."""
    parser = argparse.ArgumentParser(
        prog="lexgen", description="Arabic pronunciation dictionaries for speech recognisers."
    )
    parser.add_argument("--version", action="version", version=f"lexgen {lexgen.__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in [named] if named in COMMANDS else COMMANDS:
        about = COMMANDS[name]
        description = f"{about[0].upper()}{about[1:]}."
        # An abbreviation that works today would break when a longer flag is added.
        command = commands.add_parser(name, help=about, description=description, allow_abbrev=False)
        if name == named:
            module = import_module(f"lexgen.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
