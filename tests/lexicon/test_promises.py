"""What is said is in the dictionary, and nothing is lost."""

import re
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, SAMPLE, assert_promises, lines_of, rows_of

import lexgen

WORDS = sorted(
    {w for row in rows_of(ROOT / "tests/data/phonemes.tsv") for w in row["text"].split()}
)
TOKENS = st.one_of(
    st.sampled_from(WORDS),
    st.sampled_from([".", "،", "(", "ـ", "21", "ﷺ", "abc", "كتب", "الله", "=1+1", "\u200f", "<s>"]),
    st.text(st.characters(min_codepoint=0x0621, max_codepoint=0x0671), max_size=8),
    st.text(st.characters(codec="utf-8", exclude_categories=["Cc"]), max_size=3),
).filter(lambda text: not re.search(r"[%٪]\w", text))  # a hesitation is a filler


@settings(max_examples=40)
@given(
    st.lists(st.lists(TOKENS, max_size=8).map(" ".join), max_size=8),
    st.sampled_from(["vowelled", "bare", "original"]),
    st.sampled_from(["arabic", "buckwalter"]),
    st.booleans(),
)
def test_any_text(texts, headwords, script, pause):
    texts = ["قَالَ لَهُ", *texts]
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "in.txt"), Path(folder, "out")
        source.write_text("\n".join(texts), "utf-8")
        lexgen.build(source, output, headwords=headwords, script=script, pause=pause)
        assert_promises(output, texts, pause=pause)
        assert lexgen.check(output).faults == ()


@pytest.mark.parametrize("name", ["tashkeela/cleaned.txt", "news-catt.txt"])
def test_real_text(data, tmp_path, name):
    lexgen.build(data / name, tmp_path / "out", guess="none")
    totals = assert_promises(tmp_path / "out", lines_of(data / name), guess="none")
    assert lexgen.check(tmp_path / "out").faults == ()
    # Tashkeela's rejects are abbreviations; the news leaves foreign names bare.
    assert totals["rejected"] / totals["tokens"] <= (0.006 if "tashkeela" in name else 0.02)


@pytest.mark.parametrize("script", ["arabic", "buckwalter"])
@pytest.mark.parametrize("headwords", ["vowelled", "bare", "original"])
def test_each_kind_of_headword_on_real_text(data, write, tmp_path, headwords, script):
    texts = lines_of(data / "news-catt.txt")[:150] + lines_of(data / "tashkeela/cleaned.txt")[:60]
    source = write("in.txt", "\n".join(texts))
    lexgen.build(source, tmp_path / "out", headwords=headwords, script=script)
    assert_promises(tmp_path / "out", texts)
    assert lexgen.check(tmp_path / "out").faults == ()


@pytest.mark.parametrize("geminates", ["doubled", "single"])
@pytest.mark.parametrize("alphabet", ["ipa", "arpabet", "xsampa", "buckwalter"])
def test_the_trainers_accept_each_alphabet(tmp_path, alphabet, geminates):
    lexgen.build(SAMPLE, tmp_path / "out", alphabet=alphabet, geminates=geminates, variants="all")
    assert lexgen.check(tmp_path / "out").faults == ()


@pytest.mark.parametrize("alphabet", ["arpabet", "xsampa", "code"])
def test_every_trainer_accepts_the_allophones(tmp_path, alphabet):
    trainers = ["kaldi", "sphinx", "mfa", "htk", "k2"]
    lexgen.build(SAMPLE, tmp_path / "out", alphabet=alphabet, level="allophone", to=trainers)
    assert lexgen.check(tmp_path / "out").faults == ()
