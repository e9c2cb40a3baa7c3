"""`lexgen units`"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING, Any

from lexgen.choices import CHOICES
from lexgen.cli.inputs import add_input_arguments, input_lines, input_name, is_typed
from lexgen.cli.options import add_choice, add_pack_arguments, given
from lexgen.cli.word_warnings import WordWarnings

if TYPE_CHECKING:
    from lexgen.g2p.units import Segmentation, Unit

_COLUMNS = ("name", "kind", "consonant", "vowel", "heavy")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument(
        "--extend",
        choices=CHOICES["extend"],
        action="append",
        default=[],
        help="add whole open syllables, or heavy vowels with every consonant; may be repeated",
    )
    parser.add_argument("--inventory", action="store_true", help="list every unit; read no text")
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="json adds phones and reasons"
    )
    parser.add_argument("--strict", action="store_true", help="exit 1 if anything cannot be said")
    add_choice(add_pack_arguments(parser), "guess", "what finds the vowels of a bare word")


def run(options: argparse.Namespace) -> int:
    from lexgen.api.units import unit_inventory, units

    chosen = given(options, "pack", "extend")
    chosen["pack_options"] = dict(options.pack_options or ())
    as_json = options.format == "json"
    if options.inventory:
        _list(unit_inventory(**chosen), as_json)
        return 0
    chosen |= given(options, "guess")
    batch = 1 if is_typed(options) else 5000
    lines = units(input_lines(options), pause=options.pause, batch=batch, **chosen)
    warnings = WordWarnings(input_name(options), "--format json marks them all")
    for number, line in enumerate(lines, 1):
        print(_json(_record(line)) if as_json else line)
        for syllable in line.syllables:
            if syllable.reason:
                what = f"said ({' '.join(syllable.phones)})" if syllable.phones else "read"
                warnings.warn(number, syllable.word, f"cannot be {what}: {syllable.reason}")
    return warnings.finish(options)


def _list(inventory: list[Unit], as_json: bool) -> None:
    if not as_json:
        print(*_COLUMNS, sep="\t")
    for unit in inventory:
        row = {column: getattr(unit, column) for column in _COLUMNS}
        cells = {**row, "heavy": "yes" if unit.heavy else "no"}
        print(_json(row) if as_json else "\t".join(cells.values()))


def _record(line: Segmentation) -> dict[str, Any]:
    syllables = [
        {
            "word": syllable.word,
            "phones": syllable.phones,
            "units": [unit.name for unit in syllable.units],
            **({"reason": syllable.reason} if syllable.reason else {}),
        }
        for syllable in line.syllables
    ]
    return {"text": line.text, "syllables": syllables}


def _json(record: dict[str, Any]) -> str:
    import json

    return json.dumps(record, ensure_ascii=False)
