"""Standard error: messages and progress."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from lexgen.errors import LexgenWarning

TYPE_CHECKING = False  # `typing` would add a tenth to the time of `--help`
if TYPE_CHECKING:
    from typing import Any

# Users' text must not steer the terminal.
_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(0x20), *range(0x7F, 0xA0))}


def printable(text: str) -> str:
    return text.translate(_CONTROLS)


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr)


def counted(number: int, singular: str, plural: str = "") -> str:
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


@contextmanager
def progress_bar(total_bytes: int | None) -> Iterator[Callable[[int], object] | None]:
    """A function to call with each number of bytes read, or None if no one is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    with tqdm(total=total_bytes, desc="reading", unit="B", unit_scale=True, leave=False) as bar:
        yield bar.update


@contextmanager
def telling_warnings() -> Iterator[None]:
    """Each of lexgen's own is told once, with no line of source."""
    told: set[str] = set()
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if category is not LexgenWarning:
            usual(message, category, *place, **more)
        elif str(message) not in told:
            told.add(str(message))
            tell(f"lexgen: warning: {message}")

    with warnings.catch_warnings(action="always", category=LexgenWarning):
        warnings.showwarning = show
        yield
