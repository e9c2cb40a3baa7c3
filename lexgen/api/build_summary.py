"""What `build` returns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from operator import attrgetter, itemgetter
from pathlib import Path

from lexgen.corpus.corpus import Corpus
from lexgen.export import review
from lexgen.export.exporter import Export
from lexgen.export.review import ReviewFile
from lexgen.export.segments import some_of
from lexgen.export.transcript_files import split_of
from lexgen.lexicon.arrays import distinct, picked
from lexgen.lexicon.model import GUESS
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
    respelt: int = 0  # tokens whose headwords are spelt otherwise
    added: int | None = None  # words that the extended build lacks
    # For each split, the share of its tokens whose words `train` lacks.
    unseen: Mapping[str, float] = field(default_factory=dict)
    review: Path | None = None  # the table of guesses, if it has any


def summary_of(
    folder: Path,
    figures: Figures,
    trainers: tuple[str, ...],
    corpus: Corpus,
    export: Export,
    guesses: ReviewFile,
) -> BuildSummary:
    totals = figures.record["totals"]
    old, splits = export.extended, figures.record.get("splits", {})
    return BuildSummary(
        folder=folder,
        pack=figures.pack.name,
        trainers=trainers,
        utterances=totals["utterances"],
        tokens=totals["tokens"],
        words=totals["words"],
        entries=totals["entries"],
        guessed=figures.record["tokens_by_source"].get("guess", 0),
        rejected={reason: n for reason, n in figures.record["rejected_by_reason"].items() if n},
        cut=figures.lexicon.cut_tokens,
        notes=(*corpus.notes, *export.notes, *_notes(folder, figures, export, guesses)),
        readers=corpus.readers,
        warnings=(*export.warnings, *_warnings(folder, figures, export)),
        recordings=len(export.segments.sounds),
        missing_recordings=tuple(export.segments.missing),
        style="spoken"
        if figures.pack.style or figures.pack.grammar.name == "dialect"
        else "careful",
        respelt=figures.record["respelt_tokens"],
        added=len(export.lexicon.headwords) - len(old.entries.headwords) if old else None,
        unseen={name: own["unseen_tokens"] / max(1, own["tokens"]) for name, own in splits.items()},
        review=folder / guesses.name if len(guesses) else None,
    )


def _notes(folder: Path, figures: Figures, export: Export, guesses: ReviewFile) -> Iterator[str]:
    if guesses.name != review.NAME:
        edited, given = folder / review.NAME, figures.g2p.options.corrections
        is_used = given is not None and Path(given).resolve() == edited.resolve()
        use = "" if is_used else "; give it to --corrections to use them"
        yield f"{edited} has your edits, so the new list is {guesses.name}{use}"
    if old := export.extended:
        replaced = set(export.part_names) & set(map(split_of, old.files))
        if replaced:
            yield (
                f"the transcripts of {old.folder} give way to the new ones; "
                "to keep both, give the old sources too, or name the new ones with --split"
            )


def _warnings(folder: Path, figures: Figures, export: Export) -> Iterator[str]:
    guessing = figures.g2p.transcriber.guessing
    if (old := export.extended) and guessing and figures.g2p.options.corrections:
        headwords, columns, _ = old.entries
        guessed = picked(headwords, distinct(columns.words[columns.sources == GUESS]))
        if kept := list(filter(guessing.is_corrected, guessed)):
            yield (
                f"--extend keeps the old guesses of {some_of(kept)}, which you have corrected; "
                "to replace them, build the old sources again with --like"
            )
    lexicon, totals = figures.lexicon, figures.record["totals"]
    if figures.record["tokens_by_source"].get("guess"):
        typed = map(attrgetter("token.typed"), lexicon.spoken_tokens)
        uses = filter(itemgetter(0), zip(typed, lexicon.token_uses.tolist(), strict=False))
        if warning := figures.g2p.language.other_variety(uses, totals["tokens"]):
            yield warning
    if lost := [rejection.token for rejection in figures.lexicon.rejected if not rejection.count]:
        yield (
            f"some words of the vocabulary cannot be read ({len(lost):,}), and have no entry: "
            f"{some_of([word[:40] for word in lost])}; see {folder / 'rejected.tsv'}"
        )
