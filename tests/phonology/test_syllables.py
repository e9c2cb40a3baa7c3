"""Arabic syllables and stress."""

import json
from itertools import chain

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, SAMPLE, assert_promises, lines_of, rows_of

import lexgen

WORDS = sorted(
    {w for row in rows_of(ROOT / "tests/data/phonemes.tsv") for w in row["text"].split()}
    | {"،", "abc", "سْتْرَاتِيجِي", "ابْنُ"}
)
LINES = st.lists(st.lists(st.sampled_from(WORDS), max_size=6).map(" ".join), min_size=10)


@pytest.mark.parametrize(
    ("text", "marked", "types"),
    [
        ("السَّلَامُ", "ʔ a s . s a . l ˈaː m", "CVC CV CLC"),
        ("كَتَبُوا", "k ˈa . t a . b uː", "CV CV CL"),
        ("مَدْرَسَةٌ", "m ˈa d . r a . s a h", "CVC CV CVC"),
        ("مُعَلِّمٌ", "m u . ʕ ˈa l . l i m", "CV CVC CVC"),
        ("كَتَبْتُ", "k a . t ˈa b t", "CV CVCC"),
        ("ضَارٌّ", "dˤ ˈaː r r", "CLCC"),
        ("عَلَيْكُمْ", "ʕ a . l ˈa j . k u m", "CV CD2 CVC"),
        ("يَوْمَيْنِ", "j a w . m ˈa j n", "CD2 CD2C"),
        ("أَوَّلُ", "ʔ ˈa w . w a l", "CVC CVC"),
        ("فِي الدَّارِ", "f ˈi | d . d ˈaː r", "CVC CLC"),
        ("قَالَ لَهُ", "q ˈaː . l a . | l ˈa h", "CL CV CVC"),
        ("قَالَ، اكْتُبْ", "q ˈaː l . | ʔ ˈu k . t u b", "CLC CVC CVC"),
        ("قَالَ ж لَهُ", "q ˈaː . l a . | <unk> . | l ˈa h", "CL CV CVC"),
        ("يَا ابْنُ", "j ˈa | b n", "CVCC"),
    ],
)
def test_syllables_and_stress(text, marked, types):
    line = lexgen.phonetize(text, syllables=True, stress=True)
    assert (str(line), " ".join(s.type for s in line.syllables)) == (marked, types)
    assert not any(syllable.foreign for syllable in line.syllables)


def test_the_command_line(run):
    assert (
        run("phonetize", "--syllables", "مِنْ السَّمَاءِ", "").out == "m i . n a | s . s a . m aː ʔ\n\n"
    )
    assert run("phonetize", "--stress", "--alphabet", "arpabet", "بَيْتًا").out == "B AY1 T AE:\n"
    line = json.loads(run("phonetize", "--syllables", "--format", "json", "وَصَيْفْ").out)
    same = {"secondary": False, "pharyngealized": True, "foreign": False}
    assert line["syllables"] == [
        {"phones": ["w", "a"], "type": "CV", "stressed": False, **same},
        {"phones": ["sˤ", "a", "j", "f"], "type": "CD2C", "stressed": True, **same},
    ]
    assert "syllables" not in json.loads(run("phonetize", "--format", "json", "وَصَيْفْ").out)


def test_a_loanwords_cluster_keeps_its_phones_and_is_marked():
    line = lexgen.phonetize("مِنْ كْرِيمٍ", syllables=True)
    assert str(line) == "m i n . | k r iː m"
    assert [(s.type, s.foreign) for s in line.syllables] == [("CVC", False), ("CCLC", True)]


@settings(max_examples=10)
@given(
    LINES,
    st.sampled_from(["phoneme", "allophone"]),
    st.sampled_from(["doubled", "single"]),
    st.sampled_from(["split", "merged"]),
    st.booleans(),
)
def test_syllables_join_back_into_the_phones(lines, level, geminates, diphthongs, stress):
    options = {"level": level, "geminates": geminates, "diphthongs": diphthongs, "stress": stress}
    plain = lexgen.phonetize_lines(lines, syllables=True)
    for line, usual in zip(
        lexgen.phonetize_lines(lines, syllables=True, **options), plain, strict=True
    ):
        phones = list(chain.from_iterable(word.phones for word in line.words))
        assert list(chain.from_iterable(s.phones for s in line.syllables)) == phones
        assert str(line).replace(" .", "") == " | ".join(map(str, line.words))
        # How phones are written changes nothing else.
        assert [(s.type, s.stressed, s.pharyngealized) for s in line.syllables] == [
            (s.type, s.stressed, s.pharyngealized) for s in usual.syllables
        ]


def test_a_dictionary_with_stress(tmp_path):
    lexgen.build(SAMPLE, tmp_path, stress=True)
    assert_promises(tmp_path, lines_of(SAMPLE), stress=True)
    assert lexgen.check(tmp_path).faults == ()
    assert "AE AE1" in lines_of(tmp_path / "kaldi/dict/nonsilence_phones.txt")
    questions = [line.split() for line in lines_of(tmp_path / "kaldi/dict/extra_questions.txt")]
    assert any(
        {"AE1", "IH1"} <= set(q) and all(name.endswith("1") for name in q) for q in questions
    )
    for row in rows_of(tmp_path / "lexicon.tsv"):
        assert row["phones"].count("1") == 1 or row["phones"] == "B N"


def test_hafs_has_the_same_syllables():
    line = lexgen.phonetize("مِن شَرِّ مَا خَلَقَ", pack="hafs", level="allophone", syllables=True)
    assert str(line) == "m i ŋ . | ʃ a r . r i . | m aː . | x a . l a qᵊ"
    assert [s.pharyngealized for s in line.syllables] == [False] * 4 + [True] * 2
