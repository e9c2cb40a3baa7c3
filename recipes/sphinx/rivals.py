"""The dictionaries that ours is measured against: the same words, with other phones."""

import re
import shutil
import subprocess
import unicodedata
from pathlib import Path

from recipes.steps import read_table, run_step, write_lines

from .files import headword, read_transcription


def letters(word: str) -> list[str]:
    """A phone for each letter or digit, and none for a mark: the usual graphemic dictionary."""
    plain = unicodedata.normalize("NFKC", word).replace("\N{ARABIC TATWEEL}", "")
    return list(filter(str.isalnum, plain))


def espeak(word: str) -> list[str]:
    """Stress is dropped, as in ours: it would spread each vowel's data over three models."""
    command = ["espeak-ng", "-q", "-v", "ar", "--ipa", "--sep= ", "--stdin"]
    said = subprocess.run(command, input=word, capture_output=True, encoding="utf-8", check=True)
    return re.sub(r"[ˈˌ]|\([a-z-]+\)", "", said.stdout).split()  # (en) marks a change of language


RIVALS = {"letters": letters, "espeak-ng": espeak}


def write_rival(name: str, ours: Path, etc: Path) -> None:
    """Write into `etc` the files of `ours`, with one rival pronunciation for each word."""
    words = dict.fromkeys(map(headword, read_table(ours / "lexgen.dic")))
    entries = {word: RIVALS[name](word) or ["nothing"] for word in words}
    sounds = sorted({sound for entry in entries.values() for sound in entry})
    phones = {sound: f"P{number}" for number, sound in enumerate(sounds, 1)}
    fillers = {phone for entry in read_table(ours / "lexgen.filler").values() for phone in entry}
    write_lines(etc / "phones.txt", (f"{phone} {sound}" for sound, phone in phones.items()))
    write_lines(etc / "lexgen.phone", sorted({*phones.values(), *fillers}))
    write_lines(
        etc / "lexgen.transcription",
        (f"{' '.join(said)} ({id})" for id, said in read_transcription(ours).items()),
    )
    for same in ("lexgen.filler", "lexgen.fileids"):
        shutil.copyfile(ours / same, etc / same)
    write_lines(
        etc / "lexgen.dic",
        (" ".join([word, *map(phones.__getitem__, entry)]) for word, entry in entries.items()),
    )


if __name__ == "__main__":
    run_step(write_rival, name=str, ours=Path, etc=Path)
