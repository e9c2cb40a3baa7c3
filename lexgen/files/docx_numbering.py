"""The numbers that Word shows before the items of its lists, which are not in their text."""

from collections import Counter
from typing import NamedTuple

from lexgen.files.office import OfficeFile, elements, links

_LEVELS = 9


class _Level(NamedTuple):
    start: int = 1
    is_numbered: bool = True


class ListNumbers:
    def __init__(self, file: OfficeFile, main: str) -> None:
        self._levels: dict[tuple[str, int], _Level] = {}  # by their definition
        self._lists: dict[str, str] = {}  # the definition of each
        self._restarts: dict[tuple[str, int], int] = {}  # by their list
        self._styles: dict[str, tuple[str, int, str]] = {}  # its list, level and parent
        self._counts: dict[str, list[int | None]] = {}
        self._shown: Counter[str] = Counter()
        for link in links(file, main):
            if link.kind == "numbering" and file.has(link.part):
                self._read_lists(file, link.part)
            elif link.kind == "styles" and file.has(link.part):
                self._read_styles(file, link.part)

    def next(self, style: str, id: str | None, level: str) -> str:
        """That of a paragraph, such as 7 or 2.1, or nothing. The second 7 of a document is 2-7."""
        depth = _number(level, 0)
        is_known = style in self._styles
        for _ in range(_LEVELS):
            if id is None and style in self._styles:
                own, own_depth, style = self._styles[style]
                id, depth = own or None, depth or own_depth
        if id is None and not is_known and style.startswith("ListNumber"):
            id = style
        if id is None or id == "0" or depth >= _LEVELS:
            return ""
        definition = self._lists.get(id, f"list {id}")
        levels = [self._levels.get((definition, n), _Level()) for n in range(depth + 1)]
        counts = self._counts.setdefault(definition, [None] * _LEVELS)
        last = counts[depth]
        number = self._restarts.pop((id, depth), levels[-1].start if last is None else last + 1)
        counts[depth:] = [number, *[None] * (_LEVELS - depth - 1)]
        if not levels[-1].is_numbered:
            return ""
        shown = ".".join(
            str(own.start if n is None else n) for own, n in zip(levels, counts, strict=False)
        )
        self._shown[shown] += 1
        return shown if self._shown[shown] == 1 else f"{self._shown[shown]}-{shown}"

    def _read_lists(self, file: OfficeFile, part: str) -> None:
        values: dict[str, str] = {}
        levels: dict[int, _Level] = {}
        restarts: dict[int, int] = {}
        inner = {"start", "numFmt", "startOverride", "abstractNumId"}
        for name, attributes, _, _ in elements(
            file, part, inner | {"lvl", "lvlOverride", "abstractNum", "num"}
        ):
            depth = _number(attributes.get("ilvl", ""), 0)
            if name in inner:
                values[name] = attributes.get("val", "")
            elif name == "lvl":
                is_numbered = values.pop("numFmt", "") not in ("bullet", "none")
                levels[depth] = _Level(_number(values.pop("start", ""), 1), is_numbered)
            elif name == "lvlOverride" and ("startOverride" in values or depth in levels):
                restarts[depth] = _number(
                    values.pop("startOverride", ""), levels.get(depth, _Level()).start
                )
            elif name == "abstractNum":
                id = attributes.get("abstractNumId", "")
                self._levels |= {(id, n): level for n, level in levels.items()}
                levels = {}
            elif name == "num":
                id = attributes.get("numId", "")
                self._lists[id] = values.pop("abstractNumId", "")
                self._restarts |= {(id, n): start for n, start in restarts.items()}
                levels, restarts = {}, {}

    def _read_styles(self, file: OfficeFile, part: str) -> None:
        values: dict[str, str] = {}
        for name, attributes, _, _ in elements(file, part, {"style", "numId", "ilvl", "basedOn"}):
            if name != "style":
                values[name] = attributes.get("val", "")
                continue
            depth = _number(values.get("ilvl", ""), 0)
            self._styles[attributes.get("styleId", "")] = (
                values.get("numId", ""),
                depth,
                values.get("basedOn", ""),
            )
            values = {}


def _number(text: str, otherwise: int) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else otherwise
