"""Run a case, and lay its costs out as a table."""

import compileall
import os
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import lexgen
from lexgen.errors import LexgenError, refusal

from . import texts
from .cases import Case
from .running import HERE, Command, Cost, measure, medians, scaled

_LEXGEN = Path(sys.executable).with_name("lexgen")
_STARTS = 21
_MOST_ANALYSED = 20_000  # tokens
_MOST_SPELT = 3000  # words
_HEADER = f"{'':<26}{'CPU s':>9}{'tokens/s':>11}{'peak MB':>9}{'CPU':>9}{'memory':>9}"


@dataclass(frozen=True)
class Bench:
    lines: Sequence[str]  # of vowelled text
    peers: Path  # their environment
    scratch: Path
    sample: int
    most_lines: int | None
    repeat: int
    warsh: Path  # its text

    def compare(self, case: Case) -> Iterator[str]:
        lines, verses = self._text(case)
        tokens = texts.count_tokens(lines)
        distinct = len({token for line in lines for token in line.split()})
        yield f"lexgen {case.lexgen} TEXT; {tokens:,} tokens, {distinct:,} distinct"
        yield _HEADER
        path = self._write("text.txt", lines)
        runs = {"lexgen": partial(measure, [_LEXGEN, *case.lexgen.split(), path])}
        for name, arguments in case.others:
            runs[name] = partial(measure, [_LEXGEN, *arguments.split(), path])
        for peer in case.peers:
            given = verses if peer.startswith("quranic-phonemizer") else lines
            runs[peer] = partial(self._peer, peer, lines, given)
        runs["counting"] = partial(self._run, "counting", path)
        costs = medians(runs, self.repeat)
        for name, cost in costs.items():
            yield _row(name, cost, costs["lexgen"], tokens)

    def start(self) -> Iterator[str]:
        yield f"the median of {_STARTS} runs; ratios are to starting Python"
        yield f"{'':<28}{'CPU ms':>9}{'peak MB':>9}{'CPU':>9}{'memory':>9}"
        commands: dict[str, Command] = {
            # The peers' Python: an editable install slows the start of its own by half.
            "python -c pass": [self.peers / "bin/python", "-c", "pass"],
            "lexgen --help": [_LEXGEN, "--help"],
            "lexgen phonetize WORD": [_LEXGEN, "phonetize", "الْكِتَابُ"],
        }
        costs = medians({name: partial(measure, run) for name, run in commands.items()}, _STARTS)
        for name, cost in costs.items():
            yield f"{name:<28}{cost.seconds * 1000:>9.0f}{_ratios(cost, costs['python -c pass'])}"

    def morphology(self) -> Iterator[str]:
        """That script runs both analysers with one Python, which so has to see the peers."""
        lines = [self.lines[number] for number in texts.spread(self.lines, _MOST_ANALYSED)]
        yield f"the distinct words among {texts.count_tokens(lines):,} tokens of the text"
        done = subprocess.run(
            [sys.executable, HERE / "morphology.py", self._write("words.txt", lines)],
            env={**os.environ, "PYTHONPATH": str(next(self.peers.glob("lib/*/site-packages")))},
            capture_output=True,
            text=True,
        )
        if done.returncode:
            raise LexgenError(f"morphology.py failed:\n{done.stderr[-2000:]}")
        yield from done.stdout.splitlines()

    def spell(self, earlier: Path) -> Iterator[str]:
        """`earlier` holds another version's package."""
        if not (earlier / "lexgen").is_dir():
            remedy = "run make bench in a clone that has the whole history"
            raise refusal(earlier, None, "it holds no lexgen to compare with", remedy)
        compileall.compile_dir(earlier / "lexgen", quiet=1)
        lines = [self.lines[number] for number in texts.spread(self.lines, _MOST_ANALYSED)]
        said = lexgen.phonetize_lines(" ".join(lines).split(), pause=False, guess="none")
        words = dict.fromkeys(str(w) for line in said for w in line.words[:1] if w.phones)
        path = self._write("phones.txt", chosen := list(words)[:_MOST_SPELT])
        yield f"lexgen spell --no-pause; {len(chosen):,} distinct words, each on its own"
        yield _HEADER
        command: Command = [sys.executable, "-m", "lexgen", "spell", "--no-pause", "-i", path]
        runs = {
            "lexgen": partial(measure, command),
            "earlier lexgen": partial(measure, command, packages=earlier.absolute()),
        }
        costs = medians(runs, self.repeat)
        for name, cost in costs.items():
            yield _row(name, cost, costs["lexgen"], len(chosen))

    def _text(self, case: Case) -> tuple[list[str], list[str]]:
        """The lines, and their numbers if they are verses."""
        if case.text in ("quran", "warsh"):
            whole = texts.verses() if case.text == "quran" else texts.verses_of(self.warsh)
            verses = dict(list(whole.items())[: self.most_lines])
            return list(verses.values()) * case.copies, list(verses) * case.copies
        if case.text == "growing":
            return list(texts.growing(self.lines, case.copies)), []
        lines = texts.bare(self.lines) if case.text == "bare" else list(self.lines)
        return lines * case.copies, []

    def _peer(self, peer: str, lines: Sequence[str], given: Sequence[str]) -> Cost:
        """`given` is what the peer is handed for each of the lines."""
        numbers = texts.spread(lines, self.sample) if self.sample else []
        if not 1 < len(numbers) < len(lines):
            return self._run(peer, self._write("given.txt", given))
        # One line, not none, because a peer may load its data only at its first word.
        start = self._run(peer, self._write("given.txt", [given[numbers[0]]]))
        sample = self._run(peer, self._write("given.txt", (given[n] for n in numbers)))
        sizes = [len(lines[number].split()) for number in numbers]
        return scaled(start, sizes[0], sample, sum(sizes), texts.count_tokens(lines))

    def _run(self, peer: str, source: Path) -> Cost:
        return measure([self.peers / "bin/python", HERE / "peers.py", peer], source)

    def _write(self, name: str, lines: Iterable[str]) -> Path:
        path = self.scratch / name
        with path.open("w", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in lines)
        return path


def _row(name: str, cost: Cost, ours: Cost, tokens: int) -> str:
    note = (
        f"  CPU scaled from {cost.sample:,} tokens; memory is the sample's" if cost.sample else ""
    )
    return (
        f"{name:<26}{cost.seconds:>9.2f}{tokens / cost.seconds:>11,.0f}{_ratios(cost, ours)}{note}"
    )


def _ratios(cost: Cost, base: Cost) -> str:
    time, memory = cost.seconds / base.seconds, cost.peak / base.peak
    return f"{cost.peak / 1e6:>9.0f}{time:>8.2f}x{memory:>8.2f}x"
