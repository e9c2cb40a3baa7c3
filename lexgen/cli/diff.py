"""`lexgen diff`"""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Iterator
from pathlib import Path

import lexgen
from lexgen.cli.terminal import printable, tell


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="a build, a Kaldi dict folder or a dictionary")
    parser.add_argument("new", metavar="NEW", help="the same")
    parser.add_argument("--summary", action="store_true", help="only the counts and the verdict")


def run(options: argparse.Namespace) -> int:
    found = lexgen.diff(options.old, options.new)
    model = f"model trained on {options.old}"
    if found.empty:
        tell(f"lexgen: no differences, so a {model} can use {options.new}")
        return 0
    for row in () if options.summary else _rows(found):
        print("\t".join(map(printable, row)))
    for line in _counts(found):
        print(printable(line))
    verdict = f"can use {options.new}." if found.fits else f"cannot use {options.new}:"
    print(printable(f"A {model} {verdict}"))
    for obstacle in found.obstacles:
        print(printable(f"  {obstacle}"))
    if not found.fits and Path(options.old, "manifest.json").is_file():
        print(
            printable(f"Build with --extend {shlex.quote(options.old)} or --like, or train again.")
        )
    return 0 if found.fits else 1


def _rows(found: lexgen.DictionaryDiff) -> Iterator[tuple[str, ...]]:
    for kind, words in ("+word", found.added_words), ("-word", found.lost_words):
        yield from ((kind, word, spelt) for word, own in words.items() for spelt in own)
    for change in found.changed_words:
        yield from (("+variant", change.word, spelt) for spelt in change.added)
        yield from (("-variant", change.word, spelt) for spelt in change.lost)
        for spelt, (old, new) in change.reweighted.items():
            yield "~variant", change.word, spelt, f"{old:g} -> {new:g}"
        if change.renumbered:
            yield "~order", change.word
    for sign, phones in zip("+-~", _phones(found), strict=True):
        yield from ((f"{sign}phone", phone) for phone in phones)


def _counts(found: lexgen.DictionaryDiff) -> Iterator[str]:
    changes = found.changed_words
    added, lost = (sum(map(len, own.values())) for own in (found.added_words, found.lost_words))
    counts = {
        "Words": [len(found.added_words), len(found.lost_words), len(changes)],
        "Pronunciations": [
            added + sum(len(change.added) for change in changes),
            lost + sum(len(change.lost) for change in changes),
            sum(len(change.reweighted) for change in changes),
        ],
        "Phones": list(map(len, _phones(found))),
    }
    for name, (gained, gone, changed) in counts.items():
        how = "with another probability" if name == "Pronunciations" else "changed"
        yield f"{name}: {gained:,} added, {gone:,} lost, {changed:,} {how}."


def _phones(found: lexgen.DictionaryDiff) -> list[tuple[str, ...]]:
    return [found.added_phones, found.lost_phones, found.changed_phones]
