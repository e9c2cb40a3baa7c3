"""What `build` returns."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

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


def summary_of(
    folder: Path, figures: Figures, trainers: tuple[str, ...], notes: tuple[str, ...]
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
        notes=notes,
    )
