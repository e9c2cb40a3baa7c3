"""A build and alignments in, a build that fits the speakers out."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from lexgen.corpus.alignments.finding import alignment_files, read_alignments
from lexgen.corpus.alignments.tally import Said, Tally
from lexgen.corpus.sources import Input
from lexgen.errors import LexgenError
from lexgen.export import mfa
from lexgen.export.folder import staged
from lexgen.export.refined import findings
from lexgen.export.refined.render import export_of, render
from lexgen.export.stored import StoredBuild
from lexgen.export.stored_silence import with_silence
from lexgen.files.paths import StrPath, digest, each_path
from lexgen.lexicon.arrays import picked
from lexgen.lexicon.model import FILLER, EntryTable, Silence, SilenceModel
from lexgen.lexicon.refining.findings import Contradiction, Habit, contradictions_of, habits_of
from lexgen.lexicon.refining.heard import check_fit, heard_in
from lexgen.lexicon.refining.kinds import kinds_of
from lexgen.lexicon.refining.refined import refined

_NO_SILENCES = SilenceModel(0.5, Silence(0.5, 1, 1), [])


@dataclass(frozen=True, kw_only=True)
class RefineSummary:
    folder: Path
    tokens: int  # that were learnt from
    heard_words: int
    words: int
    old_entries: int
    entries: int
    skipped: int  # tokens whose word or pronunciation the build lacks
    moved: int  # tokens of the transcripts that now name the nearest variant
    pause_rate: float | None  # after a word; None if the alignments show no pauses
    habits: tuple[Habit, ...]
    contradictions: tuple[Contradiction, ...]
    notes: tuple[str, ...]


def refine(
    build: StrPath, alignments: StrPath | Iterable[StrPath], output: StrPath
) -> RefineSummary:
    """Write into `output` the folder `build`, with what its speakers were heard to say.

    `alignments` are Kaldi's folders after `steps/get_prons.sh`, CTMs of words and of phones, or
    MFA's TextGrids, made with that build's dictionary.
    """
    if not (sources := each_path(alignments)):
        raise LexgenError("there is nothing to learn from; give at least one source of alignments")
    old, files = StoredBuild(build), alignment_files(sources)
    table, silence = with_silence(old, _NO_SILENCES)
    power = old.settings.get("power") or 1  # the style's, which the new probabilities keep
    shares = table.columns.probabilities ** (1 / power)
    table = table._replace(columns=table.columns._replace(probabilities=shares))
    phones = {*old.phones, *old.fillers, *map(str.lower, old.fillers)}
    tally = read_alignments(files, phones)
    heard = heard_in(tally, table, _rows(table, tally))
    name = ", ".join(map(str, sources[:3]))
    check_fit(heard, phones, name)
    kinds = kinds_of(table, {name for name, own in old.phones.items() if "vowel" in own.features})
    found = refined(table, silence, heard, kinds, power)
    habits = habits_of(table, heard.counts, kinds)
    contradictions = contradictions_of(table, heard.counts, kinds)
    export = export_of(old, found)
    if not tally.pairs:
        export.notes.append(f"{name} has no counts of silences, so the build's own are kept")
    with staged(Path(output)) as out:
        tables = findings.render(habits, contradictions, heard)
        out.publish(render(old, export, tables, [Input(name, digest(*files))]))
    return RefineSummary(
        folder=Path(output),
        tokens=int(heard.counts.sum()),
        heard_words=len(set(table.columns.words[heard.counts > 0].tolist())),
        words=len(set(export.lexicon.spoken.words.tolist())),
        old_entries=int((table.columns.sources != FILLER).sum()),
        entries=len(export.lexicon.spoken.words),
        skipped=heard.lacking_words.total() + heard.lacking_forms.total(),
        moved=found.moved,
        pause_rate=found.silence.overall if tally.pairs else None,
        habits=tuple(habits),
        contradictions=tuple(contradictions),
        notes=(*export.notes, *export.warnings),
    )


def _rows(table: EntryTable, tally: Tally) -> dict[Said, int]:
    """Each entry's, by its own name and, if some are unknown by that, by the one that MFA has."""
    words, columns = picked(table.headwords, table.columns.words), table.columns
    names = zip(words, map(bytes.decode, columns.spelt), strict=True)
    rows = {said: row for row, said in enumerate(names)}
    if not tally.said.keys() <= rows.keys():
        for row, said in enumerate(map(mfa.entry_of, words, columns.spelt, columns.sources)):
            rows.setdefault(said, row)
    return rows
