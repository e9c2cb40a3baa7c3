"""How often each phone, syllable and unit of a corpus is said."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from lexgen.choices import TABLES
from lexgen.g2p.counterparts import with_optional_rules
from lexgen.g2p.phone_map import NO_USER_PHONES
from lexgen.g2p.ways import other_ways
from lexgen.lexicon.builder import LexiconBuilder
from lexgen.lexicon.options import LexiconOptions, choose_headwords
from lexgen.stats.corpus import CorpusStats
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


def statistics_of(
    stats: CorpusStats, tables: Iterable[str] | None, shape: LexiconOptions
) -> Statistics:
    """These tables, or all that the pack allows."""
    source, g2p = stats.tables, stats.g2p
    wanted = stats.checked(
        "tables", filter(source.has, TABLES) if tables is None else tables, TABLES
    )
    shape = choose_headwords(stats.corpus, g2p, shape, quietly=True)
    builder = LexiconBuilder(stats.counts, g2p.notation, shape, NO_USER_PHONES)
    builder.add_variants(with_optional_rules(g2p))
    builder.add_ways(other_ways(g2p))
    figures = Figures(builder.ranked(), g2p)
    totals = figures.totals()

    def frequencies(table: str) -> Frequencies:
        counts = ranked(source.counts(table))
        missing = dict.fromkeys(name for name in source.inventory(table) if name not in counts)
        # A phone is in several classes.
        total = totals["phones"] if table == "classes" else sum(counts.values())
        return Frequencies(counts=counts, total=total, missing=tuple(missing))

    return Statistics(
        pack=g2p.pack.name,
        totals=totals,
        tables={table: frequencies(table) for table in wanted},
        foreign_syllables=figures.foreign()["syllables"],
        notes=stats.corpus.notes,
    )
