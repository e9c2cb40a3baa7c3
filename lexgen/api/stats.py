"""A corpus in, its counts out."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Unpack

from lexgen.api.build import with_optional_rules
from lexgen.api.choices import chosen
from lexgen.api.counting import CorpusOptions
from lexgen.api.survey import CorpusStats
from lexgen.api.table_names import TABLES
from lexgen.files.paths import StrPath
from lexgen.lexicon.builder import LexiconBuilder, LexiconOptions
from lexgen.stats.figures import Figures
from lexgen.stats.tables import ranked


@dataclass(frozen=True, kw_only=True)
class Frequencies:
    counts: Mapping[str, int]  # the commonest first
    total: int  # of which each count is a share
    missing: tuple[str, ...]  # in the inventory, and never said


@dataclass(frozen=True, kw_only=True)
class Statistics:
    pack: str
    totals: Mapping[str, int]  # as in a build's stats.json
    tables: Mapping[str, Frequencies]
    foreign_syllables: int  # of types that the language lacks
    notes: tuple[str, ...]  # what was decided for the user, or left out


def measure(
    sources: StrPath | Iterable[StrPath],
    *,
    tables: Iterable[str] | None = None,
    extend: Iterable[str] = (),
    headwords: str | None = None,
    variants: str = "usual",
    progress: Callable[[int], object] | None = None,
    **options: Unpack[CorpusOptions],
) -> Statistics:
    """Count what is said in the sources: these `tables`, or all that the pack allows.

    The other arguments are those of `build`, and give the same totals. So unless an alphabet
    is named, a diphthong is one phone.
    """
    kind, variants = chosen("headwords", headwords), chosen("variants", variants)
    with CorpusStats(
        sources,
        options,
        extend=extend,
        progress=progress,
        whole_tokens=headwords == "original",
    ) as stats:
        source = stats.tables
        wanted = filter(source.has, TABLES) if tables is None else tables
        wanted = stats.checked("tables", wanted, TABLES)
        if headwords is None and stats.opened.is_bare:
            kind = "bare"
        shape = LexiconOptions(kind, "arabic", variants, None)
        builder = LexiconBuilder(stats.counts(stats.level), stats.notation, shape, {})
        for other in with_optional_rules(stats.opened):
            builder.add_counterparts(other.transcriber.phonetizer, other.notation)
        figures = Figures(builder.lexicon({}), stats.pack, stats.notation)
        totals = figures.totals()

        def frequencies(table: str) -> Frequencies:
            counts = ranked(source.counts(table))
            missing = dict.fromkeys(name for name in source.inventory(table) if name not in counts)
            # A phone is in several classes.
            total = totals["phones"] if table == "classes" else sum(counts.values())
            return Frequencies(counts=counts, total=total, missing=tuple(missing))

        return Statistics(
            pack=stats.pack.name,
            totals=totals,
            tables={table: frequencies(table) for table in wanted},
            foreign_syllables=figures.foreign()["syllables"],
            notes=stats.notes,
        )
