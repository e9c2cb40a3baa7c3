"""Transcribers' marks: nothing spoken vanishes, and nothing unspoken gets phones."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_promises, said, table_of

import lexgen
from lexgen.text.conventions import Conventions
from lexgen.text.tags import with_whole_tags


@pytest.mark.parametrize(
    ("marked", "plain"),
    [
        ("قال <foreign له اليوم> هنا", "قال له اليوم هنا"),
        ("قال <English email> <? له>", "قال email له"),
        ('قال <foreign lang="English"> </foreign> له', "قال <foreign> له"),
        ('قال <foreign lang="French">merci</foreign>', "قال merci"),
        ("قال <foreign language> <door slam>", "قال <foreign_language> <door_slam>"),
        ("و<name>علي</name><name>حسن</name> قال", "وعلي حسن قال"),
        ("<non-MSA> قال", "قال"),
        ("قال </non-MSA> له", "قال له"),
        ("[static/] قال [/static] له", "قال له"),
        ("(تداخل) قال (\\تداخل) (ضحك) (له)", "قال [ضحك] (له)"),
        ("%أه قال ٪إم 3 %أه", "<hesitation> قال <hesitation> 3 <hesitation>"),
        ("50 %من %50 و50% <s> </s>", "50 %من %50 و50% <s> </s>"),
        ("(()) قال ((له)) <English (( ))>", "<unclear> قال له <unclear>"),
        ("قَالَ (( إِنَّمَا الْأَعْمَالُ ))", "قَالَ (( إِنَّمَا الْأَعْمَالُ ))"),
        ("&علي +قال+ **له** //هنا// ^حسن", "علي قال له هنا حسن"),
        ("2 + 3 + 4 ++noise++ http://a.org//b//", "2 + 3 + 4 ++noise++ http://a.org//b//"),
        ("[غير مسموع 00:01:23] قال<0.52> [00:01:30] [2:25]", "[غير_مسموع] قال [2:25]"),
        (">> <lang:English>okay</lang:English>", "okay"),
        ("@@LATonline @@LAT@@email ♪", "online email"),
    ],
)
def test_a_mark(marked, plain):
    found = with_whole_tags(Conventions().rewritten(marked))
    assert found.split() == plain.split()


MARKS = [
    "{}",
    "<name {}>",
    "<non-MSA> {} </non-MSA>",
    "(( {} ))",
    "(تداخل) {} (\\تداخل)",
    '<x a="1">{}</x>',
]


@given(
    st.lists(
        st.tuples(st.sampled_from(MARKS), st.sampled_from(["مِنْ", "الْبَيْتِ", "قَالَ"])),
        min_size=1,
        max_size=5,
    )
)
def test_marks_around_words_change_nothing_that_is_said(parts):
    marked, plain = said(
        [" ".join(form.format(word) for form, word in parts), " ".join(w for _, w in parts)]
    )
    assert marked == plain


def test_a_users_own_marks(write, tmp_path):
    tags = write(
        "tags.csv", "mark,means\n[زغاريد],noise\nxxx,unclear\n« ... »,comment\n#…,words\n%…,words\n"
    )
    source = write("text", "u1 #قَالَ (زغاريد) xxx « تعليق هنا » %لَهُ")
    lexgen.build(source, tmp_path / "out", tags=tags, jobs=2)
    assert table_of(tmp_path / "out/kaldi/text") == {"u1": "قَالَ [noise] <unclear> لَهُ"}


@pytest.mark.parametrize(
    ("row", "cause"),
    [("[a]\tnois", 'cannot mean "nois"; did you mean "noise"'), ("…\twords", "can be no mark")],
)
def test_a_faulty_table(row, cause, write):
    with pytest.raises(lexgen.LexgenError, match=rf"tags\.tsv:2: .*{cause}"):
        lexgen.phonetize("قال", tags=write("tags.tsv", f"xxx\tunclear\n{row}"))


def test_a_build_says_what_phonetize_says(write, tmp_path):
    texts = ["قَالَ <name الْوَلَدُ> (( لَهُ )) أَمْسِ", "<non-MSA> مِنْ </non-MSA> الْبَيْتِ"]
    lexgen.build(write("a.txt", "\n".join(texts)), tmp_path / "out")
    assert_promises(tmp_path / "out", texts)
