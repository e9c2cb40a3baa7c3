"""Options that depend on each other: `allowed` in pack.toml lists the ways to combine them."""

from collections.abc import Mapping, Sequence
from itertools import product

from lexgen.errors import refusal, suggestion
from lexgen.loader.folders import Folder
from lexgen.loader.options import check_chosen

Way = dict[str, str]
# Such a pack has this option too: whether a dictionary holds one way, or all that are left open.
LISTING = {"ways": ["chosen", "all"]}
_MOST = 1000


def read_ways(
    lineage: Sequence[Folder], declared: Mapping[str, list[str]], faults: list[str]
) -> list[Way]:
    """Each choice of the options that `allowed` names, the nearest to the defaults first."""
    folder = next((own for own in reversed(lineage) if "allowed" in own.settings), None)
    if not folder:
        return []
    place = folder.place_of("allowed")
    lines = [_line(text, declared, place, faults) for text in folder.settings["allowed"]]
    names = [name for name in declared if any(name in line for line in lines)]
    # A pack may have narrowed an option that an inherited line names.
    for line in lines if folder is lineage[-1] else ():
        for name, values in line.items():
            if wrong := [value for value in values if value not in declared[name]]:
                remedy = f"choose among {', '.join(declared[name])}"
                faults.append(f'{place}: "{name}" cannot be "{wrong[0]}"; {remedy}')
    ways: list[Way] = []
    for tried, choice in enumerate(product(*(declared[name] for name in names))):
        if tried == _MOST:
            faults.append(f"{place}: its options have over {_MOST:,} combinations; name fewer")
            break
        way = dict(zip(names, choice, strict=True))
        if any(all(way[name] in own for name, own in line.items()) for line in lines):
            ways.append(way)
    if lines and not ways:
        faults.append(f"{place}: no line fits the pack's options; add one that does")
    return ways


def open_ways(
    ways: Sequence[Way], declared: Mapping[str, list[str]], chosen: Mapping[str, str], pack: Folder
) -> list[Way]:
    """Those that agree with what the user has set."""
    found = [way for way in ways if all(chosen.get(name, way[name]) == way[name] for name in way)]
    if ways and not found:
        title = pack.path.resolve().name
        check_chosen(declared, chosen, title)
        given = [name for name in ways[0] if name in chosen]
        clash = " with ".join(f"{name}={chosen[name]}" for name in given)
        remedy = f"set {given[0]} alone, and the others will be chosen to fit it"
        raise refusal(title, None, f"it does not allow {clash}", remedy)
    return found


def _line(
    text: str, declared: Mapping[str, list[str]], place: str, faults: list[str]
) -> dict[str, list[str]]:
    line = {}
    for name, _, values in (item.partition("=") for item in text.split()):
        if name in declared:
            line[name] = values.split("|")
        else:
            remedy = suggestion(name, declared, "write NAME=VALUE, with a name from [options]")
            faults.append(f'{place}: no option "{name}"; {remedy}')
    return line
