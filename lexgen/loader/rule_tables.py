"""Rules and groups from tables, in the columns of Gafni's Child Phonology Analyzer."""

import re
from collections.abc import Collection, Iterator, Mapping

from lexgen.errors import suggestion
from lexgen.loader.cells import NOTHING, by_phones, items_of, pair_of, with_copies
from lexgen.loader.sheets import KINDS, PackRow, columns_of, kind_of, record
from lexgen.rules.syntax import (
    Context,
    Group,
    Place,
    Rule,
    RuleFault,
    RuleFile,
    WrittenRewrite,
    read_example,
)

Cells = Mapping[str, str]
_Parts = tuple[list[str], list[str], list[str], list[str]]  # target, output, left, right

_EXTRAS = ("name", "about", "example", "optional")
_COLUMNS = {
    "rules": ("type", "preceding", "following", *_EXTRAS),
    "prosodic rules": ("tier", "position", *_EXTRAS),
    "groups": (),
}
_TYPES = ("substitution", "degemination", "lengthening", "metathesis")
_PROCESSES = ("vowel epenthesis", "vowel reduction")
# Each trigger as what stands before and after the place of a new vowel.
_GAPS = {
    "sonority decrease": (["[more-sonorous]"], ["[less-sonorous]"]),
    "sonority increase": (["[less-sonorous]"], ["[more-sonorous]"]),
    "sonority plateau": (["[equally-sonorous]"], ["[equally-sonorous]"]),
    "no vowel": (["[syllable]", "[-vowel]"], ["[no-vowel]"]),
}
_UNSTRESSED = "unstressed vowel"


def read_rule_table(
    name: str, rows: Iterator[PackRow], phones: Collection[str], faults: list[str]
) -> RuleFile:
    parsed = RuleFile()
    if not (found := kind_of(rows)):
        return parsed
    kind, header = found
    columns = columns_of(header)
    known = [*KINDS[kind], *_COLUMNS[kind]]
    for column in columns:
        # Other columns are the user's own, but a misspelt one would be passed over in silence.
        close = [*known, "preceding environment", "following environment"]
        if column not in known and (remedy := suggestion(column, close, "", cutoff=0.8)):
            faults.append(f'{header.place}: "{column}" is no column of a table of {kind}; {remedy}')
    for row in rows:
        cells = dict.fromkeys(known, "") | record(columns, row)
        try:
            if any(row.cells[len(columns) :]):
                raise RuleFault(
                    "the row has more cells than the header", "quote a cell with commas"
                )
            if kind == "groups":
                parsed.groups.append(_group(cells, row.place))
            elif any(cells[column] for column in known if column != "about"):
                parts = _spelling(cells) if kind == "rules" else _prosodic(cells)
                _add(parts, cells, name, row.place, phones, parsed)
        except RuleFault as fault:
            faults.append(f"{row.place}: {fault}")
    return parsed


def _group(cells: Cells, place: Place) -> Group:
    name = cells["group"].strip("[]")
    if not re.fullmatch(r"[\w.-]+", name):
        raise RuleFault(f'"{name}" is no name for a group', "use letters, digits, _ and -")
    members = [" ".join(items_of(member)) for member in cells["members"].split(",")]
    if not any(members):
        raise RuleFault(f'the group "{name}" has no members', "list them, parted by commas")
    return Group(name, " | ".join(filter(None, members)), place)


def _add(
    parts: _Parts, cells: Cells, table: str, place: Place, phones: Collection[str], parsed: RuleFile
) -> None:
    """Rows that follow each other under one name are the lines of one rule."""
    name = cells["name"] or f"{table}-{place.line}"
    if not parsed.rules or parsed.rules[-1].name != name:
        parsed.add(Rule(name, cells["about"], place))
    rule = parsed.rules[-1]
    target, output, left, right = parts
    texts = " ".join(target), " ".join(by_phones(output, phones)) or NOTHING
    rule.rewrites.append(
        WrittenRewrite(*texts, Context(" ".join(left), " ".join(right), place), [])
    )
    if cells["example"]:
        rule.examples.append(read_example(cells["example"], place))
    if _among(cells["optional"] or "no", ("yes", "no"), "answer to Optional") == "yes":
        rule.make_optional()


def _spelling(cells: Cells) -> _Parts:
    target, output, left, right = (
        items_of(cells[column]) for column in ("target", "output", "preceding", "following")
    )
    # The word's edge is no symbol to be replaced.
    if target[:1] in (["#"], ["##"]):
        left.append(target.pop(0))
    if target[-1:] in (["#"], ["##"]):
        right.insert(0, target.pop())
    if not target:
        raise RuleFault("the row has no target", f"write what it changes, or {NOTHING} to insert")
    match _among(cells["type"] or _TYPES[0], _TYPES, "type of rule"):
        case "degemination":
            first, second = pair_of(target, "degemination")
            if first != second:
                raise RuleFault("degemination needs the same item twice", f"write {first}{first}")
            return [first, "$1"], with_copies(output or [first], [first]), left, right
        case "metathesis":
            return pair_of(target, "metathesis"), ["$2", "$1"], left, right
        case "lengthening":
            if output:
                raise RuleFault(
                    "lengthening doubles what stands before its target", "give no output"
                )
            return [left.pop() if left else "?", *target], ["$1", "$1"], left, right
    return target, with_copies([item for item in output if item != "#"], target), left, right


def _prosodic(cells: Cells) -> _Parts:
    """The tier is not read, since the trigger shows it."""
    process = _among(cells["process"], _PROCESSES, "process")
    position = cells["position"] and _among(cells["position"], ("onset", "coda"), "position")
    if not (result := items_of(cells["result"])):
        raise RuleFault("the row has no result", "write the vowel")
    trigger, items = cells["trigger"], items_of(cells["trigger"])
    if not items or ("[" not in trigger and max(map(len, items)) > 3):
        trigger = _among(trigger, [*_GAPS, _UNSTRESSED], "trigger")
    if process == "vowel reduction" and trigger not in _GAPS:
        return ["[+vowel]"] if trigger == _UNSTRESSED else items, result, ["[unstressed]"], []
    if process == "vowel reduction" or trigger == _UNSTRESSED:
        raise RuleFault(f"{trigger} cannot trigger {process}", "choose the other process")
    left, right = _GAPS.get(trigger) or (items[:1], items[1:])
    if position and trigger != "no vowel":
        left = [f"[{position}]", *left]
    return [NOTHING], result, left, right


def _among(cell: str, known: Collection[str], what: str) -> str:
    if (name := cell.lower()) not in known:
        remedy = suggestion(name, known, f"write one of {', '.join(known)}")
        raise RuleFault(f'"{cell}" is no {what}', remedy)
    return name
