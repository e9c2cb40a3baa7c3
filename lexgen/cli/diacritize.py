"""`lexgen diacritize`"""

import argparse

from lexgen.cli.inputs import add_input_arguments, input_lines, input_name, is_typed
from lexgen.cli.options import add_learning_arguments, add_pack_argument, given
from lexgen.cli.word_warnings import WordWarnings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument(
        "--guess", choices=("morphology", "neural"), help="what finds the vowels (morphology)"
    )
    add_pack_argument(parser)
    add_learning_arguments(parser)
    parser.add_argument("--strict", action="store_true", help="exit 1 if a word has no reading")


def run(options: argparse.Namespace) -> int:
    from lexgen.api.diacritize import diacritize_lines

    chosen = given(options, "pack", "guess", "learn_from", "corrections")
    warnings = WordWarnings(input_name(options))
    lines = diacritize_lines(input_lines(options), batch=1 if is_typed(options) else 5000, **chosen)
    for number, line in enumerate(lines, 1):
        print(line)
        warnings.saw(line.text)
        for word in line.unread:
            warnings.warn(number, word, "has no plausible reading, and is left as it is")
    return warnings.finish(options)
