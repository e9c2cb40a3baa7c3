"""`--split`."""

import json

import pytest
from support import SAMPLE, entries_of, files_of, lines_of, rows_of, save_wav, table_of

import lexgen

TRAIN = "a1 قَالَ الرَّجُلُ\na2 جَاءَ الرَّجُلُ\n"
TEST = "b1 قَالَ زَيْدٌ\nb2 الرَّجُلُ قَالَ\nb3 جَاءَ زَيْدٌ\n"
BOTH = ["--split", "test=test/text", "--split", "train=train/text"]


@pytest.fixture
def here(here, write):
    write("train/text", TRAIN)
    write("test/text", TEST)
    return here


def test_each_has_its_transcripts_and_its_rate(run, here):
    status, out, _ = run("build", *BOTH, "--to", "kaldi,sphinx,mfa,htk,k2", "-o", "out")
    assert (status, "train lacks: test 33.33%" in out) == (0, True)
    files = files_of(here / "out")
    assert files["kaldi/data/train/text"].decode() == TRAIN
    assert files["kaldi/data/test/text"].decode() == TEST
    assert [name for name in files if name.startswith("kaldi/data/test")] == [
        "kaldi/data/test/text"
    ]
    assert files["sphinx/lexgen_test.fileids"] == b"b1\nb2\nb3\n"
    assert "kaldi/text" not in files
    assert json.loads(files["stats.json"])["splits"]["test"] == {
        "utterances": 3,
        "tokens": 6,
        "words": 4,
        "unseen_tokens": 2,
        "unseen_words": 1,
    }
    assert "33.3" in files["report.html"].decode()
    assert "Z AY D" in entries_of(here / "out")["زَيْدٌ"]
    assert lexgen.check("out").ok


@pytest.mark.parametrize("options", [{}, {"style": "spoken"}, {"max_variants": 2}])
def test_only_train_is_counted(write, here, options):
    lines = lines_of(SAMPLE)
    train, test = write("a.txt", "\n".join(lines[:7])), write("b.txt", "\n".join(lines[4:] * 3))
    lexgen.build(train, "alone", **options)
    lexgen.build([], "out", split={"test": test, "train": [train]}, **options)
    for name in "lexicon.tsv", "kaldi/dict/lexiconp_silprob.txt", "kaldi/dict/silprob.txt":
        assert set(lines_of(here / "alone" / name)) <= set(lines_of(here / "out" / name)), name
    counts = [
        sum(int(row["count"]) for row in rows_of(here / own / "lexicon.tsv"))
        for own in ("alone", "out")
    ]
    assert counts[0] == counts[1]
    assert lexgen.check("out").ok


def test_what_a_test_set_says_is_in_the_dictionary(here):
    lexgen.build([], "out", split={"train": "train/text", "test": "test/text"}, variants="seen")
    assert set(entries_of(here / "out")["قَالَ"]) == {"Q AE: L AE", "Q AE: L"}


def test_recordings_give_each_a_data_folder(run, here):
    for name in "a1", "a2", "b1", "b2", "b3":
        save_wav(here / f"wav/{name}.wav", 0.1)
    assert run("build", *BOTH, "--audio", "wav", "-o", "out").status == 0
    assert list(table_of(here / "out/kaldi/data/train/wav.scp")) == ["a1", "a2"]
    assert list(table_of(here / "out/kaldi/data/test/utt2spk")) == ["b1", "b2", "b3"]
    assert lexgen.check("out").ok
    assert run("build", "--extend", "out", *BOTH[:2], "--audio", "wav", "-o", "more").status == 0
    assert files_of(here / "more/kaldi/data") == files_of(here / "out/kaldi/data")


def test_it_is_replayed_and_workers_change_nothing(run, here):
    run("build", *BOTH, "-o", "one")
    run("build", "--config", "one/lexgen.toml", "-j", "2", "-o", "two")
    assert files_of(here / "one") == files_of(here / "two")


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        ("--split train=train/text --split dev=again/text", 1, 'again/text:2: the id "a2" is in'),
        ("--split train=train/text --split dev=./train/text", 1, "in the splits train and dev"),
        ("--split dev=test/text", 1, 'no split is named "train"'),
        ("--split train=train/text --split ../x=test/text", 1, "a split cannot be named"),
        ("--split train/text", 2, "is not NAME=SOURCE"),
        ("test/text --split train=train/text", 2, "takes the place of SOURCE"),
    ],
)
def test_a_fault_is_refused(run, write, here, flags, status, message):
    write("again/text", "c1 قَالَ\na2 قَالَ\n")
    found = run("build", *flags.split(), "-o", "out")
    assert (found.status, message in found.err) == (status, True), found.err
    assert not (here / "out").exists()
