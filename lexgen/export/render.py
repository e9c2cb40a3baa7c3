"""Every file of a build."""

import json
from collections.abc import Mapping, Sequence

from lexgen.corpus.sources import Input
from lexgen.export import additions, formats, manifest, options_file, report, tables
from lexgen.export.exporter import Export, exporter
from lexgen.export.files import Files
from lexgen.export.segments import MISSING, some_of
from lexgen.stats.figures import Figures


def render(
    export: Export,
    figures: Figures,
    trainers: Sequence[str],
    only_missing: bool,
    inputs: Sequence[Input],
    settings: Mapping[str, object],
    options: Sequence[str],
) -> Files:
    """`settings` are every option of the build, and `options` the lines of its options file."""
    lexicon, dictionary = figures.lexicon, figures.g2p.transcriber.dictionary
    files = additions.render(export, dictionary, only_missing, trainers) if dictionary else {}
    formats.check_phones(trainers, lexicon.phones)
    files |= tables.render(lexicon)
    if export.segments.missing:
        files[MISSING] = tables.missing_recordings(export.segments)
    if stray := figures.mendings.get("mark-set-aside"):
        words = some_of(list(stray["commonest"]))
        export.notes.append(
            f"set aside marks that fit no reading ({stray['tokens']:,}), in {words}"
        )
    export.notes.extend(export.segments.notes())
    export.warnings.extend(export.segments.warnings())
    files["stats.json"] = [json.dumps(figures.record, indent=2, ensure_ascii=False)]
    names = [source.name for source in inputs]
    files["report.html"] = report.render(figures, figures.record, names, settings)
    for trainer in trainers:
        files |= exporter(trainer).render(export)
    files[options_file.NAME] = options
    files[manifest.NAME] = manifest.render(settings, inputs, figures.pack, files)
    return files
