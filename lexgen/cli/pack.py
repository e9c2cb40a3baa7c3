"""`lexgen pack`"""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from lexgen.cli.options import add_speech_arguments, positive, speech_options
from lexgen.cli.terminal import counted, printable, tell

if TYPE_CHECKING:
    from lexgen.g2p.scoring import PackScore

_WORDS_SHOWN = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    listing = actions.add_parser("list", help="name the shipped packs", allow_abbrev=False)
    listing.set_defaults(action=_list)

    new = actions.add_parser("new", help="start a working pack", allow_abbrev=False)
    new.add_argument("folder", metavar="DIR", help="a new or an empty folder")
    new.add_argument("--extends", metavar="PACK", help="state only the differences from this pack")
    new.set_defaults(action=_new)

    about = "run a pack's examples, and score it against a table"
    test = actions.add_parser("test", help=about, allow_abbrev=False)
    test.add_argument("tested", nargs="?", metavar="PACK", help="the same as --pack")
    test.add_argument("table", nargs="?", metavar="TABLE", help="words and their phones")
    test.add_argument(
        "--differences", type=positive, default=20, metavar="N", help="how many to show (20)"
    )
    add_speech_arguments(test)
    test.set_defaults(action=_test, usage_error=test.error)


def run(options: argparse.Namespace) -> int:
    status: int = options.action(options)
    return status


def _list(_: argparse.Namespace) -> int:
    from lexgen.api.pack import list_packs

    packs = list_packs()
    for name, description in packs.items():
        print(f"{name:{max(map(len, packs))}}  {description}")
    return 0


def _new(options: argparse.Namespace) -> int:
    import shlex

    from lexgen.api.pack import new_pack

    new_pack(options.folder, extends=options.extends)
    print(printable(f"Next: edit its files, then lexgen pack test {shlex.quote(options.folder)}"))
    return 0


def _test(options: argparse.Namespace) -> int:
    from lexgen.api.pack_test import check_pack, score_pack

    named = [name for name in (options.pack, options.tested, options.table) if name is not None]
    if not 1 <= len(named) <= 2:
        options.usage_error("name one pack, and at most one table")
    options.pack, *tables = named
    result = check_pack(options.pack)
    for warning in result.warnings:
        tell(f"lexgen: warning: {warning}")
    failed = [example for example in result.examples if not example.ok]
    for e in failed:
        found = f"{e.found} ({e.reason})" if e.reason else e.found
        print(printable(f'{e.place}: rule "{e.rule}": {e.text} gives {found}, not {e.expected}'))
    print(f"{counted(len(result.examples), 'example')}, {len(failed):,} failed.")
    for table in tables:
        _show(score_pack(table, **speech_options(options)), options.differences)
    return 0 if result.ok else 1


def _show(score: PackScore, most: int) -> None:
    share = score.right * 10_000 // score.rows / 100  # rounded down, so that 100 means all
    print(f"{score.right:,} of {counted(score.rows, 'row')} right ({share:.2f}%).")
    if score.differences:
        print("rows\ttable\tpack\tsuch as")
    for difference in score.differences[:most]:
        texts = ", ".join(difference.texts[:_WORDS_SHOWN])
        cells = str(len(difference.texts)), difference.expected or "0", difference.found or "0"
        print("\t".join(map(printable, (*cells, texts))))
    if (rest := len(score.differences) - most) > 0:
        print(f"{counted(rest, 'more difference')}; --differences shows more.")
