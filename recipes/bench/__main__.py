"""Time lexgen and its peers. Ratios are to lexgen: a peer at 4x takes four times its CPU time."""

import argparse
import compileall
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import lexgen
from lexgen.errors import LexgenError, refusal

from .cases import CASES
from .comparing import Bench

_NAMES = ("start", *CASES, "morphology", "spell")


def main() -> int:
    options = _options()
    lines = _read(options.text)[: options.lines]
    if not (options.peers / "bin/python").exists():
        raise refusal(options.peers, None, "the peers are not installed", "run make bench")
    # pip has compiled the peers, but a checkout may have no bytecode.
    compileall.compile_dir(Path(lexgen.__file__).parent, quiet=1)
    print(__doc__)
    if options.sample:
        print("Scaling from a sample overstates a peer that remembers words, as farahidi does.")
    failed = False
    with tempfile.TemporaryDirectory(prefix="lexgen-bench-") as scratch:
        peers = options.peers.absolute()
        sizes = options.sample, options.lines, options.repeat
        bench = Bench(lines, peers, Path(scratch), *sizes, options.warsh)
        usual = [name for name in _NAMES if name != "warsh" or options.warsh.exists()]
        for name in options.cases or usual:
            others: dict[str, Callable[[], Iterator[str]]] = {
                "start": bench.start,
                "morphology": bench.morphology,
                "spell": partial(bench.spell, options.earlier),
            }
            print(f"\n{name}: ", end="")
            try:
                for row in others[name]() if name in others else bench.compare(CASES[name]):
                    print(row, flush=True)
            except LexgenError as error:  # the other cases are still worth having
                print(f"bench: {error}", file=sys.stderr)
                failed = True
    return int(failed)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench", description=__doc__)
    add = parser.add_argument
    add("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(_NAMES)} (all)")
    add("--text", type=Path, default="corpora/hadith.txt", help="vowelled text (%(default)s)")
    add("--warsh", type=Path, default="corpora/warsh.json", help="its verses (%(default)s)")
    add("--peers", type=Path, default="corpora/peers", help="their environment (%(default)s)")
    add("--earlier", type=Path, default="corpora/lexgen-ab4f084", help="a version for spell")
    add("--sample", type=int, default=0, help="run peers on about so many tokens, and scale")
    add("--lines", type=int, help="keep only the first lines of each text, for a trial")
    add("--repeat", type=int, default=1, help="take the median of so many runs (1)")
    options = parser.parse_args()
    if unknown := [name for name in options.cases if name not in _NAMES]:
        parser.error(f"there is no case {unknown[0]}; choose from {', '.join(_NAMES)}")
    if (
        options.sample < 0
        or options.repeat < 1
        or (options.lines is not None and options.lines < 1)
    ):
        parser.error("--lines and --repeat start from 1, and --sample from 0")
    return options


def _read(path: Path) -> list[str]:
    try:
        lines = [line for line in path.read_text("utf-8").split("\n") if line.strip()]
    except (OSError, UnicodeDecodeError) as error:
        raise refusal(path, None, f"it cannot be read ({error})", "name a UTF-8 text") from None
    if not lines:
        raise refusal(path, None, "it is empty", "name a vowelled text")
    return lines


if __name__ == "__main__":
    try:
        sys.exit(main())
    except LexgenError as error:
        sys.exit(f"bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
