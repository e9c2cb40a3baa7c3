"""Dictionaries, corrections and abbreviations as people save them, and a dictionary's faults."""

import gzip

import pytest
from forms import table, workbook
from support import lines_of, rows_of, said, table_of

import lexgen


@pytest.fixture
def folder(cases):
    return cases / "side-files"


def entries(build, word):
    return [row["phones"] for row in rows_of(build / "lexicon.tsv") if row["word"] == word]


@pytest.mark.parametrize(
    "name",
    ["dictionary.xlsx", "dictionary-arabic-header.csv", "dictionary-notes.csv", "slashes.txt"],
)
def test_a_dictionary(name, folder, tmp_path):
    lexgen.build(folder / "bare.txt", tmp_path, dictionary=folder / name)
    assert entries(tmp_path, "كتب") == [
        "K UH T UH B",
        *["K AE T AE B AE"] * (name == "slashes.txt"),
    ]


@pytest.mark.parametrize("name", [".xlsx", "-comma.csv", "-semicolon.csv"])
def test_abbreviations_and_corrections(name, folder, tmp_path):
    files = {kind: folder / f"{kind}{name}" for kind in ("abbreviations", "corrections")}
    lexgen.build(folder / "bare.txt", tmp_path, **files)
    assert table_of(tmp_path / "kaldi/text")["utt3"] == "هذه شركة مساهمة عامة جديدة"
    assert all(phones.startswith("K UH T UH B") for phones in entries(tmp_path, "كتب"))
    assert {row["source"] for row in rows_of(tmp_path / "lexicon.tsv") if row["word"] == "كتب"} == {
        "dictionary"
    }


ROWS = {
    "dictionary": (["النطق", "الكلمة"], ["k u t u b", "كتب"], "كتب", "k u t u b"),
    "corrections": (["التصحيح", "الكلمة"], ["كُتُب", "كتب"], "كتب", "k u t u b"),
    "abbreviations": (["Said", "Written"], ["بَابْ", "ب.ب"], "ب.ب", "b aː b"),
}
SAVED = {
    "workbook": workbook,
    "commas": table,
    "bars": lambda rows: table(rows, delimiter="|"),
    "declared": lambda rows: "sep=;\n" + table(rows, delimiter=";"),
    "unicode text": lambda rows: table(rows, delimiter="\t").encode("utf-16"),
    "gzip": lambda rows: gzip.compress(table(rows).encode()),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("option", ROWS)
def test_any_order_title_and_extra_columns(option, way, write):
    header, row, text, phones = ROWS[option]
    rows = [["قائمتي", "", "", ""], ["no", *header, "note"], [1, *row, "checked, twice"]]
    assert said([text], **{option: write("a", SAVED[way](rows))}) == [phones]
    assert said([text], **{option: write("b", SAVED[way]([row[::-1]]))}) == [phones]


@pytest.mark.parametrize(
    ("ipa", "phones"),
    [
        ("/ˈd͡ʒaj.jid/", "JH AE Y Y IH D"),
        ("/sˁajf/", "SS AY F"),
        ("muʕalːim", "M UH AI AE L L IH M"),
        ("/ba:b/", "B AE: B"),
    ],
)
def test_unspaced_ipa(ipa, phones, write):
    assert said(["كلمة"], dictionary=write("a.txt", f"كلمة\t{ipa}"), alphabet="arpabet") == [phones]


def test_unspaced_ipa_with_a_sign_that_is_no_phone(write):
    with pytest.raises(lexgen.LexgenError, match=r'a\.txt:2: "ɸ" .* is no phone of msa'):
        said(["باب"], dictionary=write("a.txt", "باب\t/baːb/\nكلمة\t/ɸa/"))


@pytest.mark.parametrize(
    ("own", "added"),
    [
        ("بَابٌ\t/baːbun/, /baːb/", "بَانْ\t/baːn/"),
        ("note,phones,word\nx,b aː b u n,بَابٌ", ",b aː n,بَانْ"),
    ],
)
def test_missing_words_are_written_as_the_users_own_are(own, added, write, tmp_path):
    options = {"dictionary": write("own.txt", own), "only_missing": True, "variants": "seen"}
    lexgen.build(write("a.txt", "بَانْ"), tmp_path / "out", **options)
    assert lines_of(tmp_path / "out/dictionary/missing.txt") == [added]


@pytest.mark.parametrize("only_missing", [False, True])
def test_a_models_entries_and_phone_order_survive(only_missing, folder, tmp_path):
    first, second, own = tmp_path / "first", tmp_path / "second", folder / "model.dic"
    lexgen.build(folder / "text", first, headwords="bare")
    summary = lexgen.build(
        folder / "new.txt", second, headwords="bare", dictionary=own, only_missing=only_missing
    )
    kept = set(lines_of(second / "sphinx/lexgen.dic"))
    lost = len(lines_of(own)) - len(
        {line.split(" ", 1)[1] for line in kept} & {line.split(" ", 1)[1] for line in lines_of(own)}
    )
    assert f"leaves out {lost} of your entries" in summary.warnings[-1]
    assert "dictionary/extended.dic" in summary.warnings[-1]
    assert set(lines_of(own)) < set(lines_of(second / "dictionary/extended.dic"))
    for name in "nonsilence_phones.txt", "extra_questions.txt":
        assert lines_of(second / "kaldi/dict" / name) == lines_of(first / "kaldi/dict" / name)


def test_a_form_that_the_dictionary_lacks_is_told(folder, run, tmp_path):
    own = folder / "pausal.dict"
    result = run(
        "build", folder / "text", "--dictionary", own, "--headwords", "bare", "-o", tmp_path
    )
    assert "lacks the form of some tokens (1), of وصل" in result.err
