"""`lexgen generate`"""

import argparse
import re

from lexgen.cli.analyze import features_text, record
from lexgen.cli.options import add_pack_argument
from lexgen.errors import LexgenError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("root", metavar="ROOT", help="three or four consonants, such as كتب")
    parser.add_argument("--pattern", help="a word on فعل, such as مَفْعُول, or a verb form, I to X")
    parser.add_argument(
        "--features",
        metavar="NAME=VALUE,...",
        type=_features,
        action="extend",
        help="such as Aspect=Imp,Person=1; may be repeated",
    )
    parser.add_argument("--prefix", default="", help="proclitics, such as و, بال or فس")
    parser.add_argument("--pronoun", default="", help="an attached pronoun, such as ها or هم")
    add_pack_argument(parser)
    parser.add_argument("--listed", action="store_true", help="only stems that a word list holds")
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="one word a line in both"
    )


def run(options: argparse.Namespace) -> int:
    import json

    from lexgen.api.generate import generate

    words = generate(
        options.root,
        pattern=options.pattern,
        features=dict(options.features or ()),
        prefix=options.prefix,
        pronoun=options.pronoun,
        pack=options.pack,
    )
    if not words:
        raise LexgenError(
            f'no word of "{options.root}" has that pattern and those features; ask for fewer'
        )
    if options.listed and not (words := tuple(word for word in words if word.listed)):
        raise LexgenError(f'the word lists hold no such word of "{options.root}"; drop --listed')
    for word in words:
        if options.format == "json":
            print(json.dumps(record(word), ensure_ascii=False))
        else:
            standing = "listed" if word.listed else "unlisted"
            print(word.vowelled, word.pattern, features_text(word), standing, sep="\t")
    return 0


def _features(text: str) -> list[tuple[str, str]]:
    pairs = [item.strip().partition("=") for item in re.split("[,|]", text)]
    if not all(name and value for name, _, value in pairs):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE, such as Number=Plur")
    return [(name, value) for name, _, value in pairs]
