"""The parts of the Kaldi recipe that need no Kaldi."""

import os
import subprocess

import pytest
from support import ROOT, save_wav, table_of

from lexgen import LexgenError
from recipes.kaldi import score, splits


def corpus(write, speakers, column=None, name="speech"):
    rows = ["path\tspeaker\ttext" + "\tsplit" * bool(column)]
    for n, speaker in enumerate(speakers):
        save_wav(write(f"{name}/{name}{n:02}.wav", ""), 0.1)
        rows.append(f"{name}{n:02}.wav\t{speaker}\tنَعَمْ، هنا" + (f"\t{column[n]}" if column else ""))
    return str(write(f"{name}/manifest.tsv", "\n".join(rows)).parent)


@pytest.mark.parametrize(
    ("speakers", "column", "test"),
    [
        ("abab", ["train", "dev", "Train", "test"], ["01", "03"]),
        ("aabbccddeef", None, ["08", "09"]),
        ("aaaaaabbbbbb", None, ["09"]),
    ],
)
def test_what_is_kept_for_the_test(write, tmp_path, speakers, column, test):
    splits.write_splits([corpus(write, speakers, column)], tmp_path / "out", None, {})
    train, tested = (table_of(tmp_path / "out" / name / "text") for name in ("train", "test"))
    assert [id[-2:] for id in tested] == test and len(train) + len(test) == len(speakers)
    assert set(train.values()) == {"نَعَمْ، هنا"} and train.keys().isdisjoint(tested)
    assert table_of(tmp_path / "out/test/wav.scp").keys() == tested.keys()


def test_a_second_corpus_is_the_test(write, tmp_path):
    sources = [corpus(write, "aab"), corpus(write, "c", name="other")]
    splits.write_splits(sources, tmp_path / "out", None, {})
    assert list(table_of(tmp_path / "out/test/utt2spk").values()) == ["c"]


def test_a_corpus_that_cannot_be_used(write, tmp_path):
    with pytest.raises(LexgenError, match="no utterance is left to test on"):
        splits.write_splits([corpus(write, "ab")], tmp_path / "out", None, {})
    with pytest.raises(LexgenError, match="recordings were not found"):
        splits.write_splits([str(write("text", "u1 نعم\n"))], tmp_path / "out", None, {})


def test_the_interval_is_that_of_a_binomial():
    """One more error in half of 400 utterances of ten words: 5%, give or take 1.96 times 0.25."""
    assert score.interval([0, 1] * 200, [10] * 400) == pytest.approx((0.0451, 0.0549), abs=5e-4)


def test_it_says_how_to_get_kaldi(tmp_path):
    command = ["bash", ROOT / "recipes/kaldi/run.sh", tmp_path, "tools"]
    done = subprocess.run(command, env=os.environ | {"KALDI_ROOT": ""}, capture_output=True)
    assert done.returncode == 1 and b"git clone" in done.stderr
