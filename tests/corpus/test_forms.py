"""However the same sentences are saved, they give the same dictionary."""

import tempfile
from pathlib import Path

import pytest
from forms import FORMS, NAMED, NUMBERED, RESPELT, encoded, save
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLE, lines_of, open_corpus

import lexgen
from lexgen.corpus.registry import READERS

SENTENCES = [*lines_of(SAMPLE), 'قَالَ مُوسَى: "إِلَيَّ يَا عَلِيُّ", وَمَشَى إِلَى الْقَاضِي; وَلَدَيْهِ شَيْءٌ']


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    lexgen.build(save(folder, "clean.txt", "\n".join(SENTENCES)), folder / "out")
    return (folder / "out/kaldi/dict/lexicon.txt").read_bytes()


@pytest.mark.parametrize("name", FORMS)
def test_the_dictionary_is_the_clean_files(name, expected, tmp_path):
    summary = lexgen.build(save(tmp_path, name, FORMS[name](SENTENCES)), tmp_path / "out")
    assert (tmp_path / "out/kaldi/dict/lexicon.txt").read_bytes() == expected
    assert (summary.utterances, summary.rejected) == (len(SENTENCES), {})
    if name in NUMBERED | NAMED:
        ids = {line.split()[0] for line in lines_of(tmp_path / "out/kaldi/text")}
        assert ids == {f"{'utt' * (name in NAMED)}{n + 1}" for n in range(len(SENTENCES))}


@pytest.mark.parametrize("name", ["cp1256.txt", "plain.zip", "list.xlsx", "manifest.jsonl"])
def test_standard_input(name, expected, run, tmp_path):
    content = encoded(FORMS[name](SENTENCES))
    assert run("build", "-", "-o", tmp_path / "out", stdin=content).status == 0
    assert (tmp_path / "out/kaldi/dict/lexicon.txt").read_bytes() == expected


WORDS = st.sampled_from(["قَالَ", "كُتُبٌ،", '"لَهُ"', "مِنْ,", "3", "(بَيْتٍ)", "هَذَا;", "word", "&", "|"])
TEXTS = st.lists(WORDS, max_size=5).map(lambda words: " ".join(["ذَهَبَ", *words, "أَمْسِ"]))


@pytest.mark.parametrize("name", [name for name in FORMS if name not in RESPELT])
def test_no_token_is_lost(name):
    @settings(max_examples=3 if name.endswith("docx") else 10)
    @given(st.lists(TEXTS, min_size=3, max_size=6))
    def reads_back(texts):
        with tempfile.TemporaryDirectory() as folder:
            corpus = open_corpus(save(Path(folder), name, FORMS[name](texts)), {})
            assert sorted(u.text.split() for u in corpus) == sorted(map(str.split, texts))

    reads_back()


@pytest.mark.parametrize("name", [name for name in FORMS if "." in name])
def test_a_mangled_file_is_read_or_refused(name, tmp_path):
    whole = encoded(FORMS[name](SENTENCES[:4]))
    places = st.integers(0, len(whole))

    @settings(max_examples=12)
    @given(places, st.integers(0, 3) | places, st.binary(max_size=4), st.booleans(), st.data())
    def never_crashes(start, gap, filling, is_forced, data):
        source = save(tmp_path, name, whole[:start] + filling + whole[start + gap :])
        options = {"reader": data.draw(st.sampled_from(READERS))} if is_forced else {}
        try:
            ids = [utterance.id for utterance in open_corpus(source, options)]
            assert len(set(ids)) == len(ids) > 0
        except lexgen.LexgenError as error:
            assert name in str(error)

    never_crashes()
