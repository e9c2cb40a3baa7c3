"""What a check finds, and the log that gathers it."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

MAX_REPEATS = 10
MAX_QUOTED = 60
NO_PHONES = ('the word "{}" has no phones', "add them or delete it")


@dataclass(frozen=True)
class Fault:
    """One thing that a trainer would refuse. `line` is None when no one line is to blame."""

    file: Path
    line: int | None
    cause: str
    remedy: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}; {self.remedy}"


@dataclass(frozen=True)
class CheckResult:
    """What was looked at, and the faults found there, by file and line."""

    checked: tuple[str, ...]
    faults: tuple[Fault, ...]

    @property
    def ok(self) -> bool:
        return not self.faults


class FaultLog:
    """Keeps the first few faults of each kind in each file, and counts the rest."""

    def __init__(self) -> None:
        self._kept: list[Fault] = []
        self._counts: Counter[tuple[Path, str, str]] = Counter()
        self._last_kept: dict[tuple[Path, str, str], Fault] = {}

    def add(self, file: Path, line: int | None, cause: str, remedy: str, *values: object) -> None:
        """Record a fault. `values` fill each `{}` of `cause`, whose bare form names the kind."""
        kind = (file, cause, remedy)
        self._counts[kind] += 1
        if self._counts[kind] <= MAX_REPEATS:
            fault = Fault(file, line, cause.format(*map(_legible, values)), remedy)
            self._kept.append(fault)
            self._last_kept[kind] = fault

    def faults(self) -> tuple[Fault, ...]:
        faults = sorted(self._kept, key=lambda fault: (fault.file, fault.line or 0))
        for kind, last in self._last_kept.items():
            if (more := self._counts[kind] - MAX_REPEATS) > 0:
                rest = Fault(last.file, None, f"{more} more like this: {last.cause}", last.remedy)
                faults.append(rest)
        return tuple(sorted(faults, key=lambda fault: fault.file))


def _legible(value: object) -> str:
    """Shorten a value and escape what a terminal would hide or obey."""
    text = str(value)
    if len(text) > MAX_QUOTED:
        text = text[:MAX_QUOTED] + "..."
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
