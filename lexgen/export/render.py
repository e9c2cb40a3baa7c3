"""Every file of a build."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from lexgen.corpus.sources import Input
from lexgen.export import (
    additions,
    formats,
    kept,
    language_model,
    manifest,
    options_file,
    report,
    tables,
)
from lexgen.export.exporter import Export, exporter
from lexgen.export.files import Encoded, Files, KeptFile
from lexgen.export.review import ReviewFile, sha256
from lexgen.export.segments import MISSING, some_of
from lexgen.stats.figures import Figures


class Provenance(NamedTuple):
    inputs: Sequence[Input]
    settings: Mapping[str, Any]  # every option, as it was chosen
    options: Sequence[str]  # the lines of the options file


def render(
    export: Export,
    figures: Figures,
    review: ReviewFile,
    made: Provenance,
    lm: language_model.Wanted,
) -> Files:
    lexicon, dictionary = figures.lexicon, figures.g2p.transcriber.dictionary
    trainers, only_missing = made.settings["to"], made.settings["only_missing"]
    files = additions.render(export, dictionary, only_missing, trainers) if dictionary else {}
    formats.check_phones(trainers, lexicon.phones)
    files |= _tables(export, figures)
    if stray := figures.mendings.get("mark-set-aside"):
        words = some_of(list(stray["commonest"]))
        export.notes.append(
            f"set aside marks that fit no reading ({stray['tokens']:,}), in {words}"
        )
    export.notes.extend(export.segments.notes())
    export.warnings.extend(export.segments.warnings())
    files["stats.json"] = [json.dumps(figures.record, indent=2, ensure_ascii=False)]
    names = [source.name for source in made.inputs]
    files["report.html"] = report.render(figures, review, names, made.settings)
    for trainer in trainers:
        files |= exporter(trainer).render(export)
    files |= language_model.render(export, lm)
    files[review.name] = Encoded(review.blocks())
    files[options_file.NAME] = made.options
    more: dict[str, object] = {"editable": {review.name: sha256(review.blocks())}}
    if model := export.model:
        files |= kept.phone_lists(model, files)
        more["model"] = {"trained": sorted(model.trained), "fillers": sorted(model.fillers)}
    files[manifest.NAME] = manifest.render(made.settings, made.inputs, figures.pack, files, more)
    return files


def _tables(export: Export, figures: Figures) -> Files:
    """With the transcripts that are kept, and the rows that tell of them."""
    files, earlier = tables.render(export.lexicon), kept.transcripts(export)
    rows = {tables.REJECTED: tables.rejected(export.lexicon)}
    if figures.respellings:
        rows[tables.HEADWORDS] = tables.headwords(figures.respellings)
    if export.segments.missing:
        rows[MISSING] = tables.missing_recordings(export.segments)
    files |= rows
    if old := export.extended:
        files["phones.tsv"] = KeptFile(old.file("phones.tsv"))
        for name, keys in {tables.REJECTED: 1, tables.HEADWORDS: 2, MISSING: 1}.items():
            if earlier and name in old.files and (old.folder / name).exists():
                own = rows.get(name) or (old.lines(name) or [])[:1]
                files[name] = kept.with_rows_of(old, name, own, keys)
    return files | earlier
