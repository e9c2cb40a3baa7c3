"""Recordings in; features, and the transcripts of the two sets of speakers, out."""

import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

from lexgen.errors import refusal
from recipes.steps import run_step, write_lines

from . import recordings
from .sphinxtrain import FRONT_END, SAMPLE_RATE, run_tool


def prepare(speech: Path, data: Path) -> None:
    """Write feat/, train.txt, test.txt and utt2spk into `data`."""
    data.mkdir(parents=True, exist_ok=True)
    unpacked = data / "unpacked"
    shutil.rmtree(unpacked, ignore_errors=True)
    found = recordings.find(speech if speech.is_dir() else _unpack(speech, unpacked))
    write_lines(data / "all.fileids", found)
    with tempfile.TemporaryDirectory(dir=data) as waves:
        for id, recording in found.items():
            _convert(recording.sound, Path(waves, f"{id}.wav"))
        shutil.rmtree(data / "feat", ignore_errors=True)
        (data / "feat").mkdir()
        # Silence is kept: the transcripts' <s> and </s> need frames to be aligned with.
        run_tool(
            "sphinx_fe",
            data / "features.log",
            **{"c": data / "all.fileids", "di": waves, "ei": "wav", "mswav": "yes"},
            **{"do": data / "feat", "eo": "mfc", "remove_silence": "no", **FRONT_END},
        )
    shutil.rmtree(unpacked, ignore_errors=True)
    for split in ("train", "test"):
        chosen = {id: recording for id, recording in found.items() if recording.split == split}
        write_lines(data / f"{split}.txt", (f"{id} {r.text}" for id, r in chosen.items()))
        speakers = {recording.speaker for recording in chosen.values()}
        print(f"{split}: {len(chosen):,} recordings, {len(speakers):,} speakers")
    write_lines(data / "utt2spk", (f"{id} {r.speaker}" for id, r in found.items()))


def _unpack(archive: Path, folder: Path) -> Path:
    """Plain files alone, and none outside the folder."""
    folder.mkdir()
    try:
        with tarfile.open(archive) as tar:
            for member in filter(tarfile.TarInfo.isfile, tar):
                path = folder / member.name
                if not path.resolve().is_relative_to(folder.resolve()):
                    cause = f"{member.name} lies outside the archive's folder"
                    raise refusal(archive, None, cause, "pack it again with relative paths")
                tar.extract(member, folder, set_attrs=False)
    except (tarfile.TarError, EOFError):
        cause = "this is no folder, and no whole tar file"
        raise refusal(archive, None, cause, "unpack it, and give the folder") from None
    return folder


def _convert(sound: Path, wave: Path) -> None:
    # -R seeds the dither, so that the same recordings give the same model.
    shape = ["-r", str(SAMPLE_RATE), "-c", "1", "-b", "16", "-e", "signed"]
    command = ["sox", "-R", "-V1", str(sound.absolute()), *shape, str(wave.absolute())]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode:
        cause = f"sox cannot read it ({done.stderr.strip()})"
        raise refusal(sound, None, cause, "convert it to WAV, or install libsox-fmt-all")


if __name__ == "__main__":
    run_step(prepare, speech=Path, data=Path)
