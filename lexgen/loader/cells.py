"""The notation of a table's cells, put into that of the rule language.

In a cell, `?` and `*` are always wildcards, and brackets other than a group's are plain letters.
"""

import re
from collections.abc import Collection

from lexgen.rules.syntax import RuleFault

NOTHING = "0"

_ITEM = re.compile(r"\[[^\[\]]*\]|##|[#?*]|[^\s\[\]#?*]+|\S")
_SIGNS = re.compile(r"[()|$]|^[_/]$|^->$|^reject$")
_BEARER = "\N{DOTTED CIRCLE}"  # shows a mark that has no letter


def items_of(cell: str) -> list[str]:
    items = _ITEM.findall(cell.replace(_BEARER, " "))
    return [_escaped(item) if item[0] != "[" and _SIGNS.search(item) else item for item in items]


def by_phones(items: list[str], phones: Collection[str]) -> list[str]:
    """Phones that are written with no space between them, parted: the longest wins."""
    longer = sorted((phone for phone in phones if len(phone) > 1), key=len, reverse=True)
    if not longer:
        return items
    split = re.compile(f"({'|'.join(map(re.escape, longer))})").split
    parted = ([item] if item[0] == "[" or "U+" in item else split(item) for item in items)
    return [part for parts in parted for part in parts if part]


def with_copies(output: list[str], target: list[str]) -> list[str]:
    """A group or a wildcard that the target has too stands for what it matched there."""
    unused = dict(enumerate(target, 1))
    copies: dict[str, str] = {}
    result = []
    for item in output:
        if item in ("?", "*") or item[0] == "[":
            if number := next((n for n, other in unused.items() if other == item), 0):
                copies[unused.pop(number)] = f"${number}"
            item = copies.get(item, item)
        result.append(item)
    return result


def pair_of(target: list[str], kind: str) -> list[str]:
    """The two items that a degemination or a metathesis works on."""
    if len(target) == 1 and len(target[0]) == 2:
        return list(target[0])
    if len(target) != 2:
        raise RuleFault(f"{kind} needs a target of two items", "write two groups or two letters")
    return target


def _escaped(item: str) -> str:
    return "".join(f"U+{ord(character):04X}" for character in item)
