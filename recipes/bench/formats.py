"""What timed formats cost: STM and TextGrids, against the same words as plain text."""

import argparse
import sys
import tempfile
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import cycle, islice
from pathlib import Path

from recipes.bench.running import measure, medians

TOKENS, WORDS, FILES = 1_000_000, 10, 10_000  # in all, in an utterance; recordings
SPEAKERS = ("ali", "huda")


def utterances(text: Path) -> list[str]:
    words = iter(islice(cycle(text.read_text("utf-8").replace('"', "").split()), TOKENS))
    return [" ".join(islice(words, WORDS)) for _ in range(TOKENS // WORDS)]


def textgrid(lines: Sequence[str]) -> Iterator[str]:
    """Two speakers take turns of five seconds."""
    end = 5 * len(lines)
    yield 'File type = "ooTextFile"\nObject class = "TextGrid"\n\n'
    yield f"xmin = 0\nxmax = {end}\ntiers? <exists>\nsize = 2\nitem []:\n"
    for tier, speaker in enumerate(SPEAKERS):
        yield f'    item [{tier + 1}]:\n        class = "IntervalTier"\n'
        yield f'        name = "{speaker}"\n'
        yield f"        xmin = 0\n        xmax = {end}\n        intervals: size = {len(lines)}\n"
        for n, line in enumerate(lines):
            yield f"        intervals [{n + 1}]:\n            xmin = {5 * n}\n"
            yield f'            xmax = {5 * n + 5}\n            text = "{line * (n % 2 == tier)}"\n'


def write_cases(lines: Sequence[str], folder: Path) -> dict[str, Path]:
    cases = {"plain text": folder / "plain.txt", "STM": folder / "all.stm"}
    cases["plain text"].write_text("\n".join(lines), "utf-8")
    size = len(lines) // FILES
    rows = (
        f"talk{n // size:05d} 1 {SPEAKERS[n % 2]} "
        f"{n % size * 5:.2f} {n % size * 5 + 5:.2f} <o,f0,male> {line}"
        for n, line in enumerate(lines)
    )
    cases["STM"].write_text("\n".join(rows), "utf-8")
    for files in FILES, FILES // 10:
        cases[f"{files:,} TextGrids"] = grids = folder / str(files)
        grids.mkdir()
        size = len(lines) // files
        for n in range(files):
            grid = "".join(textgrid(lines[n * size : (n + 1) * size]))
            (grids / f"talk{n:05d}.TextGrid").write_text(grid, "utf-8")
    return cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="vowelled text, which is the quickest to build")
    parser.add_argument("--repeat", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        build = [sys.executable, "-m", "lexgen", "build", "-o", "out"]
        cases = write_cases(utterances(options.text), Path(folder))
        runs = {name: partial(measure, [*build, str(path)]) for name, path in cases.items()}
        costs = medians(runs, options.repeat)
    for name, cost in costs.items():
        ratio = cost.seconds / costs["plain text"].seconds
        print(f"{name}\t{cost.seconds:.2f} s\t{ratio:.2f} of plain text\t{cost.peak / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
