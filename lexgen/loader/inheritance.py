"""The rules of a pack, merged with those of the packs that it extends."""

from collections.abc import Collection, Sequence

from lexgen.errors import suggestion
from lexgen.loader import legacy
from lexgen.loader.folders import Folder
from lexgen.loader.settings import SETTINGS
from lexgen.loader.sheets import NAMED_TABLES, rows_of, table_name
from lexgen.rules.syntax import Group, Place, Rule, RuleFile, parse_rule_file


def read_rules(
    lineage: Sequence[Folder], idle: Collection[str], phones: Collection[str], faults: list[str]
) -> tuple[dict[str, Group], dict[str, list[Rule]]]:
    """The groups of all rule files but the idle, and the rules of each by its bare name."""
    groups: dict[str, Group] = {}
    stages: dict[str, list[Rule]] = {}
    for folder in lineage:
        own: dict[str, Group] = {}
        for file, text in folder.files:
            name, path = table_name(file), str(folder.path / file)
            if name in idle or file == SETTINGS or file.startswith("lists/"):
                continue
            if file.endswith(".rules"):
                parsed = parse_rule_file(path, text, faults)
            elif name.lower() in NAMED_TABLES:
                continue
            else:
                from lexgen.loader.rule_tables import read_rule_table

                parsed = read_rule_table(name, rows_of(path, text, faults), phones, faults)
            for group in parsed.groups:
                if (first := own.setdefault(group.name, group)) is not group:
                    cause = f"[{group.name}] already stands at {first.place}"
                    faults.append(f"{group.place}: {cause}; rename one")
            _merge(stages.setdefault(name, []), parsed, faults)
        groups |= own
    return groups, stages


def _merge(rules: list[Rule], parsed: RuleFile, faults: list[str]) -> None:
    """A rule replaces its namesake, stands where it asks to, or else goes last.

    It keeps the code of its namesake, so that rewording a reason changes only the words.
    """

    def find(name: str, place: Place) -> int | None:
        names = [rule.name for rule in rules]
        if name in names:
            return names.index(name)
        remedy = suggestion(name, names, "name a rule of the file that this one extends")
        faults.append(f'{place}: there is no rule "{name}"; {remedy}')
        return None

    for name, place in parsed.dropped:
        if (index := find(name, place)) is not None:
            del rules[index]
    for rule in parsed.rules:
        index = next((i for i, old in enumerate(rules) if old.name == rule.name), len(rules))
        inherited = rules.pop(index).code if index < len(rules) else None
        rule.code = rule.code or legacy.reason_code(rule) or inherited
        if rule.position:
            side, other = rule.position
            if (found := find(other, rule.place)) is not None:
                index = found + (side == "after")
        rules.insert(index, rule)
