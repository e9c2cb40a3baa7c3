"""A pack's options: those that it declares, and one for each optional rule."""

from collections.abc import Mapping, Sequence

from lexgen.errors import refusal, suggestion
from lexgen.loader.settings import SETTINGS
from lexgen.rules.syntax import OFF, ON, Rule


def declared_options(
    listed: Mapping[str, list[str]], rules: Sequence[Rule], faults: list[str]
) -> dict[str, list[str]]:
    declared = {**listed, **{rule.name: [OFF, ON] for rule in rules if rule.optional}}
    for rule in rules:
        heading = f'{rule.place}: rule "{rule.name}"'
        if rule.optional and rule.name in listed:
            faults.append(f"{heading}: it is optional, and an option has its name; rename one")
        for name, values in rule.when.items():
            if name not in declared:
                remedy = suggestion(name, declared, f"declare it in {SETTINGS}")
                faults.append(f'{heading}: no option "{name}"; {remedy}')
            elif wrong := [value for value in values if value not in declared[name]]:
                remedy = f"choose among {', '.join(declared[name])}"
                faults.append(f'{heading}: "{name}" cannot be {wrong[0]}; {remedy}')
    return declared


def check_chosen(declared: Mapping[str, list[str]], chosen: Mapping[str, str], pack: str) -> None:
    for name, value in chosen.items():
        if name not in declared:
            known = f"its options are {', '.join(declared)}" if declared else "it has no options"
            raise refusal(pack, None, f'no option "{name}"', suggestion(name, declared, known))
        if value not in declared[name]:
            remedy = f"choose one of {', '.join(declared[name])}"
            raise refusal(pack, None, f'"{name}" cannot be {value}', remedy)
