"""The [prosody] table of pack.toml, and the groups that let rules refer to prosody."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from lexgen.errors import suggestion
from lexgen.loader.folders import Folder
from lexgen.loader.settings import SETTINGS
from lexgen.phonology.phones import PRIMARY, SECONDARY, PhoneTable
from lexgen.phonology.prosody import (
    BOUNDARY,
    POSITIONS,
    SECONDARY_PATTERNS,
    SWITCHES,
    WEIGHTS,
    Prosody,
)
from lexgen.rules.syntax import Context, Group, Place, Rule, RuleFault, WrittenRewrite

_GROUPS = {
    "syllable": BOUNDARY,
    "stressed": f"{PRIMARY} | {SECONDARY}",
    "unstressed": f"{BOUNDARY} [-vowel]*",
    "pretonic": f"[-vowel]* {BOUNDARY} [-vowel]* {PRIMARY}",
    "onset": f"{BOUNDARY} [-vowel]*",
    "coda": "([+vowel] | #) [-vowel]*",
    "no-vowel": f"[-vowel]* ({PRIMARY} | {SECONDARY})? [-vowel]* ({BOUNDARY} | #)",
}
_COMPARISONS = ("[more-sonorous]", "[less-sonorous]", "[equally-sonorous]")


def read_prosody(lineage: Sequence[Folder], table: PhoneTable, faults: list[str]) -> Prosody:
    """A pack's setting replaces the one that it inherits."""
    values: dict[str, Any] = {}
    for folder in lineage:
        for key, value in folder.settings.get("prosody", {}).items():
            try:
                values[key.replace("-", "_")] = _setting(key, value, table)
            except RuleFault as fault:
                faults.append(f"{folder.place_of(key)}: [prosody] {key}: {fault}")
    prosody = Prosody(**values)
    if prosody.weight and not prosody.stress:
        remedy = 'add where it falls in a word of light syllables, such as stress = "penultimate"'
        faults.append(f"{lineage[-1].place_of('weight')}: [prosody] has no stress; {remedy}")
    return prosody


def _setting(key: str, value: object, table: PhoneTable) -> object:
    phones = [row.base for row in table.rows]
    match key, value:
        case "across-words" | "keep-marked", bool():
            return value
        case "across-words" | "keep-marked", _:
            raise RuleFault(f"{value!r} is not true or false", "write one of them, with no quotes")
        case "syllables", _:
            return _among(value, SWITCHES)
        case "stress", _:
            return _among(value, POSITIONS)
        case "secondary", _:
            return _among([value], SECONDARY_PATTERNS)[0]
        case "weight", dict(weights):
            positions = _among([*weights], POSITIONS)
            return tuple(zip(positions, _among([*weights.values()], WEIGHTS), strict=True))
        case "weight", _:
            raise RuleFault("this is not a table", 'write weight = { penultimate = "heavy" }')
        case "onsets", _:
            return tuple(_among(onset.split(), phones) for onset in _strings(value))
        case "syllabic", _:
            features = sorted({feature for row in table.rows for feature in row.features})
            return _among(value, [*features, *phones])
        case "types", _:
            for name in _strings(value):
                if name.strip("C") not in ("V", "L", "D2", "") or not name:
                    raise RuleFault(f'"{name}" is no type', "write C's around one of V, L and D2")
            return _strings(value)
    known = [field.replace("_", "-") for field in Prosody._fields]
    raise RuleFault("there is no such setting", suggestion(key, known, f"use {', '.join(known)}"))


def _strings(value: object) -> tuple[str, ...]:
    items: list[Any] = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in items):
        raise RuleFault("this is the wrong kind of value", "write names in quotes")
    return tuple(items)


def _among(value: object, known: Collection[str]) -> tuple[str, ...]:
    names = _strings(value)
    for name in names:
        if name not in known:
            remedy = suggestion(name, known, f"choose among {', '.join(known)}")
            raise RuleFault(f'"{name}" is not known', remedy)
    return names


def prosodic_groups() -> dict[str, Group]:
    """A pack's own group of the same name replaces one of these."""
    return {name: Group(name, text, Place(SETTINGS, 0)) for name, text in _GROUPS.items()}


def by_sonority(rule: Rule, table: PhoneTable) -> Rule:
    """A line that compares two consonants' sonority stands for one line at each level."""
    if not any(map(_compares, rule.rewrites)):
        return rule
    from copy import copy

    levels = sorted({row.sonority for row in table.rows if not row.is_vowel})
    spelt_out = copy(rule)
    spelt_out.rewrites = [new for old in rule.rewrites for new in _at_levels(old, levels)]
    return spelt_out


def _compares(rewrite: WrittenRewrite) -> bool:
    text = rewrite.target + rewrite.context.left + rewrite.context.right
    return "-sonorous]" in text and any(name in text for name in _COMPARISONS)


def _at_levels(rewrite: WrittenRewrite, levels: Sequence[int]) -> Iterator[WrittenRewrite]:
    if not _compares(rewrite):
        yield rewrite
        return
    for index, level in enumerate(levels):
        groups = _consonants([level]), _consonants(levels[:index]), _consonants([level])
        yield WrittenRewrite(
            _filled(rewrite.target, groups),
            rewrite.output,
            _filled_context(rewrite.context, groups),
            [_filled_context(context, groups) for context in rewrite.unless],
        )


def _consonants(levels: Iterable[int]) -> str:
    options = " | ".join(f"[-vowel +sonority={level}]" for level in levels)
    return f"({options or '[+vowel -vowel]'})"


def _filled(text: str, groups: Sequence[str]) -> str:
    for name, group in zip(_COMPARISONS, groups, strict=True):
        text = text.replace(name, group)
    return text


def _filled_context(context: Context, groups: Sequence[str]) -> Context:
    return Context(_filled(context.left, groups), _filled(context.right, groups), context.place)
