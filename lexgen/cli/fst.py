"""`lexgen fst`"""

import argparse

from lexgen.cli.options import add_choice, add_pack_arguments, given
from lexgen.cli.terminal import counted, printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        metavar="NAME.far",
        required=True,
        help="the archive to write; its symbol tables go beside it",
    )
    add_choice(add_pack_arguments(parser), "alphabet", "the names of the phones")


def run(options: argparse.Namespace) -> int:
    from lexgen.api.fst import fst

    chosen = given(options, "pack", "alphabet", "pause")
    summary = fst(options.output, pack_options=dict(options.pack_options or ()), **chosen)
    count = len(summary.transducers)
    order = ", to be applied in the order of their keys" if count > 1 else ""
    print(printable(f"Wrote {summary.archive}: {counted(count, 'transducer')}{order}."))
    print(printable(f"Symbol tables: {summary.letters} and {summary.phones}"))
    return 0
