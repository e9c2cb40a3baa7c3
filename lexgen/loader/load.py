"""Loading a pack. A faulty one is refused with every fault that can be found."""

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from lexgen.errors import LexgenError
from lexgen.loader.folders import SHIPPED, Folder, read_lineage
from lexgen.loader.formulae import read_formulae
from lexgen.loader.grammar import read_grammar
from lexgen.loader.inheritance import read_rules
from lexgen.loader.options import check_chosen, declared_options
from lexgen.loader.pack import LEVELS, PROSODIC_MARKS, SPOKEN, Pack, RuleSet
from lexgen.loader.prosody import prosodic_groups, read_prosody
from lexgen.loader.stages import HEADWORDS, StageBuilder, stage_plan
from lexgen.loader.style import check_style, read_style
from lexgen.loader.tables import read_lists, read_phone_table
from lexgen.loader.ways import LISTING, open_ways, read_ways
from lexgen.rules.compiler import Compiler
from lexgen.rules.parser import Overgrown, PatternParser
from lexgen.rules.patterns import single_symbols
from lexgen.rules.stage import Stage
from lexgen.rules.symbols import Symbols
from lexgen.rules.syntax import OFF, ON, Group, RuleFault


def load_pack(
    pack: str | os.PathLike[str],
    options: Mapping[str, str] | None = None,
    level: str = LEVELS[-1],
    distrust: bool = False,
    spoken: bool = False,
) -> Pack:
    """`pack` is a shipped pack's name or a folder; `options` are among those that it declares.

    A shipped pack is known to be sound, so unless it is distrusted, the slower checks and what
    lies beyond `level` are left out. The style is read only for `spoken`.
    """
    lineage = read_lineage(pack)
    trusted = lineage[-1].path.parent == SHIPPED and not distrust
    levels = LEVELS[: LEVELS.index(level) + 1] if trusted else LEVELS
    if spoken:
        check_style(lineage)
    wanted = (*levels, SPOKEN) if spoken else levels
    return _load(lineage, tuple(sorted((options or {}).items())), wanted, trusted)


# Keyed by the files' texts, so an edited pack is loaded anew.
@lru_cache(maxsize=16)
def _load(
    lineage: tuple[Folder, ...],
    chosen: tuple[tuple[str, str], ...],
    wanted: tuple[str, ...],
    trusted: bool,
) -> Pack:
    faults = [fault for folder in lineage for fault in folder.faults]
    try:
        pack = _assemble(lineage, dict(chosen), wanted, trusted, faults)
    except Overgrown:
        pack = None
    if faults or not pack:
        raise LexgenError("\n".join(fault.replace("\n", " ") for fault in dict.fromkeys(faults)))
    return pack


def _assemble(
    lineage: tuple[Folder, ...],
    chosen: Mapping[str, str],
    wanted: tuple[str, ...],
    trusted: bool,
    faults: list[str],
) -> Pack | None:
    settings = _merged_settings(lineage)
    table = read_phone_table(lineage, wanted, faults)
    prosody = read_prosody(lineage, table, faults)
    symbols = Symbols(
        {p.label: p.features | {p.base, f"sonority={p.sonority}"} for p in table.phones},
        settings.get("inner-marks", ""),
    )
    idle = {*LEVELS, SPOKEN}.difference(wanted)
    named = {k: v for k, v in settings["stages"].items() if k not in idle}
    groups, rules = read_rules(lineage, _idle_files(lineage, named), symbols.codes, faults)
    parser = PatternParser(symbols, prosodic_groups() | groups, read_lists(lineage, faults))
    alphabet = _read_groups(groups, parser, lineage[-1], faults)
    plan = stage_plan(named, rules, lineage, faults)
    used = dict.fromkeys(name for names in plan.values() for name in names)
    staged = [rule for name in used for rule in rules.get(name, ())]
    declared = declared_options(settings["options"], staged, faults)
    declared |= LISTING if settings.get("allowed") else {}
    options = {name: chosen.get(name, values[0]) for name, values in declared.items()}
    ways = open_ways(read_ways(lineage, declared, faults), declared, chosen, lineage[-1])
    options |= ways[0] if ways else {}

    compiler = Compiler(parser, faults, trusted)
    builder = StageBuilder(rules, compiler, table, options)
    spelling = builder.alone("spelling", plan["spelling"])
    headwords = {kind: builder.alone(kind, plan[kind]) for kind in HEADWORDS}
    levels: dict[str, list[Stage]] = {}
    stages: list[Stage] = []
    for level in filter(plan.get, LEVELS):
        stages = levels[level] = [*stages, *(builder.stage(level, name) for name in plan[level])]
    style = read_style(lineage, plan[SPOKEN], builder, chosen, faults) if SPOKEN in wanted else None
    if style:
        declared |= {rule.name: [OFF, ON] for rule in style.rules}
        options |= {rule.name: chosen[rule.name] for rule in style.rules if rule.name in chosen}
    if not trusted:
        faults += _unsaid_outputs(builder.files, symbols)
    formulae = read_formulae(lineage, faults)
    if faults:
        return None
    name = lineage[-1].path.resolve().name
    check_chosen(declared, chosen, name)
    unused = [RuleSet("", name, tuple(own), ()) for name, own in rules.items() if name not in used]
    return Pack(
        name=name,
        folder=lineage[-1].path,
        description=settings.get("description", ""),
        language=settings.get("language", "readable"),
        grammar=read_grammar(lineage),
        texts=tuple(part for folder in lineage for file in folder.files for part in file),
        options=options,
        ways=tuple(ways),
        optional_rules=tuple(dict.fromkeys(rule.name for rule in staged if rule.optional)),
        symbols=symbols,
        table=table,
        phones={symbols.codes[phone.label]: phone for phone in table.phones},
        alphabet=frozenset(alphabet),
        signs=settings.get("signs", ""),
        dividers=settings.get("dividers", ""),
        final_letters=settings.get("final-letters", ""),
        no_pause=settings.get("no-pause", ""),
        formulae=formulae,
        neighbours=tuple(settings.get("neighbours", ())),
        allophone_neighbours=tuple(settings.get("allophone-neighbours", ())),
        prosody=prosody,
        spelling=spelling,
        headwords=headwords,
        levels=levels,
        reasons=compiler.reasons,
        files=(*builder.files, *unused),
        examples=tuple(
            (kind, rule.name, example)
            for name, kind in {n: kind for kind in reversed(plan) for n in plan[kind]}.items()
            for rule in rules.get(name, ())
            if builder.is_chosen(rule)
            for example in rule.examples
        ),
        style=style,
    )


def _merged_settings(lineage: tuple[Folder, ...]) -> dict[str, Any]:
    merged: dict[str, Any] = {"stages": {}, "options": {}, "prosody": {}}
    for folder in lineage:
        for key, value in folder.settings.items():
            merged[key] = merged[key] | value if isinstance(value, dict) else value
    return merged


def _idle_files(lineage: tuple[Folder, ...], stages: Mapping[str, list[str]]) -> set[str]:
    """Those of an allophone level or a style that is left out or replaced: it may not fit."""
    own = [folder.settings.get("stages", {}) for folder in lineage]
    listed = (stages.get(kind, ()) for stages in own for kind in ("allophone", SPOKEN))
    return {name for names in listed for name in names}.difference(*stages.values())


def _read_groups(
    groups: Mapping[str, Group], parser: PatternParser, folder: Folder, faults: list[str]
) -> str:
    """Parse every group, used or not, and give the letters of [alphabet]."""
    alphabet = ""
    for group in groups.values():
        try:
            pattern = parser.group(group.name)
            if group.name == "alphabet" and not (alphabet := single_symbols(pattern) or ""):
                raise RuleFault("a member is not one character", "list single letters and marks")
        except RuleFault as fault:
            faults.append(f"{group.place}: [{group.name}]: {fault}")
            if isinstance(fault, Overgrown):
                raise
    if "alphabet" not in groups:
        remedy = 'list the letters that a word may hold, as in "[alphabet] = a | b"'
        faults.append(f"{folder.place_of('stages')}: no file has the group [alphabet]; {remedy}")
    return alphabet


def _unsaid_outputs(files: Sequence[RuleSet], symbols: Symbols) -> list[str]:
    """Each level must end in phones."""
    from lexgen.rules.flow import unsaid_outputs

    faults = []
    for kinds in ("spelling", "phoneme"), ("allophone",):
        lines = [line for file in files if file.kind in kinds for line in file.lines]
        faults += unsaid_outputs(lines, symbols, PROSODIC_MARKS)
    return faults
