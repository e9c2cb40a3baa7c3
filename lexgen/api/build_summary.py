"""What `build` returns."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from lexgen.corpus.corpus import Corpus
from lexgen.export.exporter import Export
from lexgen.stats.figures import Figures


@dataclass(frozen=True, kw_only=True)
class BuildSummary:
    folder: Path
    pack: str
    trainers: tuple[str, ...]
    utterances: int
    tokens: int
    words: int
    entries: int
    guessed: int  # tokens
    rejected: Mapping[str, int]  # tokens, by reason
    cut: int  # tokens that were said in a way that `max_variants` left out
    notes: tuple[str, ...]  # what was decided for the user, or left out
    readers: tuple[str, ...] = ()  # the reader of each source, and the columns that it used
    warnings: tuple[str, ...] = ()  # what a trainer's files could not hold, or may hold wrongly
    recordings: int = 0
    missing_recordings: tuple[str, ...] = ()
    style: str = "careful"


def summary_of(
    folder: Path, figures: Figures, trainers: tuple[str, ...], corpus: Corpus, export: Export
) -> BuildSummary:
    totals = figures.record["totals"]
    return BuildSummary(
        folder=folder,
        pack=figures.pack.name,
        trainers=trainers,
        utterances=totals["utterances"],
        tokens=totals["tokens"],
        words=totals["words"],
        entries=totals["entries"],
        guessed=figures.record["tokens_by_source"].get("guess", 0),
        rejected=figures.record["rejected_by_reason"],
        cut=figures.lexicon.cut_tokens,
        notes=(*corpus.notes, *export.notes),
        readers=corpus.readers,
        warnings=tuple(export.warnings),
        recordings=len(export.segments.sounds),
        missing_recordings=tuple(export.segments.missing),
        style="spoken" if figures.pack.style else "careful",
    )
