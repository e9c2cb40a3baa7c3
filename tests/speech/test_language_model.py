"""`build --lm`: a true distribution over the headwords, which other programs load."""

import math
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, files_of, lines_of, rows_of

import lexgen

TEXT = ROOT / "tests/data/alignments/text"
WORDS = ["بَيْتٌ", "قَلَمٌ", "هُنَا", "لَنَا", "[noise]"]


class Model:
    """An ARPA file, read as its format defines it."""

    def __init__(self, build):
        head, *sections = re.split(r"\\\d-grams:", (build / "lm/lexgen.arpa").read_text("utf-8"))
        self.order, self.logs, self.backoffs = len(sections), {}, {}
        for size, section in zip(re.findall(r"ngram \d=(\d+)", head), sections, strict=True):
            rows = [line.split("\t") for line in section.split("\n") if "\t" in line]
            assert len(rows) == int(size)
            for log, words, *backoff in rows:
                self.logs[tuple(words.split())] = float(log)
                self.backoffs[tuple(words.split())] = sum(map(float, backoff))
        self.words = {ngram[0] for ngram in self.logs if len(ngram) == 1}

    def log(self, ngram):
        if ngram in self.logs:
            return self.logs[ngram]
        return self.backoffs.get(ngram[:-1], 0) + self.log(ngram[1:])

    def perplexity(self, lines):
        logs = []
        for line in lines:
            words = ("<s>", *(w if w in self.words else "<unk>" for w in line.split()), "</s>")
            logs += (self.log(words[: n + 1][-self.order :]) for n in range(1, len(words)))
        return 10 ** (-sum(logs) / len(logs))


def headwords(build):
    return {line.split()[0] for line in lines_of(build / "kaldi/dict/lexicon.txt")}


@settings(max_examples=8)
@given(st.lists(st.lists(st.sampled_from(WORDS), max_size=6), max_size=30), st.integers(1, 5))
def test_what_follows_any_context_sums_to_one(lines, order):
    with tempfile.TemporaryDirectory() as folder:
        source, more, out = (Path(folder, name) for name in ("in.txt", "words.txt", "out"))
        source.write_text("\n".join(["لَنَا", *map(" ".join, lines)]), "utf-8")
        more.write_text("مَاءٌ", "utf-8")
        lexgen.build(source, out, lm=order, vocabulary=more, guess="none", reader="text")
        model = Model(out)
        assert model.words == {"<s>", "</s>", *headwords(out)}
    for context in [(), *(ngram for ngram in model.logs if len(ngram) < model.order)]:
        total = math.fsum(10 ** model.log((*context, word)) for word in model.words)
        assert total == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize(("order", "kenlms"), [(2, 2501.32), (4, 2485.54)])
def test_its_perplexity_is_kenlms(data, write, tmp_path, order, kenlms):
    """Those of `lmplz` and `query` on these two texts, unknown words included."""
    texts = {"train": [], "dev": []}
    for row in rows_of(data / "read-speech/manifest.tsv"):
        bare = re.sub("[\u0640\u064b-\u0652\u0670]", "", row["text"])
        texts[row["split"]].append(" ".join(re.findall("[\u0621-\u064a]+", bare)))
    source, options = write("in.txt", "\n".join(texts["train"])), {"headwords": "original"}
    lexgen.build(source, tmp_path / "out", pack="graphemes", lm=order, **options)
    assert Model(tmp_path / "out").perplexity(texts["dev"]) == pytest.approx(kenlms, rel=0.001)


def test_only_training_text_counts_and_more_text_is_normalised_alike(write, tmp_path):
    split = {"train": write("a.txt", "u1 بَيْتٌ لَنَا\n"), "test": write("b.txt", "u2 قَلَمٌ هُنَا\n")}
    more = write("more.txt", "مَاءٌ، وَ 3 لَنَا!\n中文 بَيْتٌ\n".encode("utf-16"))
    out, options = tmp_path / "out", {"headwords": "bare", "reader": "kaldi", "encoding": "utf-8"}
    summary = lexgen.build([], out, split=split, lm=2, lm_text=more, **options)
    first, second, third = lines_of(out / "lm/text.txt")
    assert (first, third) == ("بيت لنا", "<unk> بيت")
    assert second.startswith("ماء ") and second.endswith("ثلاثة لنا")
    model = Model(out)
    assert ("<s>", "ماء") in model.logs and ("قلم", "هنا") not in model.logs
    assert {"قلم", "ماء"} < headwords(out) < model.words
    assert [row["token"] for row in rows_of(out / "lm/rejected.tsv")] == ["中文"]
    assert any("lm/rejected.tsv" in warning for warning in summary.warnings)
    assert summary.tokens == 4
    assert lexgen.check(out).ok


def test_more_text_changes_no_entry_of_the_transcripts_and_is_replayed(write, tmp_path):
    more = write("more.txt", "ذَهَبٌ وَفِضَّةٌ فِي الْبَيْتِ\n" * 9)
    plain, one, two = (tmp_path / name for name in "abc")
    lexgen.build(TEXT, plain, headwords="bare")
    lexgen.build(TEXT, one, headwords="bare", lm_text=more)
    old, new = (set(lines_of(own / "kaldi/dict/lexiconp_silprob.txt")) for own in (plain, one))
    assert old < new and {line.split()[0] for line in new - old} == {"وفضة"}
    assert not (one / "lm/lexgen.arpa").exists() and len(lines_of(one / "lm/text.txt")) == 21
    lexgen.build([], two, config=one / "lexgen.toml")
    assert files_of(one) == files_of(two)


def test_an_extension_keeps_the_text_and_gains_the_new_words(write, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    lexgen.build(write("a.txt", "بَيْتٌ لَنَا\nقَلَمٌ لَنَا\n"), old, lm=2, headwords="bare")
    lexgen.build(write("b.txt", "نَبَاتٌ لَنَا\nقَلَمٌ لَنَا\n"), new, extend=old)
    assert sorted(lines_of(new / "lm/text.txt")) == ["بيت لنا", "قلم لنا", "نبات لنا"]
    assert {("بيت", "لنا"), ("نبات", "لنا")} < Model(new).logs.keys()


def test_bad_input(run, write, tmp_path):
    out, words = tmp_path / "out", write("words.txt", "بَيْتٌ\n")
    for arguments, cause in (
        ([TEXT, "--lm", 6], "give an order from 1 to 5"),
        (["--vocabulary", words, "--lm", 2], "no text for the language model"),
        ([TEXT, "--lm", 2, "--lm-text", tmp_path / "none"], "none"),
        ([TEXT, "--lm", 2, "--lm-text", write("en.txt", "")], "en.txt"),
    ):
        status, _, err = run("build", *arguments, "-o", out)
        assert status == 1 and cause in err and not out.exists()
    assert "has order 3" in run("build", words, "--lm", 5, "-o", out).err


@pytest.mark.parametrize(
    ("program", "flags"),
    [
        ("arpa2fst", ["{0}", "{1}"]),
        ("sphinx_lm_convert", ["-i", "{0}", "-o", "{1}", "-ofmt", "bin"]),
    ],
)
def test_other_programs_load_it(tmp_path, program, flags):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    lexgen.build(TEXT, tmp_path / "out", lm=3)
    paths = tmp_path / "out/lm/lexgen.arpa", tmp_path / "model"
    command = [program, *(flag.format(*paths) for flag in flags)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert not re.search("WARN|ERROR", done.stderr) and paths[1].stat().st_size > 1000
