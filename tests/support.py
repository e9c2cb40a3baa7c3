"""What several test files share."""

import json
import os
import re
import subprocess
import wave
from pathlib import Path

import lexgen
from lexgen.corpus import corpus
from lexgen.corpus.settings import ReaderSettings

ROOT = Path(__file__).resolve().parents[1]
SAMPLE = ROOT / "corpora" / "sample.txt"


def lines_of(path):
    return path.read_text("utf-8").removesuffix("\n").split("\n")


def rows_of(path):
    """The rows of a table, each by its column names."""
    header, *rows = (line.split("\t") for line in lines_of(path) if not line.startswith("#"))
    return [dict(zip(header, row, strict=True)) for row in rows]


def files_of(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def entries_of(folder):
    """A build's pronunciations of each word, in their order."""
    found = {}
    for row in rows_of(folder / "lexicon.tsv"):
        found.setdefault(row["word"], []).append(row["phones"])
    return found


def said(texts, **options):
    return [str(line) for line in lexgen.phonetize_lines(texts, **options)]


def assert_promises(folder, texts, **options):
    """The design's two promises, read from the files of a build of these utterances."""
    expected = [
        line
        for line in lexgen.phonetize_lines(texts, **{"alphabet": "arpabet", **options})
        if line.words
    ]
    entries = [line.split(" ", 1) for line in lines_of(folder / "sphinx/lexgen.dic")]
    sphinx = {"<unk>": "<unk>", **dict(entries)}
    kaldi = {line.replace(" SPN", " <unk>") for line in lines_of(folder / "kaldi/dict/lexicon.txt")}
    kaldi_text = dict(line.split(" ", 1) for line in lines_of(folder / "kaldi/text"))
    transcripts = lines_of(folder / "sphinx/lexgen.transcription")
    tokens = unknown = 0
    for transcript, line in zip(transcripts, expected, strict=True):
        _, *words, _, id = transcript.split(" ")
        assert " ".join(sphinx[word] for word in words) == " ".join(map(str, line.words)), id
        plain = [re.sub(r"\(\d+\)$", "", word) for word in words]
        assert kaldi_text[id[1:-1]].split(" ") == plain
        assert all(f"{p} {sphinx[word]}" in kaldi for p, word in zip(plain, words, strict=True))
        tokens += len(words)
        unknown += words.count("<unk>")

    totals = json.loads((folder / "stats.json").read_text("utf-8"))["totals"]
    used = sum(int(row["count"]) for row in rows_of(folder / "lexicon.tsv"))
    rejected = sum(int(row["count"]) for row in rows_of(folder / "rejected.tsv"))
    assert totals["tokens"] == tokens == used + rejected
    assert totals["rejected"] == unknown == rejected
    assert totals["utterances"] == len(expected)
    return totals


def open_corpus(names, keywords):
    return corpus.open_corpus(names, ReaderSettings(**keywords))


def table_of(path):
    """A file of a Kaldi data folder: the rest of each line, by its id."""
    return dict(line.split(" ", 1) for line in lines_of(path)) if path.exists() else {}


def save_wav(path, seconds=1.0, channels=1, rate=16000, width=2):
    path.parent.mkdir(parents=True, exist_ok=True)
    with wave.open(str(path), "wb") as file:
        file.setparams((channels, width, rate, 0, "NONE", ""))
        file.writeframes(bytes(int(seconds * rate) * channels * width))
    return path


def assert_kaldi_accepts(folder):
    """By `lexgen check`, and by Kaldi's own script where KALDI_ROOT names its source."""
    result = lexgen.check(folder)
    assert result.ok, result.faults
    if root := os.environ.get("KALDI_ROOT"):
        data = str(folder.resolve() / "kaldi/data/all")
        command = ["utils/validate_data_dir.sh", "--no-feats", "--non-print", data]
        done = subprocess.run(command, cwd=f"{root}/egs/wsj/s5", capture_output=True, text=True)
        assert "Successfully validated" in done.stdout, done.stdout + done.stderr
