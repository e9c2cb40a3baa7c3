"""`--extend` and `--like`."""

import json
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from release.outputs import STORED
from support import SAMPLE, entries_of, files_of, lines_of

import lexgen
from lexgen.export import folder as staging

ALL = ["kaldi", "sphinx", "mfa", "htk", "k2", "flashlight"]
PHONE_LISTS = [
    "phones.tsv",
    *(f"kaldi/dict/{name}.txt" for name in ("silence_phones", "nonsilence_phones")),
    *(f"kaldi/dict/{name}.txt" for name in ("optional_silence", "extra_questions")),
    "sphinx/lexgen.phone",
    "htk/monophones",
]
ENTRIES = [
    "lexicon.tsv",
    *(f"kaldi/dict/{name}.txt" for name in ("lexicon", "lexiconp", "lexiconp_silprob", "silprob")),
    *("sphinx/lexgen.dic", "sphinx/lexgen.filler", "mfa/lexgen.dict", "htk/dict", "k2/lexicon.txt"),
]
LINES = st.lists(
    st.sampled_from([*lines_of(SAMPLE), "پَارِيسُ [noise] ڤِينَا", "قَالَ Πλάτων 25 [laughter]"]),
    min_size=1,
    max_size=4,
)
OPTIONS = st.fixed_dictionaries(
    {"guess": st.just("none"), "to": st.just(ALL)},
    optional={
        "headwords": st.sampled_from(["bare", "original"]),
        "variants": st.sampled_from(["seen", "all"]),
        "alphabet": st.sampled_from(["ipa", "buckwalter"]),
        "level": st.just("allophone"),
        "style": st.just("spoken"),
        "max_variants": st.integers(1, 2),
    },
)


def assert_fits(old, new):
    before, after = files_of(old), files_of(new)
    for name in PHONE_LISTS:
        assert before[name] == after[name], name
    for name in ENTRIES:
        known = before[name].splitlines()
        assert [line for line in after[name].splitlines() if line in known] == known, name
    assert lexgen.check(new).faults == ()
    found = lexgen.diff(old, new)
    assert (found.obstacles, found.lost_words) == ((), {})
    assert not any(c.lost or c.reweighted or c.renumbered for c in found.changed_words)


@pytest.fixture
def here(here, write):
    write("old.txt", "بَابُ الْبَيْتِ\nفِي دَارِ سَلِيمٍ\n")
    write("new.txt", "پَارِيسُ\nڤِيلَا [laughter] بَابُ\n")
    return here


@settings(max_examples=12)
@given(LINES, LINES, OPTIONS, st.booleans())
def test_extending_never_changes_an_old_entry(old, new, options, is_listed):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "old.txt").write_text("\n".join(old), "utf-8")
        text = "\n".join(" ".join(new).split() if is_listed else new)
        (path := folder / "new.txt").write_text(text, "utf-8")
        lexgen.build(folder / "old.txt", folder / "old", **options)
        sources, words = ([], path) if is_listed else (path, [])
        lexgen.build(sources, folder / "new", vocabulary=words, extend=folder / "old")
        assert_fits(folder / "old", folder / "new")


def test_a_new_phone_gets_the_nearest(run, here):
    run("build", "old.txt", "--alphabet", "ipa", "-o", "old")
    status, out, err = run("build", "new.txt", "--extend", "old", "-o", "new")
    assert (status, "Added 3 words" in out) == (0, True), out
    assert "no phone p, so b stands for it in پَارِيسُ" in err
    found = entries_of(here / "new")
    assert "b aː r iː s" in found["پَارِيسُ"]
    assert found["ڤِيلَا"] == ["f iː l aː"]
    assert found["[laughter]"] == ["SPN"]


def test_like_takes_the_options_and_phones_alone(run, here):
    run("build", "old.txt", "--alphabet", "ipa", "--headwords", "bare", "-o", "old")
    assert run("build", "new.txt", "--like", "old", "-o", "new").status == 0
    assert set(entries_of(here / "new")) == {"پاريس", "ڤيلا", "باب", "[laughter]"}
    old, new = files_of(here / "old"), files_of(here / "new")
    for name in PHONE_LISTS[1:-1]:
        assert old[name] == new[name], name
    assert lexgen.diff("old", "new").fits
    assert lexgen.check("new").ok


@pytest.mark.parametrize("flag", ["--extend", "--like"])
def test_a_folder_of_the_first_release(run, here, flag):
    assert run("build", "new.txt", flag, STORED / "build", "-o", "new").status == 0
    assert lexgen.diff(STORED / "build", "new").fits
    if flag == "--extend":
        assert_fits(STORED / "build", here / "new")


def test_again_and_with_a_split(run, write, here):
    run("build", "--split", "train=old.txt", "--to", ",".join(ALL), "-o", "one")
    run("build", "--extend", "one", "--split", "test=new.txt", "-o", "two")
    run("build", "--extend", "two", "--vocabulary", write("list", "ظَلَّ"), "-o", "three")
    assert_fits(here / "one", here / "three")
    assert_fits(here / "two", here / "three")
    assert {path.name for path in (here / "three/kaldi/data").iterdir()} == {"train", "test"}
    run("build", "--config", "three/lexgen.toml", "-o", "again")
    assert files_of(here / "again") == files_of(here / "three")


def test_into_itself_all_at_once_or_not_at_all(run, here, monkeypatch):
    run("build", "old.txt", "--to", ",".join(ALL), "-o", "out")
    shutil.copytree("out", "copy")

    def fail(*_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(staging, "exchange", fail)
        assert run("build", "new.txt", "--extend", "out", "-o", "out").status == 1
    assert files_of(here / "out") == files_of(here / "copy")
    assert run("build", "new.txt", "--extend", "out", "-o", "out").status == 0
    assert "پَارِيسُ" in entries_of(here / "out")
    assert_fits(here / "copy", here / "out")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--alphabet ipa", "built with --alphabet arpabet, so --alphabet ipa would not fit"),
        ("--stress", "built with no --stress, so --stress would not fit; leave out --stress"),
        ("--headwords bare", "built with --headwords vowelled"),
        ("--pack gulf", "built with --pack msa"),
        ("--style spoken", "--style spoken would not fit"),
    ],
)
def test_an_option_that_contradicts_is_refused(run, here, flags, message):
    run("build", "old.txt", "-o", "old")
    status, _, err = run("build", "new.txt", "--extend", "old", *flags.split(), "-o", "new")
    assert (status, message in err) == (1, True), err


def newer(text):
    return json.dumps(json.loads(text) | {"format": 2})


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("manifest.json", newer, "version 2 of the format, and this lexgen reads 1; upgrade"),
        ("manifest.json", lambda text: text[:50], "it is not as lexgen wrote it"),
        ("lexicon.tsv", lambda text: text + "x\n", "the line is not as lexgen wrote it"),
        ("lexicon.tsv", lambda text: text.replace("B AE: B\t", "B\t"), "no longer matches"),
        ("kaldi/dict/lexicon.txt", lambda text: text + "x B\n", "no longer matches"),
        ("kaldi/dict/lexiconp.txt", lambda text: text + "x 1.0 B\n", "no longer matches"),
    ],
)
def test_a_changed_build_is_refused(run, here, name, change, message):
    run("build", "old.txt", "-o", "old")
    path = here / "old" / name
    path.write_text(change(path.read_text("utf-8")), "utf-8")
    status, _, err = run("build", "new.txt", "--extend", "old", "-o", "new")
    assert (status, message in err) == (1, True), err
