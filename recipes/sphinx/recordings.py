"""A folder's recordings: what is said in each, by whom, and which are kept for the test."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from lexgen.errors import refusal
from recipes.steps import read_lines, read_table

_SOUNDS = (".wav", ".flac", ".ogg", ".mp3", ".sph", ".aiff")
_ONE_SPEAKER_IN = 5


@dataclass(frozen=True)
class Recording:
    sound: Path
    text: str
    speaker: str = ""
    split: str = ""


def find(folder: Path) -> dict[str, Recording]:
    """By utterance id. Each has a speaker, and the split `train` or `test`."""
    files = list(_files(folder))
    sounds = [path for path in files if path.suffix.lower() in _SOUNDS]
    if manifests := [path for path in files if path.name == "manifest.tsv"]:
        found = [recording for path in manifests for recording in _from_manifest(path)]
    elif texts := [path for path in files if path.name == "text"]:
        found = [recording for path in texts for recording in _from_kaldi(path, sounds)]
    else:
        found = list(map(_from_neighbour, sounds))
    if not found:
        remedy = "see docs/build/recogniser.md for the layouts"
        raise refusal(folder, None, "there are no recordings with transcripts", remedy)
    has_folders = len({recording.sound.parent for recording in found}) > 1
    found = [replace(r, speaker=r.speaker or _speaker(r.sound, has_folders)) for r in found]
    return _named(_split(found, folder))


def _files(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if not path.name.startswith((".", "__MACOSX")):
            yield from _files(path) if path.is_dir() else [path]


def _from_manifest(path: Path) -> Iterator[Recording]:
    header, *rows = (line.split("\t") for line in read_lines(path))
    if not {"path", "text"} <= set(header):
        raise refusal(path, 1, "the header lacks the column path or text", "name both, with tabs")
    for number, cells in enumerate(rows, 2):
        if cells == [""]:
            continue
        if len(cells) != len(header):
            cause = f"there are {len(cells)} cells for {len(header)} columns"
            raise refusal(path, number, cause, "put one tab between cells")
        row = dict(zip(header, map(str.strip, cells), strict=True))
        if not (sound := path.parent / row["path"]).is_file():
            remedy = "give its path from the manifest's folder"
            raise refusal(path, number, f"there is no recording {row['path']}", remedy)
        yield Recording(sound, row["text"], row.get("speaker", ""), row.get("split", ""))


def _from_kaldi(path: Path, sounds: list[Path]) -> Iterator[Recording]:
    by_name: dict[str, list[Path]] = {}
    for sound in sounds:
        by_name.setdefault(sound.stem, []).append(sound)
    utt2spk = path.with_name("utt2spk")
    speakers = read_table(utt2spk) if utt2spk.is_file() else {}
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        id, *words = line.split()
        if len(named := by_name.get(id, [])) != 1:
            cause = f"{len(named)} recordings are named {id}"
            raise refusal(path, number, cause, f"give each utterance one file, such as {id}.wav")
        yield Recording(named[0], " ".join(words), " ".join(speakers.get(id, [])))


def _from_neighbour(sound: Path) -> Recording:
    for suffix in (".lab", ".txt"):
        if (path := sound.with_suffix(suffix)).is_file():
            return Recording(sound, " ".join(read_lines(path)))
    remedy = f"write it in {sound.stem}.txt, or list the recordings in a manifest.tsv"
    raise refusal(sound, None, "the recording has no transcript", remedy)


def _speaker(sound: Path, has_folders: bool) -> str:
    return sound.parent.name if has_folders else re.split("[-_]", sound.stem)[0]


def _split(found: list[Recording], folder: Path) -> list[Recording]:
    """Nothing is tuned, so a development set is as unseen as the test set, and joins it."""
    if any(recording.split for recording in found):
        trained = {r.speaker for r in found if r.split == "train"}
        tested = {r.speaker for r in found if r.split != "train"}
    else:
        speakers = sorted({recording.speaker for recording in found})
        tested = set(speakers[::-_ONE_SPEAKER_IN])
        trained = set(speakers) - tested
    if both := trained & tested:
        cause = f"the speaker {min(both)} is both in the split train and outside it"
        raise refusal(folder, None, cause, "keep each speaker to one split, or drop the column")
    if not (trained and tested):
        cause = f"no speaker is left to {'test' if trained else 'train'} on"
        raise refusal(folder, None, cause, "name two speakers at least, and call a split train")
    return [replace(r, split="train" if r.speaker in trained else "test") for r in found]


def _named(found: list[Recording]) -> dict[str, Recording]:
    """An id is the sound file's name, after its speaker's where the name alone is repeated."""
    stems = Counter(recording.sound.stem for recording in found)
    named: dict[str, Recording] = {}
    for recording in found:
        stem = recording.sound.stem
        id = re.sub(r"[^\w-]", "_", stem if stems[stem] == 1 else f"{recording.speaker}-{stem}")
        if id in named:
            cause = f"its id, {id}, is also that of {named[id].sound}"
            raise refusal(recording.sound, None, cause, "list each once, under a name of its own")
        named[id] = recording
    return named
