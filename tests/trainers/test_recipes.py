"""The parts of the recogniser's recipe and of the benchmark that their figures rest on."""

import io
import sys
import tarfile

import pytest
from support import SAMPLE, lines_of

from lexgen import LexgenError
from recipes.bench import running, texts
from recipes.sphinx import prepare, recordings, rivals, score

MANIFEST = "path\ttext\tspeaker\tsplit\n"


def folder_of(write, files):
    for name, text in files.items():
        write(f"speech/{name}", text)
    return write("speech/README", "").parent


@pytest.mark.parametrize(
    ("files", "ids"),
    [
        (
            {"manifest.tsv": f"{MANIFEST}x.wav\tنَعَمْ\ta\ttrain\ny 1.flac\tلَا\tb\tval\n"}
            | {"x.wav": "", "y 1.flac": ""},
            ["x", "y_1"],
        ),
        (
            {"text": "x نَعَمْ\ny لَا\n", "utt2spk": "x a\ny b\n", "w/x.wav": "", "w/y.wav": ""},
            ["x", "y"],
        ),
        ({"a/1.wav": "", "a/1.lab": "نَعَمْ\n", "b/1.wav": "", "b/1.txt": "لَا"}, ["a-1", "b-1"]),
        ({"a_1.wav": "", "a_1.txt": "نَعَمْ", "b-1.wav": "", "b-1.txt": "لَا"}, ["a_1", "b-1"]),
    ],
)
def test_layouts(write, files, ids):
    found = recordings.find(folder_of(write, files))
    assert list(found) == ids
    rows = [(r.text, r.speaker, r.split) for r in found.values()]
    assert rows == [("نَعَمْ", "a", "train"), ("لَا", "b", "test")]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "no recordings with transcripts"),
        ({"a.wav": ""}, "a.wav: the recording has no transcript"),
        ({"a.wav": "", "a.txt": "لَا".encode("cp1256")}, "a.txt:1: this is not UTF-8"),
        ({"a.wav": "", "a.txt": "لَا"}, "no speaker is left to train on"),
        ({"text": "x لَا\n"}, "text:1: 0 recordings are named x"),
        ({"manifest.tsv": "file\ttext\n"}, "tsv:1: the header lacks"),
        ({"manifest.tsv": f"{MANIFEST}x.wav\tلَا\n"}, "tsv:2: there are 2 cells for 4"),
        ({"manifest.tsv": f"{MANIFEST}x.wav\tلَا\ta\ttrain\n"}, "tsv:2: there is no recording"),
        (
            {"manifest.tsv": f"{MANIFEST}x.wav\tلَا\ta\ttrain\ny.wav\tلَا\ta\ttest\n"}
            | {"x.wav": "", "y.wav": ""},
            "the speaker a is both",
        ),
    ],
)
def test_bad_layouts(write, files, message):
    with pytest.raises(LexgenError, match=message):
        recordings.find(folder_of(write, files))


def test_an_archive_writes_nothing_outside_its_folder(tmp_path):
    with tarfile.open(tmp_path / "speech.tar", "w") as tar:
        tar.addfile(tarfile.TarInfo("../stray.txt"), io.BytesIO())
    with pytest.raises(LexgenError, match="lies outside"):
        prepare.prepare(tmp_path / "speech.tar", tmp_path / "data")
    assert not list(tmp_path.rglob("stray.txt"))


def test_letters_have_no_marks():
    assert rivals.letters("السَّـابِقُ،") == list("السابق")


@pytest.mark.parametrize(
    ("said", "heard", "errors"),
    [("kitten", "sitting", 3), ("abc", "", 3), ("", "ab", 2), ("abc", "abc", 0), ("ab", "ba", 2)],
)
def test_word_errors(said, heard, errors):
    assert score.distance(said, heard) == errors


@pytest.mark.parametrize(
    ("differences", "chance"), [([1] * 6, 2 / 64), ([3, -3], 1), ([0, 0], 1), ([-3, -2, 1], 4 / 8)]
)
def test_the_permutation_test(differences, chance):
    assert score.chance_of(differences) == chance


def test_peak_memory_is_the_child_s_own():
    ballast = b"x" * 100_000_000
    small = running.measure([sys.executable, "-c", "pass"])
    large = running.measure([sys.executable, "-c", f"b'x' * {len(ballast)}"])
    assert small.peak < len(ballast) / 2 < len(ballast) < large.peak


def test_a_program_that_fails_is_not_timed():
    with pytest.raises(LexgenError, match="no such flag"):
        running.measure([sys.executable, "-c", "raise SystemExit('no such flag')"])


def test_programs_take_turns_and_each_keeps_its_median():
    seconds = iter([1, 10, 3, 30, 2, 20])
    runs = dict.fromkeys("ab", lambda: running.Cost(next(seconds), 0))
    assert running.medians(runs, 3) == {"a": running.Cost(2, 0), "b": running.Cost(20, 0)}


def test_scaling_counts_start_up_once():
    start, sample = running.Cost(2.1, 5), running.Cost(3.0, 7)  # 2 s, and 0.01 s a token
    assert running.scaled(start, 10, sample, 100, 1000) == running.Cost(pytest.approx(12), 7, 100)


def test_a_growing_text_gains_words_with_each_copy():
    lines = lines_of(SAMPLE)
    grown = [" ".join(texts.growing(lines, copies)).split() for copies in (1, 2, 3)]
    assert [len(tokens) for tokens in grown] == [len(grown[0]) * n for n in (1, 2, 3)]
    assert len(set(grown[0])) < len(set(grown[1])) < len(set(grown[2]))
