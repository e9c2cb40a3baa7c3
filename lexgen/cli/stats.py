"""`lexgen stats`"""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from lexgen.choices import TABLES
from lexgen.cli.counting import add_counting_arguments, counting_options, some_of
from lexgen.cli.layout import aligned, listed
from lexgen.cli.options import add_choice, given, positive
from lexgen.cli.sources import add_sources, size_of, tell_notes
from lexgen.cli.terminal import printable, progress_bar

if TYPE_CHECKING:
    from lexgen.stats.frequencies import Frequencies, Statistics

FORMAT = 1
_WHOLE = 50  # rows of a table that is shown whole
_TOP = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser)
    group = parser.add_argument_group("statistics (defaults in brackets)")
    group.add_argument(
        "--tables",
        type=some_of(TABLES),
        action="extend",
        metavar="NAMES",
        help=f"any of {', '.join(TABLES)}, with commas between them (all)",
    )
    group.add_argument("--compare", nargs="+", metavar="SOURCE", help="a second corpus")
    group.add_argument(
        "--top", type=positive, metavar="N", help=f"rows of a long table in text ({_TOP})"
    )
    add_choice(group, "headwords", "what counts as one word, as in build")
    add_choice(group, "variants", "what counts as an entry, as in build")
    add_counting_arguments(parser, group)


def run(options: argparse.Namespace) -> int:
    from lexgen.api.stats import measure

    chosen = given(options, "tables", "headwords", "variants") | counting_options(options)
    corpora = [options.sources, *([options.compare] if options.compare else [])]
    results = []
    for sources in corpora:
        with progress_bar(size_of(sources)) as progress:
            results.append(measure(sources, progress=progress, **chosen))
        tell_notes(results[-1].notes)
    if options.format == "json":
        import json

        record = {"format": FORMAT, **_record(results[0])}
        if options.compare:
            record["compared"] = _record(results[1])
        print(json.dumps(record, ensure_ascii=False))
    elif options.format == "tsv":
        print("\n".join(_tsv(results)))
    else:
        if options.compare:
            for label, sources in zip("AB", corpora, strict=True):
                print(printable(f"{label}: {listed(sources, 3)}"))
            print()
        print("\n".join(_text(results, options.top)))
    return 0


def _record(result: Statistics) -> dict[str, Any]:
    tables = {
        name: {
            "total": table.total,
            "counts": table.counts,
            "shares": {item: round(n / table.total, 8) for item, n in table.counts.items()},
            "missing": table.missing,
        }
        for name, table in result.tables.items()
    }
    foreign = result.foreign_syllables
    return {
        "pack": result.pack,
        "totals": result.totals,
        "foreign_syllables": foreign,
        "tables": tables,
    }


def _tsv(results: Sequence[Statistics]) -> Iterator[str]:
    yield "table\titem\tcount\tshare" + "\tcompared_count\tcompared_share" * (len(results) - 1)
    for name in results[0].totals:
        yield "\t".join(["totals", name, *(f"{result.totals[name]}\t" for result in results)])
    for name, tables in _shared(results):
        missing = (item for table in tables for item in table.missing)
        for item in dict.fromkeys([*_items(tables), *missing]):
            cells = (f"{t.counts.get(item, 0)}\t{_share(t, item):.8f}" for t in tables)
            yield "\t".join([name, item, *cells])


def _text(results: Sequence[Statistics], top: int | None) -> Iterator[str]:
    labels = ["A ", "B "] if len(results) > 1 else [""]
    rows = [[name, *(f"{r.totals[name]:,}" for r in results)] for name in results[0].totals]
    rows.append(["foreign syllables", *(f"{r.foreign_syllables:,}" for r in results)])
    yield "totals"
    yield from aligned([["", "A", "B"], *rows] if len(results) > 1 else rows)
    for name, tables in _shared(results):
        items = _items(tables)
        most = top or (_WHOLE if len(items) <= _WHOLE else _TOP)
        sides = list(zip(labels, tables, strict=True))
        sizes = (f"{label}{len(t.counts):,} distinct in {t.total:,}" for label, t in sides)
        yield f"\n{name}: {'; '.join(sizes)}"
        rows = [["", *(label + column for label in labels for column in ("count", "share"))]]
        for item in items[:most]:
            pairs = ((f"{t.counts.get(item, 0):,}", f"{_share(t, item):.2%}") for t in tables)
            rows.append([item, *(cell for pair in pairs for cell in pair)])
        yield from aligned(rows)
        if len(items) > most:
            yield f"  and {len(items) - most:,} more; see --top, or --format tsv"
        for label, table in sides:
            names = f": {listed(table.missing, top or _TOP)}" if table.missing else ""
            yield f"  {label}missing {len(table.missing):,}{names}"


def _shared(results: Sequence[Statistics]) -> Iterator[tuple[str, list[Frequencies]]]:
    for name in results[0].tables:
        if all(name in result.tables for result in results):
            yield name, [result.tables[name] for result in results]


def _items(tables: Sequence[Frequencies]) -> list[str]:
    """The commonest first, whichever corpus they are common in."""
    items = {item for table in tables for item in table.counts}
    return sorted(items, key=lambda item: (-sum(_share(t, item) for t in tables), item))


def _share(table: Frequencies, item: str) -> float:
    return table.counts.get(item, 0) / max(1, table.total)
