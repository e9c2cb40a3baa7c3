"""Words in Latin letters, said with the pack's phones."""

import pytest
from support import assert_promises, rows_of, said

import lexgen


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("team", "t iː m"),
        ("Google", "ɡ uː ɡ a l"),
        ("BBC", "b iː b iː s iː"),
        ("الـmeeting", "ʔ a l | m iː t i n ɡ"),
        ("الـsheet", "ʔ a ʃ | ʃ iː t"),
        ("بال team", "b i t | t iː m"),
        ("zindibar", "z i n d i b a r"),
    ],
)
def test_a_word_is_said(text, phones):
    assert said([text])[0].replace(" | ", " ") == phones.replace(" | ", " ")


def test_only_proclitics_may_be_glued_to_one():
    assert said(["بيتiPad", "وiPad"]) == ["<unk>", "w a ʔ aː j p a d"]


def test_it_is_a_guess_or_with_a_flag_rejected():
    assert lexgen.phonetize("team").words[0].source == "guess"
    assert lexgen.phonetize("team", latin="reject").words[0].reason == "Latin letters"
    assert lexgen.phonetize("team", guess="none").words[0].reason == "Latin letters"


def test_french_comes_first_if_it_is_asked_for():
    assert said(["chat"], latin="french") == ["ʃ aː"]
    assert said(["chat"])[0].endswith("t")


def test_a_pack_maps_sounds_in_its_own_way(extending):
    pack = extending("msa", files={"morphology/foreign-sounds.tsv": "sound\tphones\nt\ttˤ\n"})
    assert said(["team"], pack=pack) == ["tˤ iː m"]


def test_a_map_to_no_phone_is_refused(extending):
    pack = extending("msa", files={"morphology/foreign-sounds.tsv": "sound\tphones\nt\tQQ\n"})
    with pytest.raises(lexgen.LexgenError, match=r'foreign-sounds.tsv:2: "QQ" is no phone'):
        said(["team"], pack=pack)


def test_a_build_keeps_its_promises(write, tmp_path):
    lines = ["عندنا meeting مع الـteam", "أرسلت email إلى IBM الآن"]
    lexgen.build(write("in.txt", "\n".join(lines)), tmp_path / "out")
    assert assert_promises(tmp_path / "out", lines)["rejected"] == 0
    assert "meeting" in {row["word"] for row in rows_of(tmp_path / "out/lexicon.tsv")}
    assert lexgen.check(tmp_path / "out").ok
