"""`lexgen spell`"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from lexgen.cli.inputs import add_input_arguments, input_lines, input_name, is_typed
from lexgen.cli.options import add_speech_arguments, positive, speech_options
from lexgen.cli.word_warnings import WordWarnings

if TYPE_CHECKING:
    from lexgen.p2g.lines import SpelledLine


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="json adds other spellings"
    )
    parser.add_argument(
        "--max-spellings", type=positive, default=10, metavar="N", help="for a word in json (10)"
    )
    parser.add_argument("--syllables", action="store_true", help="dots are passed over in any case")
    parser.add_argument("--strict", action="store_true", help="exit 1 if a word cannot be spelt")
    add_speech_arguments(parser)


def run(options: argparse.Namespace) -> int:
    from lexgen.api.keywords import g2p_options
    from lexgen.p2g.lines import BATCH, spell_source

    name = input_name(options)
    asked = g2p_options(speech_options(options))
    batch = 1 if is_typed(options) else BATCH
    lines = spell_source(input_lines(options), name, options.max_spellings, asked, batch)
    warnings = WordWarnings(name)
    for number, line in enumerate(lines, 1):
        print(_json(line) if options.format == "json" else line)
        for word in line.words:
            if word.reason:
                warnings.warn(number, " ".join(word.phones), f"cannot be spelt: {word.reason}")
    return warnings.finish(options)


def _json(line: SpelledLine) -> str:
    import json

    words = [
        {
            "text": " ".join(word.phones),
            "phones": word.phones,
            "spellings": word.spellings,
            **({"reason": word.reason} if word.reason else {"pause": word.pause}),
        }
        for word in line.words
    ]
    return json.dumps({"text": line.text, "words": words}, ensure_ascii=False)
