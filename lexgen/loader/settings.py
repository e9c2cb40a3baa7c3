"""pack.toml, read and checked."""

import re
import tomllib
from pathlib import Path
from typing import Any

from lexgen.errors import refusal, suggestion
from lexgen.rules.syntax import RuleFault

FORMAT = 1
SETTINGS = "pack.toml"
GRAMMARS = ("arabic", "dialect", "quran", "none")
_LONGEST = 100_000

# Each setting's type; a list holds strings, and a table holds lists of strings.
_SHAPES: dict[str, type] = {
    "format": int,
    "description": str,
    "language": str,
    "grammar": str,
    "extends": str,
    "encoding": str,
    "inner-marks": str,
    "signs": str,
    "dividers": str,
    "final-letters": str,
    "no-pause": str,
    "neighbours": list,
    "allophone-neighbours": list,
    "allowed": list,
    "stages": dict,
    "options": dict,
    "prosody": dict,  # its values are checked as they are read
}
_SAMPLES: dict[type, str] = {
    str: '{} = "..."',
    list: '{} = ["...", "..."]',
    dict: 'NAME = ["..."] under [{}]',
}


def read_settings(file: Path, text: str, faults: list[str]) -> dict[str, Any]:
    """The sound settings. Nothing else can be read if the TOML or the format is wrong."""
    if len(text) > _LONGEST:
        raise refusal(file, None, f"it has more than {_LONGEST:,} characters", "shorten it")
    try:
        settings = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        number = int(line[1]) if line else text.rstrip().count("\n") + 1
        raise refusal(file, number, str(error), "mend the TOML") from None
    if settings.get("format") != FORMAT:
        given = repr(settings["format"]) if "format" in settings else "not given"
        cause = f"the pack's format is {given}"
        remedy = f'this lexgen reads packs with "format = {FORMAT}"'
        raise refusal(place_of("format", file, text), None, cause, remedy)
    for key, value in list(settings.items()):
        try:
            _check(key, value)
        except RuleFault as fault:
            faults.append(f"{place_of(key, file, text)}: {fault}")
            del settings[key]
    return settings


def place_of(key: str, file: Path, text: str) -> str:
    found = re.search(rf'^[ \t\["]*(\w+\.)?{re.escape(key)}(?![\w-])', text, re.MULTILINE)
    line = text.count("\n", 0, found.start()) + 1 if found else 1
    return f"{file}:{line}"


def _check(key: str, value: object) -> None:
    if key not in _SHAPES:
        raise RuleFault(f'"{key}" is no setting', suggestion(key, _SHAPES, "remove it"))
    if key == "format" or (key == "prosody" and isinstance(value, dict)):
        return
    if not _has_shape(value, _SHAPES[key]):
        remedy = f"write {_SAMPLES[_SHAPES[key]].format(key)}"
        raise RuleFault(f'"{key}" has the wrong kind of value', remedy)
    if key == "grammar" and value not in GRAMMARS:
        remedy = suggestion(str(value), GRAMMARS, f"write one of {', '.join(GRAMMARS)}")
        raise RuleFault(f'"{value}" is no grammar', remedy)
    if key == "encoding":
        try:
            b"a".decode(str(value))
        except (LookupError, ValueError):
            raise RuleFault(
                f'"{value}" is no code page', 'name one such as "windows-1256"'
            ) from None


def _has_shape(value: object, shape: type) -> bool:
    if shape is dict and isinstance(value, dict):
        return all(item and _has_shape(item, list) for item in value.values())
    if shape is list and isinstance(value, list):
        return all(isinstance(item, str) for item in value)
    return isinstance(value, shape)
