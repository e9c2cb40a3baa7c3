"""Which files of a folder or an archive hold the corpus."""

import os
import posixpath
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexgen.corpus.document import Member
from lexgen.errors import refusal
from lexgen.files.notes import Notes

AUDIO = re.compile(
    r"(?i)\.(?:wav|flac|mp3|ogg|opus|sph|m4a|aac|wma|aiff?|amr|webm|mp4|mkv|mov|avi|mpe?g|raw|pcm)$"
)
_HIDDEN = re.compile(r"(?:^|/)(?:\.(?!\.?/)|~\$|__MACOSX/|(?:Thumbs\.db|desktop\.ini)$)")
_NO_CORPUS = re.compile(
    r"(?:^|/)(?:readme|licen[cs]e|copying|changelog|authors|makefile)(?:\.\w+)*$"
    r"|\.(?:png|jpe?g|gif|svg|ico|pdf|css|js|py|pyc|sh|pl|ya?ml|ark|scp|npy|mfc|pfsx|dtd|xsd)$",
    re.IGNORECASE,
)
# These go with Kaldi's `text`, or with Lhotse's supervisions.
_SIDE_FILES = re.compile(r"(?:^|/)(?:segments|utt2spk|wav\.scp|[^/]*recordings[^/]*\.jsonl)[^/]*$")
_SPLITS = re.compile(r"(?i)train|dev|test|val|eval")
_WHISPERS_COPIES = (".srt", ".tsv", ".txt", ".vtt")
# The first layout that fits: a file that shows it, and the files that then hold the text.
_LAYOUTS = (
    (r"(?:^|/)texts\.txt/", r"(?:^|/)texts\.txt/"),  # Tashkeela
    (r"(?:^|/)(?:utt2spk|spk2utt|wav\.scp|segments)(?:\.gz)?$", r"(?:^|/)text(?:\.gz)?$"),  # Kaldi
    (r"\.transcription$", r"\.transcription$"),  # Sphinx
    (r"(?:^|/)validated\.tsv$", r"(?:^|/)validated\.tsv$"),  # Common Voice, whose tables overlap
    (r"(?:^|/)(?:state|dataset_info)\.json$", r"(?:^|/)(?!cache-)[^/]*\.arrow$"),  # Hugging Face
    (r"\.parquet$", r"\.parquet$"),
    (r"(?:^|/|[_-])cuts[^/]*\.jsonl?(?:\.gz)?$",) * 2,  # Lhotse
    (r"supervisions[^/]*\.jsonl?(?:\.gz)?$",) * 2,
    (r"(?:^|/)xml/bw/", r"(?:^|/)xml/utf8/"),  # MGB-2, which has each file in both scripts
    (r"(?:^|/)orthographic-transcript\.txt$",) * 2,  # the Arabic Speech Corpus
    (r"(?i)\.lab$", r"(?i)\.(?:lab|textgrid)$"),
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
        inside = "".join(f"{part}/" for part in root.relative_to(folder).parts)
        for file in files:
            if os.path.isfile(f"{name}/{file}"):  # noqa: PTH113 (five times as quick)
                yield inside + file


def may_be_read(name: str) -> bool:
    return _may_hold_text(name) or bool(_SIDE_FILES.search(name))


def choose(names: Iterable[str], source: str, notes: Notes) -> dict[str, Member]:
    """The files to read, in order."""
    names = sorted(name for name in names if not _HIDDEN.search(name))
    sounds = {_stem(name) for name in filter(AUDIO.search, names)}
    chosen = texts = list(filter(_may_hold_text, names))
    for sign, wanted in _LAYOUTS:
        found = list(filter(re.compile(wanted).search, texts))
        if found and any(map(re.compile(sign).search, names)):
            # Kaldi's split folders repeat their parent's utterances.
            chosen = [name for name in found if not re.search(r"(?:^|/)split\d+\w*/", name)]
            break
    chosen = _without_copies(chosen, sounds)
    kept = set(chosen)
    for name in chosen:
        if name.endswith(".srt") and f"{name[:-4]}.vtt" in kept:
            notes.add(f"{source}/{name}", "a .vtt has its name, and both are read; remove one copy")
    for name in names:
        if name not in kept and not (AUDIO.search(name) or _SIDE_FILES.search(name)):
            notes.add(f"{source}/{name}", "passed over; to read such a file, name it as a source")
    return dict.fromkeys(chosen, Member()) | _transcripts(chosen, sounds)


def _may_hold_text(name: str) -> bool:
    return not (AUDIO.search(name) or _HIDDEN.search(name) or _NO_CORPUS.search(name))


def _transcripts(names: Iterable[str], sounds: set[str]) -> dict[str, Member]:
    """Those that hold all that is said in one recording. As for MFA, a folder is a speaker."""
    stems = {
        name: _stem(name)
        for name in names
        if (end := name[-4:].lower()) == ".lab" or (end == ".txt" and _stem(name) in sounds)
    }
    if max(Counter(stems.values()).values(), default=1) > 1:  # each speaker's folder has a 001
        stems = {name: name[:-4] for name in stems}
    speakers = {name: posixpath.basename(posixpath.dirname(name)) for name in stems}
    if len(found := set(speakers.values())) < 2 or any(map(_SPLITS.match, found)):
        speakers = {}
    return {name: Member(stem, speakers.get(name, "")) for name, stem in stems.items()}


def _without_copies(names: list[str], sounds: set[str]) -> list[str]:
    """Whisper writes one transcript in five formats, and an aligner a TextGrid for each .lab."""
    present, copies = set(names), set()
    for name in (name[:-5] for name in names if name.endswith(".json")):
        if present.issuperset(others := [name + suffix for suffix in _WHISPERS_COPIES]):
            copies.update(others)
    whole = set(map(_stem, _transcripts(present - copies, sounds)))
    if whole:
        copies.update(n for n in names if n.lower().endswith(".textgrid") and _stem(n) in whole)
    return [name for name in names if name not in copies]


def _stem(name: str) -> str:
    return posixpath.splitext(posixpath.basename(name))[0]
