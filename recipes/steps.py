"""The plain files that a recipe's steps pass along, and how a step reports a fault."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from lexgen.errors import LexgenError, refusal


def read_lines(path: Path) -> list[str]:
    try:
        return path.read_text("utf-8-sig").removesuffix("\n").split("\n")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise refusal(path, line, "this is not UTF-8", "convert it, with iconv say") from None


def write_lines(path: Path, lines: Iterable[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(f"{line}\n" for line in lines), "utf-8")


def read_table(path: Path) -> dict[str, list[str]]:
    """Kaldi's tables and Sphinx's dictionaries: a key, then its fields."""
    return {fields[0]: fields[1:] for fields in map(str.split, read_lines(path)) if fields}


def run_step(step: Callable[..., None], **arguments: Callable[[str], object]) -> None:
    """Call `step` with the command line's arguments, each read by the type given for it."""
    parser = argparse.ArgumentParser(description=step.__doc__)
    for name, kind in arguments.items():
        parser.add_argument(name, type=kind, nargs="+" if name == "names" else None)
    with reporting_faults():
        step(**vars(parser.parse_args()))


@contextmanager
def reporting_faults() -> Iterator[None]:
    try:
        yield
    except (LexgenError, OSError) as error:
        sys.exit(f"recipe: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
