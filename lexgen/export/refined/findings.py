"""The tables that say what `refine` learnt, and what it skipped."""

from collections.abc import Iterable

from lexgen.export.files import Files
from lexgen.export.tables import cell
from lexgen.lexicon.refining.findings import Contradiction, Habit
from lexgen.lexicon.refining.heard import Heard

HABITS, CONTRADICTED, SKIPPED = (f"refined/{n}.tsv" for n in ("habits", "contradicted", "skipped"))


def render(habits: Iterable[Habit], contradictions: Iterable[Contradiction], heard: Heard) -> Files:
    skipped = [
        (*said, count, lacks)
        for lacks, own in (("word", heard.lacking_words), ("pronunciation", heard.lacking_forms))
        for said, count in own.items()
    ]
    return {
        HABITS: _table("place phones tokens expected heard", (vars(h).values() for h in habits)),
        CONTRADICTED: _table(
            "word guess heard count tokens", (vars(own).values() for own in contradictions)
        ),
        SKIPPED: _table("word phones count lacks", sorted(skipped, key=lambda row: (-row[2], row))),
    }


def _table(columns: str, rows: Iterable[Iterable[object]]) -> list[str]:
    return ["\t".join(map(cell, map(str, row))) for row in (columns.split(), *rows)]
