import hashlib
import json
import os
import subprocess
import sys
import unicodedata

import pytest
from support import SAMPLE, files_of, lines_of, rows_of

import lexgen
from lexgen.export import sorting
from lexgen.lexicon.counting import counts


@pytest.fixture
def build(write, tmp_path):
    def build(text, **options):
        lexgen.build(write("in.txt", text), tmp_path / "out", **{"alphabet": "ipa", **options})
        return tmp_path / "out"

    return build


def variants_of(folder, word):
    word = unicodedata.normalize("NFC", word)
    rows = [row for row in rows_of(folder / "lexicon.tsv") if row["word"] == word]
    return {row["phones"]: (int(row["count"]), float(row["probability"])) for row in rows}


def test_probabilities_add_one_and_scale_the_likeliest_to_one(build):
    folder = build("فِي بَيْتٍ\n" * 3 + "فِي الدَّارِ\n")
    assert variants_of(folder, "فِي") == {"f iː": (3, 1.0), "f i": (1, 0.5)}
    assert variants_of(folder, "بَيْتٍ") == {"b a j t": (3, 1.0), "b a j t i n": (0, 0.25)}


@pytest.mark.parametrize(
    ("variants", "expected"),
    [
        ("seen", ["ʔ i s m"]),
        ("usual", ["ʔ i s m", "ʔ i s m u n", "s m", "s m u n"]),
        ("all", ["ʔ i s m", "ʔ i s m u n", "s m", "s m u n", "ʔ i s m u n i", "s m u n i"]),
    ],
)
def test_kinds_of_variants(build, variants, expected):
    assert set(variants_of(build("اسْمٌ", variants=variants), "اسْمٌ")) == set(expected)


def test_a_cut_variant_is_counted_and_its_transcript_stays_valid(write, tmp_path):
    source = write("in.txt", "فِي بَيْتٍ\n" * 2 + "فِي الدَّارِ\n")
    summary = lexgen.build(source, tmp_path / "out", max_variants=1, alphabet="ipa")
    assert (summary.cut, summary.entries) == (1, summary.words)
    assert variants_of(tmp_path / "out", "فِي") == {"f iː": (3, 1.0)}
    assert lexgen.check(tmp_path / "out").ok


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "كَتَبَ ثَلَاثَةٌ كُتِبَ"),
        ({"headwords": "bare"}, "كتب ثلاثة كتب"),
        ({"headwords": "original"}, "كَتَـبَ 3 کُتِبَ"),
        ({"script": "buckwalter"}, "kataba valaAvapN kutiba"),
    ],
)
def test_headwords(build, options, words):
    assert lines_of(build("كَتَـبَ، 3. کُتِبَ", **options) / "kaldi/text") == [f"in-000001 {words}"]


def test_buckwalter_puts_a_shadda_before_its_vowel(build):
    assert lines_of(build("كُلُّ", script="buckwalter") / "kaldi/text") == ["in-000001 kul~u"]


def test_an_original_token_of_several_words_has_one_entry(build):
    folder = build("قَالَ، 21", headwords="original")
    assert list(variants_of(folder, "21")) == ["w aː ħ i d u n w a ʕ i ʃ r uː n"]


def test_silence_probabilities_follow_kaldis_formulae(build):
    # Of 6 gaps in each line 4 are silent: both ends of the line, and its two commas.
    folder = build("قَدْ لَمْ، عَنْ لَمْ، هَلْ\n" * 4, variants="seen")
    rows = {
        row[0]: row[2:5]
        for row in map(str.split, lines_of(folder / "kaldi/dict/lexiconp_silprob.txt"))
    }
    overall = 4 / 6
    after_qad, after_lam = (0 + 2 * overall) / (4 + 2), (8 + 2 * overall) / (8 + 2)
    expected_before_lam = 8 * round(after_qad, 2)
    assert rows["قَدْ"][0] == f"{after_qad:.2f}"
    assert rows["لَمْ"] == [
        f"{after_lam:.2f}",
        f"{(0 + 2) / (expected_before_lam + 2):.2f}",
        f"{(8 + 2) / (8 - expected_before_lam + 2):.2f}",
    ]
    assert lines_of(folder / "kaldi/dict/silprob.txt")[3] == "overall 0.67"


def test_rejected_tokens_have_their_count_reason_and_first_place(build, tmp_path):
    folder = build("قَالَ\n\nقَالَ كتب word\nكتب =", guess="none")
    source = str(tmp_path / "in.txt")
    assert [tuple(row.values()) for row in rows_of(folder / "rejected.tsv")] == [
        ("كتب", "2", "no vowel marks", source, "3"),
        ("word", "1", "Latin letters", source, "3"),
        ("'=", "1", "unknown character U+003D EQUALS SIGN", source, "4"),
    ]
    assert lines_of(folder / "kaldi/text")[1] == "in-000003 قَالَ <unk> <unk>"


def test_sources_are_marked(build):
    folder = build("قَالَ هَذَا لأَبِيهِ")
    sources = {row["word"]: row["source"] for row in rows_of(folder / "lexicon.tsv")}
    assert sources == {"قَالَ": "rule", "هَذَا": "exception", "لأَبِيهِ": "guess"}


def test_totals(build):
    totals = json.loads((build("قَالَ خَيْرًا\n...\nقَالَ ж") / "stats.json").read_text("utf-8"))["totals"]
    # qaː.la xaj.raː, qaː.la
    expected = {
        "utterances": 2,
        "tokens": 4,
        "words": 2,
        "rejected": 1,
        "phones": 13,
        "syllables": 6,
    }
    assert expected.items() <= totals.items()


def test_an_unseen_variant_brings_no_phone_into_sphinx(build):
    folder = build("كُرَةٌ لَكَ")
    assert "h" in lines_of(folder / "kaldi/dict/nonsilence_phones.txt")
    assert lines_of(folder / "sphinx/lexgen.phone") == ["SIL", "a", "k", "l", "n", "r", "t", "u"]


def test_the_manifest_records_what_was_built(build):
    manifest = json.loads((build("قَالَ\n", variants="seen") / "manifest.json").read_text("utf-8"))
    assert (manifest["format"], manifest["lexgen"]) == (1, lexgen.__version__)
    assert manifest["inputs"][0]["sha256"] == hashlib.sha256("قَالَ\n".encode()).hexdigest()
    assert manifest["options"]["variants"] == "seen"


def test_files_of_one_name_get_distinct_sorted_ids(write, tmp_path, monkeypatch):
    monkeypatch.setattr(sorting, "BYTES_IN_MEMORY", 1)
    sources = [write(name, "قَالَ\nلَهُ") for name in ("z (1).txt", "a.txt", "other/a.txt")]
    lexgen.build(sources, tmp_path / "out")
    ids = [line.split()[0] for line in lines_of(tmp_path / "out/kaldi/text")]
    assert ids == [f"{name}-00000{line}" for name in ("a", "a_2", "z_1") for line in (1, 2)]


def test_batches_do_not_change_the_bytes(tmp_path, monkeypatch):
    lexgen.build(SAMPLE, tmp_path / "one")
    monkeypatch.setattr(counts, "BATCH_CHARACTERS", 1)
    lexgen.build(SAMPLE, tmp_path / "many")
    assert files_of(tmp_path / "one") == files_of(tmp_path / "many")


def test_the_hash_seed_does_not_change_the_bytes(tmp_path):
    for seed in "12":
        command = [sys.executable, "-m", "lexgen", "build", SAMPLE, "-o", tmp_path / seed]
        subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": seed}, check=True)
    assert files_of(tmp_path / "1") == files_of(tmp_path / "2")
