"""`lexgen diff`."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLE, lines_of

import lexgen


@settings(max_examples=6)
@given(
    st.lists(st.sampled_from([*lines_of(SAMPLE), "قَالَ [noise] Πλάτων"]), min_size=1, max_size=3),
    st.sampled_from(["ipa", "arpabet", "xsampa"]),
    st.sampled_from(["arabic", "buckwalter"]),
)
def test_a_build_does_not_differ_from_itself(lines, alphabet, script):
    with tempfile.TemporaryDirectory() as scratch:
        text, out = Path(scratch, "text.txt"), Path(scratch, "out")
        text.write_text("\n".join(lines), "utf-8")
        lexgen.build(text, out, alphabet=alphabet, script=script, guess="none")
        assert lexgen.diff(out, out).empty
        assert lexgen.diff(out, out / "kaldi/dict/lexiconp.txt").empty
        assert lexgen.diff(out / "kaldi/dict", out / "kaldi/dict").empty


def test_two_plain_dictionaries(run, write, here):
    write("old", "باب 1.0 b aː b\nدار 1.0 d aː r\nدار 0.5 d aː r u\nثوب 1.0 θ a w b\n")
    write("new", "باب 0.3 b aː b u\nدار 1.0 d aː r u\nدار 1.0 d aː r\nپاب 1.0 p aː b\n")
    status, out, _ = run("diff", "old", "new")
    assert status == 1
    assert out.splitlines() == [
        "+word\tپاب\tp aː b",
        "-word\tثوب\tθ a w b",
        "+variant\tباب\tb aː b u",
        "-variant\tباب\tb aː b",
        "~variant\tدار\td aː r u\t0.5 -> 1",
        "~order\tدار",
        "+phone\tp",
        *(f"-phone\t{phone}" for phone in "awθ"),
        "Words: 1 added, 1 lost, 2 changed.",
        "Pronunciations: 2 added, 2 lost, 1 with another probability.",
        "Phones: 1 added, 3 lost, 0 changed.",
        "A model trained on old cannot use new:",
        "  the model has not learnt the new phones: p",
    ]
    assert run("diff", "old", "old")[:2] == (0, "")


def test_more_words_in_the_same_phones_fit(run, write, here):
    write("old.dic", "باب B AA B\n")
    write("new.dic", "باب B AA B\nباب(2) B AA\nبابا B AA B AA\n")
    status, out, _ = run("diff", "old.dic", "new.dic", "--summary")
    assert (status, out.splitlines()[-1]) == (0, "A model trained on old.dic can use new.dic.")


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("بَابٌ", {}, "Kaldi numbers the phones by their lists"),
        ("بَابٌ دَارٌ ظَلَّ", {}, "the new phones: DH2, L"),
        ("بَابٌ دَارٌ", {"geminates": "single"}, "they differ in --geminates"),
    ],
)
def test_a_rebuild_that_would_break_the_model(write, here, text, options, cause):
    lexgen.build(write("old.txt", "بَابٌ دَارٌ"), "old")
    lexgen.build(write("new.txt", text), "new", **options)
    assert cause in " ".join(lexgen.diff("old", "new").obstacles)


@pytest.mark.parametrize(("name", "message"), [("lost", "no such file"), (".", "it is no build")])
def test_what_is_no_dictionary_is_refused(run, here, name, message):
    status, _, err = run("diff", name, name)
    assert (status, message in err) == (1, True), err
