"""Input in Buckwalter's transliteration."""

import pytest
from support import lines_of, open_corpus, table_of

import lexgen
from lexgen.text.buckwalter import from_buckwalter, is_buckwalter, to_buckwalter
from lexgen.text.letters import bare


@pytest.mark.parametrize(
    ("latin", "arabic"),
    [
        ("<qr> <* >$yA' &lt;lY", "إقرأ إذ أشياء إلى"),
        (
            "<unk> [noise] <non-MSA> ktb </non-MSA> {laugh}",
            "<unk> [noise] <non-MSA> كتب </non-MSA> {laugh}",
        ),
        ("%>h (( ktb )) sil", "%أه (( كتب )) <sil>"),
        ("@@LATtv Google mp3 $5 w20 2019,", "@@LATtv Google mp3 $5 و20 2019,"),
        ("^alaA^ Oyn", "ثَلَاث أين"),
    ],
)
def test_what_is_a_word(latin, arabic):
    assert from_buckwalter(latin) == arabic


@pytest.mark.parametrize(
    "text",
    [
        "The train has reached the city, and my brother bought three new books.",
        "it's a tiny dog that isn't at all fat",
        "El señor comió tres tortillas",
        "BBC TV DVD",
        "ana 3ayez aroo7 el beet delwa2ty",
        "K AE T AE B",
    ],
)
def test_other_latin_text_is_not(text):
    assert not is_buckwalter([text])


def test_nearly_every_line_of_real_text_shows_it(data):
    lines = [line for line in lines_of(data / "news-catt.txt") if len(line.split()) > 3]
    for texts in lines, list(map(bare, lines)):
        assert sum(is_buckwalter([to_buckwalter(line)]) for line in texts) > 0.97 * len(texts)


def test_the_flags_insist(write):
    source = write("a.txt", "min huna")
    assert [u.text for u in open_corpus(source, {})] == ["min huna"]
    assert [u.text for u in open_corpus(source, {"buckwalter": True})] == ["مِن هُنَ"]
    with pytest.raises(lexgen.LexgenError, match="no Arabic words"):
        lexgen.build(write("b.txt", "wSl AlqTAr"), source.with_name("out"), buckwalter=False)


def test_a_pack_of_latin_letters_keeps_them(write, tmp_path):
    write("p/phones.tsv", "ipa\tfeatures\n" + "".join(f"{c}\tconsonant\n" for c in "ktbwr"))
    write("p/a.rules", "[alphabet] = k | t | b | w | r\n")
    pack = write("p/pack.toml", 'format = 1\n[stages]\nphoneme = ["a"]').parent
    lexgen.build(write("text", "u1 ktb wrt"), tmp_path / "out", pack=pack, alphabet="ipa")
    assert table_of(tmp_path / "out/kaldi/text") == {"u1": "ktb wrt"}


def test_a_dictionary_in_buckwalter_serves_such_text(write, tmp_path):
    own = write("own.dict", "AlqTAr L Q IH TT AE: R\nAlmdynp L M AE D IY N AE")
    lexgen.build(
        write("text", "u1 wSl AlqTAr"), tmp_path / "out", dictionary=own, script="buckwalter"
    )
    assert table_of(tmp_path / "out/kaldi/text") == {"u1": "wSl AlqTAr"}
    assert [line for line in lines_of(tmp_path / "out/kaldi/dict/lexicon.txt") if "qT" in line] == [
        "AlqTAr L Q IH TT AE: R"
    ]
