"""`lexgen.toml`: the keywords of a build, and the SHA-256 of what they named."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lexgen.errors import LexgenError, refusal
from lexgen.files.lines import lines_of
from lexgen.files.paths import StrPath
from lexgen.version import VERSION

NAME = "lexgen.toml"
FORMAT = 1


@dataclass(frozen=True)
class OptionsFile:
    path: Path
    lines: list[str]
    keywords: dict[str, Any]  # not yet checked
    version: str  # of the lexgen that wrote it; nothing if a person did
    digests: dict[str, str]

    def __fspath__(self) -> str:
        return str(self.path)

    def refusal(self, key: str, cause: str, remedy: str) -> LexgenError:
        start = re.compile(rf"\s*\[?[\"']?{re.escape(key).replace('_', '[-_]')}[\"']?\s*[=\].]")
        line = next((n for n, text in enumerate(self.lines, 1) if start.match(text)), None)
        return refusal(self.path, line, cause, remedy)


def read_options(given: StrPath) -> OptionsFile:
    """A file that has been read already is not read again, as a pipe could not be."""
    if isinstance(given, OptionsFile):
        return given
    path = Path(given, NAME) if Path(given).is_dir() else Path(given)
    lines = lines_of(path)
    table = _parsed(path, lines)
    stored = table.pop("format", FORMAT), table.pop("lexgen", ""), table.pop("sha256", {})
    format, version, digests = stored
    keywords = {key.replace("-", "_"): value for key, value in table.items()}
    file = OptionsFile(path, lines, keywords, str(version), digests)
    if type(format) is not int or format < 1:
        raise file.refusal("format", f"format cannot be {format!r}", f"write format = {FORMAT}")
    if format > FORMAT:
        cause = f"it is in version {format} of the format, and this lexgen reads {FORMAT}"
        raise file.refusal("format", cause, "upgrade lexgen")
    if twice := [key for key in table if "-" in key and key.replace("-", "_") in table]:
        raise file.refusal(twice[0], f'"{twice[0]}" is set twice', "remove one")
    if not isinstance(digests, dict):
        raise file.refusal("sha256", "sha256 is not a table", "remove it")
    for key, value in digests.items():
        # A line that is added at the end of the file falls under its last heading.
        if not re.fullmatch("[0-9a-f]{64}", str(value)):
            raise file.refusal(key, f'"{key}" stands under [sha256]', "move it above the headings")
    return file


def _parsed(path: Path, lines: list[str]) -> dict[str, Any]:
    try:
        return tomllib.loads("\n".join([*lines, ""]))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        cause, _, place = str(error).partition(" (at ")
        line = re.match(r"line (\d+)", place)
        remedy = 'write each option once, as name = "value", and each \\ of a path as /'
        cause = f"it is not TOML: {cause[:1].lower()}{cause[1:]}"
        raise refusal(path, line and int(line[1]), cause, remedy) from None


def render(keywords: Mapping[str, object], digests: Mapping[str, str]) -> Iterator[str]:
    yield f"# To make this build again: lexgen build --config {NAME} -o DIR"
    yield from (f"format = {FORMAT}", f"lexgen = {_value(VERSION)}", "")
    yield from (f"{key} = {_value(value)}" for key, value in keywords.items())
    yield from ("", "[sha256]")
    yield from (f"{_value(name)} = {_value(digest)}" for name, digest in digests.items())


def _value(value: object) -> str:
    """JSON's strings, numbers and truth values are TOML's too."""
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{_value(k)} = {_value(v)}' for k, v in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    text = json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    return text.encode(errors="replace").decode()  # a file's name need not be UTF-8
