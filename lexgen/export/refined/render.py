"""Every file of a refined build: the dictionaries anew, and the rest from the old one."""

import io
import json
import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from lexgen.corpus.corpus import Corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.sources import Input, Sources
from lexgen.errors import refusal
from lexgen.export import kept, manifest, pls, tables
from lexgen.export.exporter import Export, exporter
from lexgen.export.files import Encoded, Files, KeptFile
from lexgen.export.refined import transcripts
from lexgen.export.report.markup import note
from lexgen.export.segments import Segments
from lexgen.export.stored import StoredBuild
from lexgen.lexicon.counting.spool import Spool
from lexgen.lexicon.model import Lexicon
from lexgen.lexicon.refining.refined import Refined
from lexgen.version import VERSION

# No entry bears on these, and only the text could give them.
_AS_THEY_WERE = ("phones.tsv", "sphinx/lexgen.filler", "vosk/extra.txt")
_NOTICE = (
    "lexgen refine has since changed the entries. This page shows the text and the dictionary "
    "as they were built; lexicon.tsv and the folder refined show what the recordings taught."
)


def export_of(old: StoredBuild, found: Refined) -> Export:
    """It has no text, so exporters write only their dictionaries."""
    (headwords, columns, _), spool = found.table, Spool(io.BytesIO())
    none, settings = np.zeros(0, np.int64), ReaderSettings()
    lexicon = Lexicon(
        headwords=headwords,
        columns=columns,
        phones=old.phones,
        phone_counts=old.phone_counts,
        rejected=(),
        silence=found.silence,
        cut_tokens=0,
        unlisted_forms={},
        spool=spool,
        spoken_tokens=(),
        token_uses=none,
        said=none,
        counted=columns.uses,
        model_phones=old.trained,
    )
    segments = Segments(spool, Corpus(Sources([], settings, None), settings, None), None)
    extra = {line.partition(" ")[0] for line in old.lines("vosk/extra.dic") or ()}
    language = pls.language_in(old.lines("pls/lexicon.pls") or [])
    return Export(lexicon, segments, language=language, model=old, model_words={*headwords} - extra)


def render(old: StoredBuild, export: Export, findings: Files, inputs: Sequence[Input]) -> Files:
    ours = manifest.own_files(old.folder) or set()
    files: Files = {
        name: KeptFile(old.folder / name)
        for name in old.files
        if name in ours and os.path.lexists(old.folder / name)
    }
    new = tables.render(export.lexicon)
    for trainer in old.settings["to"]:
        new |= exporter(trainer).render(export)
    new |= kept.phone_lists(old, new)
    files |= {name: lines for name, lines in new.items() if name not in _AS_THEY_WERE}
    files |= _transcripts(old, files) | _figures(old, export.lexicon, files) | findings
    if any(name.startswith("dictionary/") for name in files):
        export.notes.append("the folder dictionary, in your own file's format, is as it was")
    editable = {k: v for k, v in old.manifest.get("editable", {}).items() if k in files}
    record = old.manifest | {
        "lexgen": VERSION,
        "files": sorted(files),
        "editable": editable,
        "refined": [*old.manifest.get("refined", ()), *(source._asdict() for source in inputs)],
    }
    return files | {manifest.NAME: [json.dumps(record, indent=2)]}


def _transcripts(old: StoredBuild, files: Files) -> Files:
    """With the dictionaries that they name, whose lines can be read only once."""
    found: Files = {}
    if (name := "sphinx/lexgen.dic") in files:
        lines = _lines(files[name])
        both = map(transcripts.sphinx_variants, (transcripts.lines_in(old.file(name)), lines))
        before, after = both
        found[name] = Encoded(lines)
        for own in (own for own in files if own.endswith(".transcription")):
            found[own] = Encoded(transcripts.sphinx_transcription(old.file(own), before, after))
    if (name := "htk/dict") in files:
        lines = _lines(files[name])
        before, after = map(transcripts.htk_variants, (transcripts.lines_in(old.file(name)), lines))
        found[name] = Encoded(lines)
        for own in (own for own in files if own.startswith("htk/phones")):
            words = old.file(own.replace("phones", "words", 1))
            found[own] = Encoded(transcripts.htk_phones(old.file(own), words, before, after))
    return found


def _lines(content: object) -> list[bytes]:
    if isinstance(content, Encoded):
        return b"".join(content.blocks).splitlines(keepends=True)
    assert isinstance(content, Iterable)
    return [f"{line}\n".encode() for line in content]


def _figures(old: StoredBuild, lexicon: Lexicon, files: Mapping[str, object]) -> Files:
    found: Files = {}
    if (name := "stats.json") in files:
        variants = np.unique(lexicon.spoken.words, return_counts=True)[1].tolist()
        try:
            record = json.loads(old.file(name).read_bytes())
            record["totals"]["entries"] = sum(variants)
        except (ValueError, TypeError, KeyError):
            remedy = "restore the file, or delete it"
            raise refusal(old.folder / name, None, "it is not as lexgen wrote it", remedy) from None
        record["words_by_variants"] = dict(sorted(Counter(variants).items()))
        found[name] = [json.dumps(record, indent=2, ensure_ascii=False)]
    if (name := "report.html") in files and "refined" not in old.manifest:
        page = old.file(name).read_bytes()
        found[name] = Encoded([page.replace(b"</h1>", f"</h1>{note(_NOTICE)}".encode(), 1)])
    return found
