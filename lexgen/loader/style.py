"""A pack's spoken style: rules that speakers apply some of the time, and how often."""

from collections.abc import Collection, Mapping, Sequence

from lexgen.errors import refusal, suggestion
from lexgen.loader.folders import Folder
from lexgen.loader.grammar import read_grammar
from lexgen.loader.pack import SPOKEN, Style, StyleRule
from lexgen.loader.sheets import SHARES, table_name
from lexgen.loader.stages import StageBuilder
from lexgen.loader.tables import records_of
from lexgen.rules.syntax import OFF, ON

UNWRITTEN_PAUSE, POWER = "@pause", "@power"
MOST_RULES = 60  # each is a bit of a number


def check_style(lineage: tuple[Folder, ...]) -> None:
    name = lineage[-1].path.resolve().name
    if read_grammar(lineage).name == "quran":
        cause = "the Qur'an is recited with every ending, so it has no spoken style"
        raise refusal(name, None, cause, "leave out --style, or name another --pack")
    if not style_files(lineage):
        remedy = f'leave out --style, or under [stages] in its pack.toml add {SPOKEN} = ["FILE"]'
        raise refusal(name, None, "the pack has no spoken style", remedy)


def changes_style(lineage: Sequence[Folder]) -> bool:
    """Whether the pack's own files say anything of its style."""
    own = {table_name(file) for file, _ in lineage[-1].files}
    return bool(files := style_files(lineage)) and not own.isdisjoint([*files, SHARES])


def style_files(lineage: Sequence[Folder]) -> list[str]:
    return [
        name for folder in lineage for name in folder.settings.get("stages", {}).get(SPOKEN, ())
    ]


def read_style(
    lineage: Sequence[Folder],
    files: Sequence[str],
    builder: StageBuilder,
    chosen: Mapping[str, str],
    faults: list[str],
) -> Style:
    """A rule that has no share is always applied. `chosen` may set one on or off."""
    stages = {name: stage for file in files for name, stage in builder.each(SPOKEN, file).items()}
    if len(stages) > MOST_RULES:
        cause = f"the spoken style has more than {MOST_RULES} rules"
        faults.append(f"{lineage[-1].place_of(SPOKEN)}: {cause}; join some of them")
    shares = _shares(lineage, [*stages, UNWRITTEN_PAUSE, POWER], faults)
    shares |= {name: float(value == ON) for name, value in chosen.items() if value in (ON, OFF)}
    rules = (StyleRule(name, shares.get(name, 1), stage) for name, stage in stages.items())
    return Style(tuple(rules), shares.get(UNWRITTEN_PAUSE, 0), shares.get(POWER, 1))


def _shares(
    lineage: Sequence[Folder], names: Collection[str], faults: list[str]
) -> dict[str, float]:
    """A pack's own row replaces an inherited one, which may name a rule that it has dropped."""
    shares = {}
    for folder in lineage:
        for place, cells in records_of(folder, SHARES, ("rule", "share"), faults):
            name, text = cells["rule"], cells["share"]
            if name not in names and folder is lineage[-1]:
                remedy = suggestion(name, names, "name one of its rules")
                faults.append(f'{place}: the spoken style has no rule "{name}"; {remedy}')
            elif (share := _share(text)) is None:
                faults.append(f'{place}: "{text}" is no share; write a number from 0 to 1')
            elif name == POWER and not share:
                faults.append(f"{place}: a power of 0 would leave no probabilities; write more")
            else:
                shares[name] = share
    return shares


def _share(text: str) -> float | None:
    """A spreadsheet may have saved 0.3 as 0,3 or 30%."""
    try:
        share = float(text.replace(",", ".").removesuffix("%")) / (100 if "%" in text else 1)
    except ValueError:
        return None
    return share if 0 <= share <= 1 else None
