"""`lexgen.toml`, and `--config`."""

import shutil
import tempfile
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLE, files_of, lines_of

import lexgen
from lexgen.api.keyword_types import keywords_of

OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "headwords": st.sampled_from(["bare", "vowelled", "original"]),
        "variants": st.sampled_from(["seen", "usual", "all"]),
        "alphabet": st.sampled_from(["ipa", "buckwalter", "arpabet"]),
        "geminates": st.sampled_from(["single", "doubled"]),
        "max_variants": st.integers(1, 3),
        "to": st.lists(st.sampled_from(["kaldi", "sphinx", "k2", "mfa"]), unique=True),
        "merge": st.sampled_from(["gulf", ["gulf"], []]),
        "guess": st.just("none"),
        **dict.fromkeys(["pause", "stress", "new_ids", "buckwalter"], st.just(False)),
        "sentences": st.booleans(),
    },
)
LINES = st.lists(st.sampled_from(lines_of(SAMPLE)), min_size=1, max_size=3)


@pytest.fixture
def here(here, write):
    write("data/text.txt", "قَالَ الرَّجُلُ Πλάτων\nكتب\n")
    write("fixes.txt", "كُتُب\n")
    return here


@settings(max_examples=15)
@given(LINES, OPTIONS, st.sampled_from(["text.txt", 'a "b"\\c.txt', "نص.txt"]))
def test_replay_gives_the_same_bytes(lines, options, name):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / name).write_text("\n".join(lines), "utf-8")
        lexgen.build(folder / name, folder / "one", **options)
        again = lexgen.build([], folder / "two", config=folder / "one/lexgen.toml")
        assert files_of(folder / "two") == files_of(folder / "one")
        assert not [warning for warning in again.warnings if "changed" in warning]


@pytest.mark.parametrize("place", [".", "data", "exp/one"])
def test_from_any_working_folder_and_after_a_move(run, here, monkeypatch, tmp_path_factory, place):
    run("build", "data/text.txt", "--corrections", "fixes.txt", "--audio", "data", "-o", "exp/one")
    (here / "data/text-000001.wav").touch()
    moved = shutil.copytree(here, tmp_path_factory.mktemp("moved") / "project")
    monkeypatch.chdir(moved / place)
    assert run("build", "--config", moved / "exp/one", "-o", moved / "two").status == 0
    one, two = files_of(here / "exp/one"), files_of(moved / "two")
    for name in "lexgen.toml", "lexicon.tsv", "rejected.tsv", "report.html":
        assert one[name] == two[name], name


def test_flags_and_keywords_keep_the_same_file(run, here):
    run("build", "data/text.txt", "--to", "kaldi", "--no-pause", "-j", "1", "-o", "one")
    lexgen.build(Path("data/text.txt"), "two", to="kaldi", pause=False, stress=False)
    assert files_of(here / "one") == files_of(here / "two")
    kept = tomllib.loads((here / "one/lexgen.toml").read_text("utf-8"))
    assert set(kept.pop("sha256")) == {"pack:msa", "data/text.txt"}
    assert kept == {
        "format": 1,
        "lexgen": lexgen.__version__,
        "sources": ["data/text.txt"],
        "to": ["kaldi"],
        "pause": False,
    }


def test_flags_override_it_even_with_a_default(run, here):
    run("build", "data/text.txt", "--variants", "seen", "--alphabet", "ipa", "-o", "one")
    run("build", "--config", "one/lexgen.toml", "--variants", "usual", "-o", "two")
    run("build", "data/text.txt", "--alphabet", "ipa", "-o", "fresh")
    assert files_of(here / "two") == files_of(here / "fresh")
    run("build", SAMPLE, "--config", "one/lexgen.toml", "-o", "other")
    assert lines_of(here / "other/kaldi/text")[0].startswith("sample-")


def test_it_warns_of_what_has_changed(run, here, extending, write):
    extending("msa")
    run("build", "data/text.txt", "--pack", "p", "--corrections", "fixes.txt", "-o", "one")
    assert "changed" not in run("build", "--config", "one/lexgen.toml", "-o", "two").err
    write("data/text.txt", "قَالَ\n")
    write("fixes.txt", "كَتَبَ\n")
    extending("msa", 'description = "mine"')
    status, _, err = run("build", "--config", "one/lexgen.toml", "-o", "two")
    assert status == 0
    for name in "data/text.txt", "fixes.txt", "the pack p":
        assert f"warning: {name} has changed since one/lexgen.toml" in err


def test_a_file_by_hand_names_files_from_its_own_folder(run, here, write):
    text = '\ufeff# mine\r\nsources = "text.txt"\r\nmax-variants = 1\r\nto = "kaldi,k2"\r\n'
    write("data/mine.toml", text)
    assert run("build", "--config", "data/mine.toml", "-o", "one").status == 0
    run("build", "data/text.txt", "--max-variants", "1", "--to", "kaldi,k2", "-o", "two")
    assert files_of(here / "one") == files_of(here / "two")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('headword = "bare"', 'no option "headword"; did you mean "headwords"?'),
        ('output = "out"', 'no option "output"; give it as a flag'),
        ("no-pause = true", 'no option "no_pause"; write "pause"'),
        ("format = 2", "it is in version 2 of the format, and this lexgen reads 1; upgrade lexgen"),
        ('stress = "yes"', "stress cannot be yes; give it true or false"),
        ("max_variants = true", "max_variants cannot be True; give it a whole number"),
        ("merge = [1]", "merge cannot be [1]; give it a list"),
        ('level = "deep"', 'level cannot be "deep"; choose one of phoneme, allophone'),
        ("level = deep", "it is not TOML: invalid value; write each option once"),
        ('tags = "lost.tsv"', '"lost.tsv" is not found; run lexgen in the folder'),
    ],
)
def test_a_fault_gets_its_line_and_remedy(run, here, write, line, message):
    write("mine.toml", f'sources = ["data/text.txt"]\n{line}\n')
    status, _, err = run("build", "--config", "mine.toml", "-o", "out")
    assert (status, f"mine.toml:2: {message}" in err) == (1, True), err
    assert not (here / "out").exists()


def test_an_option_added_at_the_end_is_not_ignored(run, here):
    run("build", "data/text.txt", "-o", "one")
    with (here / "one/lexgen.toml").open("a") as file:
        file.write("stress = true\n")
    assert "move it above the headings" in run("build", "--config", "one", "-o", "two").err


def test_every_flag_is_a_keyword_of_the_file(run):
    flags = {word.strip(",[]") for word in run("build", "--help").out.split()}
    names = {flag[2:].removeprefix("no-").replace("-", "_") for flag in flags if flag[:2] == "--"}
    assert names - set(keywords_of(lexgen.build)) == {"help", "set"}
