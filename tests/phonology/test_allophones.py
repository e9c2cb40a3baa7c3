"""The allophone level of msa."""

import pytest
from support import SAMPLE, assert_promises, lines_of, rows_of, said

import lexgen
from lexgen.loader.load import load_pack

# Table 8 of the paper on the phonetization of standard Arabic.
PUBLISHED = {
    "شَكَرْنَاهُمْ": "js000 as000 ks000 as110 rs100 ns000 as020 hs000 us009 ms000",
    "مِنْ فَضْلِكْ": "ms000 is010 fs001 fs000 as110 db000 ls000 is009 ks002",
    "أَيْنَ الْكِتَابْ": "hz000 ay000 ns000 as010 ls000 ks000 is000 ts000 as020 bs002",
    "جَاءَ التِّلْمِيذُ مِنْ مَدْرَسَتِهِ": "jb000 as020 hz000 as010 ts000 ts000 is010 ls000 ms000 is020 vb000"
    " us010 ms000 is010 ms001 ms000 as010 ds000 rs100 as100 ss000 as000 ts000 is009 hs000",
}


def test_the_published_codes(run):
    outcome = run("phonetize", "--level", "allophone", "--alphabet", "code", *PUBLISHED)
    assert outcome.out.replace(" | ", " ").splitlines() == list(PUBLISHED.values())


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("مَنْ صَامَ", "sb001"),
        ("مَنْ وَجَدَ", "ws001"),
        ("مِنْ رَبِّهِ", "rs101"),
        ("اضْطَرَّ", "db003"),
        ("أُجِيبَتْ دَعْوَةٌ", "ds004"),
        ("عُدْتُمْ", "ts005"),
        ("بَلْ رِيحٌ", "rs006"),
        ("نَخْلُقْكُمْ", "qs007"),
        ("أَحَطْتُمْ", "tb008"),
        ("قُلْ لَهُمْ", "us119"),
    ],
)
def test_each_variation_has_its_digit(text, code):
    assert code in said([text], level="allophone", alphabet="code")[0].split()


def test_a_single_geminate_is_long():
    assert said(["سِتَّةٌ"], alphabet="code", geminates="single") == ["ss000 is000 ts020 as000 hs000"]


@pytest.mark.parametrize("level", ["phoneme", "allophone"])
def test_pharyngealized_syllables(data, level):
    rows = [r for r in rows_of(data / "pharyngealization.tsv") if "conflicts" not in r["note"]]
    texts = [row["text"] for row in rows]
    lines = lexgen.phonetize_lines(texts, level=level, syllables=True, pause=False)
    assert len(rows) == 24
    for row, line in zip(rows, lines, strict=True):
        flags = " ".join("ny"[syllable.pharyngealized] for syllable in line.syllables)
        assert flags == row["pharyngealized"], row["syllables"]
        if level == "phoneme":
            assert ".".join("".join(s.phones) for s in line.syllables) == row["syllables"]


def test_both_promises_hold_on_real_text(data, write, tmp_path):
    texts = lines_of(data / "news-catt.txt")[:60] + lines_of(data / "tashkeela/cleaned.txt")[:40]
    options = {"level": "allophone", "alphabet": "code"}
    lexgen.build(write("in.txt", "\n".join(texts)), tmp_path / "out", **options)
    assert_promises(tmp_path / "out", texts, **options)
    assert lexgen.check(tmp_path / "out").faults == ()


@pytest.mark.parametrize("alphabet", ["ipa", "arpabet", "xsampa", "buckwalter", "code"])
def test_the_trainers_accept_every_detail_at_once(tmp_path, alphabet):
    options = {"level": "allophone", "alphabet": alphabet, "geminates": "single", "stress": True}
    lexgen.build(SAMPLE, tmp_path, **options)
    assert lexgen.check(tmp_path).faults == ()


def test_the_phoneme_level_loads_no_allophones():
    pack = load_pack("msa", level="phoneme")
    assert list(pack.levels) == ["phoneme"]
    assert {phone.ipa for phone in pack.table.phones} == {row.ipa for row in pack.table.rows}


@pytest.mark.parametrize("text", ["وَلَّاهُ", "قَدْ وَلَّاهُ الْأَمْرَ", "فَلَّاهُ", "أَلَّاهُ", "تَلَّاهُ"])
def test_a_word_that_only_sounds_like_the_name_has_a_light_l(text):
    assert "l l aː h" in str(lexgen.phonetize(text, level="allophone"))
    assert "lˤ lˤ" in str(lexgen.phonetize("وَاللَّهُ", level="allophone"))


def test_a_pack_with_diacritics_of_its_own_inherits_that_rule(extending):
    files = {"diacritics.tsv": "feature\tbearers\tipa\nnasal\tvowel\t~\n", "own.rules": ""}
    pack = extending("msa", '[stages]\nallophone = ["own"]', files)
    assert str(lexgen.phonetize("وَلَّاهُ", pack=pack)) == "w a l l aː h"
