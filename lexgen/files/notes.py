"""What the user should be told of how their files were read."""

from collections import Counter


class Remarks:
    """Each is made once, however many files call for it."""

    def __init__(self) -> None:
        self._first: dict[str, str] = {}
        self._last: dict[str, str] = {}
        self._others: Counter[str] = Counter()
        self._counts: Counter[str] = Counter()

    def add(self, name: str, remark: str, count: int = 0) -> None:
        self._first.setdefault(remark, name)
        self._others[remark] += self._last.get(remark, name) != name
        self._last[remark] = name
        self._counts[remark] += count

    def lines(self) -> tuple[str, ...]:
        lines = []
        for remark, name in self._first.items():
            others = f" and {more:,} more" if (more := self._others[remark]) else ""
            total = f" ({count:,})" if (count := self._counts[remark]) else ""
            lines.append(f"{name}{others}: {remark}{total}")
        return tuple(lines)


class Notes(Remarks):
    """What was decided or left out."""

    def __init__(self) -> None:
        super().__init__()
        self.choices: list[str] = []  # what was chosen for the whole corpus
        self.readers = Remarks()  # the reader and the columns of each file

    def lines(self) -> tuple[str, ...]:
        return (*self.choices, *super().lines())
