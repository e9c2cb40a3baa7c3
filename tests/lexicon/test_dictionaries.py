import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLE, lines_of, rows_of, said

import lexgen
from lexgen.g2p.dictionary_files import read_dictionary

FILES = [
    "kaldi/dict/lexicon.txt",
    "kaldi/dict/lexiconp.txt",
    "kaldi/dict/lexiconp_silprob.txt",
    "sphinx/lexgen.dic",
    "mfa/lexgen.dict",
    "htk/dict",
    "lexicon.tsv",
]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dictionary") / "out"
    lexgen.build(SAMPLE, folder, to=["kaldi", "sphinx", "mfa", "htk"])
    return folder


def entries_of(path):
    entries = read_dictionary(path).entries
    return {
        (e.word, " ".join(e.phones)) for e in entries if e.phones[0].upper() not in ("SIL", "SPN")
    }


@pytest.mark.parametrize("name", FILES)
def test_each_format_reads_back(built, name):
    written = {(row["word"], row["phones"]) for row in rows_of(built / "lexicon.tsv")}
    assert entries_of(built / name) == written


@pytest.mark.parametrize("name", FILES[:-1])
def test_only_missing_keeps_every_line_and_adds_in_the_same_format(built, write, tmp_path, name):
    theirs = built / name
    source = write("in.txt", "ذَهَبَ الطَّبِيبُ")
    lexgen.build(source, tmp_path / "out", dictionary=theirs, only_missing=True)
    extended, missing = sorted((tmp_path / "out/dictionary").iterdir())
    assert {word for word, _ in entries_of(missing)} == {"الطَّبِيبُ"}
    assert sorted(lines_of(extended)) == sorted(lines_of(theirs) + lines_of(missing))
    assert read_dictionary(missing).layout.numbers == read_dictionary(theirs).layout.numbers
    assert lexgen.check(tmp_path / "out").faults == ()
    if name == "sphinx/lexgen.dic":
        shutil.copytree(built / "sphinx", tmp_path / "etc")
        shutil.copy(extended, tmp_path / "etc/lexgen.dic")
        assert lexgen.check(tmp_path / "etc").faults == ()


def test_entries_win_are_marked_and_none_is_lost(write, tmp_path):
    theirs = write("mine.txt", "قالَ G AE: L AE\nقالَ G AE: L\nGoogle G UW G L\nبَيْتٌ B IY T\n")
    source = write("in.txt", "قَالَ Google لَهُ قَالَ")
    summary = lexgen.build(source, tmp_path / "out", dictionary=theirs, max_variants=1)
    rows = [row for row in rows_of(tmp_path / "out/lexicon.tsv") if row["source"] == "dictionary"]
    assert [(row["word"], row["phones"], row["count"]) for row in rows] == [
        ("Google", "G UW G L", "1"),
        ("بَيْتٌ", "B IY T", "0"),
        ("قالَ", "G AE: L AE", "1"),
        ("قالَ", "G AE: L", "1"),
    ]
    assert not summary.rejected
    assert said(["قَالَ Google لَهُ قَالَ"], dictionary=theirs) == [
        "G AE: L AE | G UW G L | L AE H UH | G AE: L"
    ]
    assert lexgen.check(tmp_path / "out").faults == ()


def test_a_phone_that_the_model_lacks_is_an_error_until_it_is_mapped(write, tmp_path):
    options = {"dictionary": write("mine.csv", "word,phones\nبَابٌ,b aa b\nسَاسَ,s aa s a\n")}
    options |= {"only_missing": True, "alphabet": "ipa", "variants": "seen"}
    source = write("in.txt", "صَابَ")
    with pytest.raises(lexgen.LexgenError, match=r'(?s)no phone "aː".*no phone "sˤ"'):
        lexgen.build(source, tmp_path / "out", **options)
    lexgen.build(source, tmp_path / "out", phone_map=write("map.tsv", "sˤ\ts\naː\taa\n"), **options)
    assert lines_of(tmp_path / "out/dictionary/missing.csv") == ["صَابَ,s aa b"]
    assert lexgen.check(tmp_path / "out").faults == ()


@pytest.mark.parametrize(
    ("content", "causes"),
    [
        ("قَالَ\nبَابٌ 1.5 B\nلَهُ 0.5 0.5 L", [":1: .* no phones", ":2: .* range", ":3: .* 2 numbers"]),
        ("قَالَ Q AE: L\nبَابٌ B AEE: B", [':2: "AEE:" is no phone; did you mean "AE:"']),
        ("", ["empty"]),
    ],
)
def test_every_fault_is_listed(write, tmp_path, content, causes):
    with pytest.raises(lexgen.LexgenError, match="(?s)" + ".*".join(causes)):
        lexgen.build(SAMPLE, tmp_path / "out", dictionary=write("mine.txt", content))


PIECES = st.sampled_from(
    [*" \t\n,;\"'\\#[]()", "1", "0.5", "1e999", "(2)", "\\303", "قال", "word", "B"]
)


@given(st.lists(PIECES, max_size=20).map("".join))
def test_any_file_is_read_or_refused(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "fuzzed.dict"
    path.write_text(content, "utf-8")
    try:
        entries = read_dictionary(path).entries
    except lexgen.LexgenError as error:
        assert str(path) in str(error)
    else:
        assert all(entry.word and entry.phones for entry in entries)


def test_accents_merge_into_one_dictionary(write, tmp_path):
    source = write("in.txt", "جَاءَتْ الْأُمُّ")
    options = {"merge": ["egyptian", "levantine"], "variants": "seen", "alphabet": "ipa"}
    lexgen.build(source, tmp_path / "out", **options)
    rows = [row for row in rows_of(tmp_path / "out/lexicon.tsv") if row["word"] == "جَاءَتْ"]
    assert [row["phones"] for row in rows] == [f"{jim} aː ʔ a t i" for jim in ("dʒ", "ɡ", "ʒ")]
    assert lexgen.check(tmp_path / "out").faults == ()


def test_optional_rules_yield_variants(write, tmp_path):
    write("mine/pack.toml", 'format = 1\nextends = "msa"\n')
    rules = write("mine/joins.rules", "rule qaf\noptional\nq -> ʔ\nrule tha\noptional\nθ -> t\n")
    options = {"pack": rules.parent, "variants": "seen", "alphabet": "ipa"}
    lexgen.build(write("in.txt", "ثِقْ"), tmp_path / "out", **options)
    rows = rows_of(tmp_path / "out/lexicon.tsv")
    assert [row["phones"] for row in rows] == ["θ i q", "t i q", "t i ʔ", "θ i ʔ"]


def test_the_order_of_phones_counts_in_finding_the_nearest_variant(write):
    own = write("d", "عَلِمَ ʕ i l a m\nعَلِمَ ʕ a l i m a\n")
    assert str(lexgen.phonetize("عَلِمَ", dictionary=own)) == "ʕ a l i m a"


def test_a_listed_bare_word_is_guessed_and_then_chosen(write, tmp_path):
    own = write("d", "كتب k u t b\nكتب k a t a b a\n")
    assert str(lexgen.phonetize("كتب الولد", dictionary=own)) == "k a t a b a | l w a l a d"
    lexgen.build(write("in.txt", "كتب الولد"), tmp_path / "out", dictionary=own)
    assert "كتب\tk a t a b a\t1\t1.0\tdictionary" in lines_of(tmp_path / "out/lexicon.tsv")


def test_a_listed_word_that_is_not_read_gets_its_likeliest_variant(write):
    own = write("d", "ok 0.2 k a j\nok 1.0 ʔ u k a j\nكتب k a t a b a\nكتب k u t b\n")
    assert (
        str(lexgen.phonetize("ok كتب", dictionary=own, guess="none")) == "ʔ u k a j | k a t a b a"
    )
