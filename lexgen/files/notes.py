"""What the user should be told of how their files were read."""

from collections import Counter


class Notes:
    """What was decided or left out. Each remark is made once, however many files call for it."""

    def __init__(self) -> None:
        self.choices: list[str] = []  # what was chosen for the whole corpus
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
        lines = self.choices.copy()
        for remark, name in self._first.items():
            others = f" and {more:,} more" if (more := self._others[remark]) else ""
            total = f" ({count:,})" if (count := self._counts[remark]) else ""
            lines.append(f"{name}{others}: {remark}{total}")
        return tuple(lines)
