"""The files of an earlier build that a new one keeps."""

import os
from collections.abc import Iterable

from lexgen.export.exporter import Export
from lexgen.export.files import Files, KeptFile
from lexgen.export.stored import StoredBuild
from lexgen.export.transcript_files import split_of

_K2 = "k2/tokens.txt"
_PHONE_LISTS = (
    *(f"kaldi/dict/{name}.txt" for name in ("silence_phones", "nonsilence_phones")),
    *(f"kaldi/dict/{name}.txt" for name in ("optional_silence", "extra_questions")),
    "sphinx/lexgen.phone",
    "htk/monophones",
    "flashlight/tokens.txt",
)


def phone_lists(model: StoredBuild, files: Files) -> Files:
    """The model's own, in the place of these."""
    kept: Files = {
        name: KeptFile(model.file(name))
        for name in _PHONE_LISTS
        if name in files and name in model.files
    }
    if isinstance(ours := files.get(_K2), list) and (theirs := model.lines(_K2)):
        # More homophones need more of the symbols #1, #2, ..., which follow the phones.
        marks = [sum(line.startswith("#") for line in own) for own in (theirs, ours)]
        kept[_K2] = theirs + [f"#{n} {len(theirs) + n - marks[0]}" for n in range(*marks)]
    return kept


def transcripts(export: Export) -> Files:
    """Those of the extended build, but for the splits that have been given anew."""
    if not (old := export.extended):
        return {}
    given = {None, *export.part_names}
    names = (name for name in old.files if split_of(name) not in given)
    return {
        name: KeptFile(old.folder / name) for name in names if os.path.lexists(old.folder / name)
    }


def with_rows_of(old: StoredBuild, name: str, lines: Iterable[str], keys: int) -> list[str]:
    """A table, and then the rows of the old one whose first cells it does not have."""
    lines = list(lines)
    known = {tuple(line.split("\t")[:keys]) for line in lines}
    rows = (old.lines(name) or [])[1:] if (old.folder / name).exists() else []
    return lines + [row for row in rows if row and tuple(row.split("\t")[:keys]) not in known]
