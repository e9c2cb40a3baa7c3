"""Which files of a folder or an archive hold the corpus."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from lexgen.errors import refusal
from lexgen.files.notes import Notes

AUDIO = re.compile(
    r"(?i)\.(?:wav|flac|mp3|ogg|opus|sph|m4a|aac|wma|aiff?|amr|webm|mp4|mkv|raw|pcm)$"
)
_HIDDEN = re.compile(r"(?:^|/)(?:\.(?!\.?/)|~\$|__MACOSX/|(?:Thumbs\.db|desktop\.ini)$)")
_NO_CORPUS = re.compile(
    r"(?:^|/)(?:readme|licen[cs]e|copying|changelog|authors|makefile)(?:\.\w+)*$"
    r"|\.(?:png|jpe?g|gif|svg|ico|pdf|css|js|py|pyc|sh|pl|ya?ml|ark|scp|npy|mfc|textgrid)$",
    re.IGNORECASE,
)
# The first layout that fits: a file that shows it, and the files that then hold the text.
_LAYOUTS = (
    (r"(?:^|/)texts\.txt/", r"(?:^|/)texts\.txt/"),  # Tashkeela
    (r"(?:^|/)(?:utt2spk|spk2utt|wav\.scp|segments)$", r"(?:^|/)text(?:\.gz)?$"),  # Kaldi
    (r"\.transcription$", r"\.transcription$"),  # Sphinx
    (r"(?:^|/)validated\.tsv$", r"(?:^|/)validated\.tsv$"),  # Common Voice, whose tables overlap
    (r"(?:^|/)(?:state|dataset_info)\.json$", r"(?:^|/)(?!cache-)[^/]*\.arrow$"),  # Hugging Face
    (r"\.parquet$", r"\.parquet$"),
    (r"(?i)\.lab$", r"(?i)\.lab$"),
)


def files_in(folder: Path) -> Iterator[str]:
    """Links are followed, each once. lexgen's own builds are no input."""

    def fail(error: OSError) -> None:
        raise refusal(error.filename, None, str(error.strerror).lower(), "make it readable")

    seen: set[Path] = set()
    for name, folders, files in os.walk(folder, onerror=fail, followlinks=True):
        root = Path(name)
        if root.resolve() in seen or {"manifest.json", "rejected.tsv"} <= set(files):
            folders.clear()
            continue
        seen.add(root.resolve())
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        inside = root.relative_to(folder)
        yield from ((inside / name).as_posix() for name in files if (root / name).is_file())


def may_hold_text(name: str) -> bool:
    return not (AUDIO.search(name) or _HIDDEN.search(name) or _NO_CORPUS.search(name))


def choose(names: Iterable[str], source: str, notes: Notes) -> dict[str, str]:
    """The files to read, in order, each with the id of its recording if it transcribes one."""
    names = sorted(name for name in names if not _HIDDEN.search(name))
    sounds = {PurePosixPath(name).stem for name in filter(AUDIO.search, names)}
    chosen = texts = list(filter(may_hold_text, names))
    for sign, wanted in _LAYOUTS:
        found = list(filter(re.compile(wanted).search, texts))
        if found and any(map(re.compile(sign).search, names)):
            # Kaldi's split folders repeat their parent's utterances.
            chosen = [name for name in found if not re.search(r"(?:^|/)split\d+\w*/", name)]
            break
    kept = set(chosen)
    for name in names:
        if name not in kept and not AUDIO.search(name):
            notes.add(f"{source}/{name}", "passed over; to read such a file, name it as a source")
    paths = {name: PurePosixPath(name) for name in chosen}
    stems = {
        name: path.stem
        for name, path in paths.items()
        if path.suffix.lower() == ".lab" or (path.suffix.lower() == ".txt" and path.stem in sounds)
    }
    if max(Counter(stems.values()).values(), default=1) > 1:  # each speaker's folder has a 001
        stems = {name: str(paths[name].with_suffix("")) for name in stems}
    return {name: stems.get(name, "") for name in chosen}
