"""A pack's `grammar`, and its own morphology. Expected phones are model-labelled."""

import json

import pytest
from support import ROOT, said

import lexgen

MSA = ROOT / "lexgen/packs/msa"
WORDS = "word\tkind\tweight\troots\timperfect\tpassive\n"


def shipped(name):
    return (MSA / "morphology" / name).read_text("utf-8")


def test_the_grammar_and_not_the_languages_name_decides(extending):
    pack = extending("msa", 'language = "Egyptian Arabic"\ngrammar = "arabic"')
    assert said(["الكتاب", "3"], pack=pack) == ["ʔ a l k i t aː b", "θ a l aː θ a h"]
    pack = extending("msa", 'grammar = "none"')
    assert said(["الكتاب", "3"], pack=pack) == ["<unk>", "<unk>"]
    pack = extending("msa", 'grammar = "quran"')
    assert said(["الكتاب", "قُلْ 3"], pack=pack) == ["<unk>", "q u l"]


def test_an_unknown_grammar_is_refused(extending):
    with pytest.raises(lexgen.LexgenError, match=r'pack.toml:3: "Arabic" is no grammar; .*arabic'):
        lexgen.phonetize("قَالَ", pack=extending("msa", 'grammar = "Arabic"'))


def test_an_old_pack_that_extends_none_still_guesses(write):
    for path in [*MSA.glob("*.*"), *MSA.glob("lists/*")]:
        text = path.read_text("utf-8").replace('grammar = "arabic"', "")
        lines = [line for line in text.split("\n") if not line.startswith("  code ")]
        write(f"old/{path.relative_to(MSA)}", "\n".join(lines))
    assert said(["الكتاب"], pack=write("old/notes", "").parent) == ["ʔ a l k i t aː b"]


def test_a_pack_guesses_with_its_own_morphology(extending):
    ba = "3\tبِ\timperfect\t-\t0.5\tprogressive\t-\n"
    files = {
        "morphology/proclitics.tsv": shipped("proclitics.tsv").replace("4\tال", f"{ba}4\tال"),
        "morphology/words.csv": f"{WORDS}دُحْدِيرَة\tnoun\t50\n".replace("\t", ";"),
        "morphology/function-words.tsv": "word\tbound\troot\thost\tweight\tfeatures\ttags\n"
        "مُشْ\t-\t-\tparticle\t9000\tpos=PART\t-\n",
        "morphology/phrases.txt": "عَلَمٌ كَبِيرٌ\n",
        "morphology/abbreviations.tsv": "ج.م.ع\tمِصْرُ\n",
    }
    pack = extending("msa", files=files)
    right = {
        "بنكتب": "b i n a k t u b",
        "بالدحديرة": "b i d d u ħ d iː r a h",
        "مش": "m u ʃ",
        "علم كبير": "ʕ a l a m u n | k a b iː r",
        "ج.م.ع": "m i sˤ r",
    }
    assert said(right, pack=pack) == list(right.values())
    assert set(said(right)).isdisjoint(right.values())
    assert said(["الكتاب إلخ"], pack=pack) == said(["الكتاب إلخ"])
    assert lexgen.check_pack(pack).ok


def test_the_morphology_is_in_the_packs_digest(extending, write, tmp_path):
    def digest(weight):
        pack = extending("msa", files={"morphology/words.tsv": f"{WORDS}قَلَم\tnoun\t{weight}\n"})
        lexgen.build(write("in.txt", "قَالَ"), tmp_path / "out", pack=pack)
        return json.loads((tmp_path / "out/manifest.json").read_bytes())["pack"]["sha256"]

    assert digest(1) == digest(1) != digest(2)


def test_the_shipped_tables_pass_a_users_checks(extending):
    files = {f"morphology/{p.name}": p.read_text("utf-8") for p in MSA.glob("morphology/*.t*")}
    assert said(["ذهب الولد"], pack=extending("msa", files=files)) == said(["ذهب الولد"])


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("words.tsv", "", "words.tsv: the table is empty"),
        ("words.tsv", "word\tkind\n", 'words.tsv:1: no column "weight"'),
        ("words.tsv", f"{WORDS}قلم\tnoun\t1\n", "words.tsv:2: .* with its vowel marks"),
        ("words.tsv", f"{WORDS}قَلَم\tnoun\tmany\n", 'words.tsv:2: "many" .* a number'),
        ("words.tsv", f"{WORDS}قَلَم\tthing\t1\n", 'words.tsv:2: "thing" .* one of verb, noun'),
        ("joins.tsv", "from\tto\n(a\tb\n", "joins.tsv:2: .* a regular expression"),
        ("joins.tsv", "from\tto\na\t\\1\n", "joins.tsv:2: the replacement is faulty"),
        ("kinds.tsv", shipped("kinds.tsv").replace("\nname", "\nx"), 'no row has the kind "name"'),
        ("abbreviations.tsv", "# mine\nد.\n", "abbreviations.tsv:2: "),
    ],
    ids=range(9),
)
def test_a_faulty_table_is_refused_with_its_line(extending, name, text, message):
    pack = extending("msa", files={f"morphology/{name}": text})
    for use in lambda: lexgen.check_pack(pack), lambda: lexgen.phonetize("كتب", pack=pack):
        with pytest.raises(lexgen.LexgenError, match=message):
            use()


@pytest.mark.parametrize(("code", "phones"), [("", "ʔ a l k i t aː b"), ("code other", "<unk>")])
def test_rewording_a_reason_does_not_turn_guessing_off(extending, code, phones):
    rule = f"rule bare-word\n reason unvowelled\n {code}\n [letter] -> reject / # _ [letter]* #"
    pack = extending("msa", files={"typing.rules": rule})
    assert said(["الكتاب"], pack=pack) == [phones]
    assert lexgen.phonetize("الكتاب", pack=pack, guess="none").words[0].reason == "unvowelled"


def test_rewording_a_reason_does_not_let_another_reading_pass(extending, write, tmp_path):
    rules = (ROOT / "lexgen/packs/quran-base/editions.rules").read_text("utf-8")
    pack = extending("hafs", files={"editions.rules": rules.replace("unknown character", "odd")})
    with pytest.raises(lexgen.LexgenError, match=r"does not know: odd U.06EC"):
        lexgen.build(write("in.txt", "مَلِكِ يَوْمِ اِ\u06ecلدِّينِ"), tmp_path / "out", pack=pack)


def test_a_language_that_turns_guessing_off_earns_a_warning(extending, run):
    pack = extending("msa", 'language = "Egyptian Arabic"')
    status, out, err = run("phonetize", "--pack", pack, "--corrections", "mine.txt", "كتب")
    assert (status, out) == (0, "<unk>\n")
    assert 'pack.toml:3: its language is "Egyptian Arabic"' in err
    assert 'add grammar = "arabic"' in err
    assert "leave out --corrections" in err
    assert "grammar" in lexgen.check_pack(pack).warnings[0]
    with pytest.warns(UserWarning, match="grammar"):
        lexgen.phonetize("كتب", pack=pack)


@pytest.mark.parametrize("command", ["phonetize", "units"])
def test_a_pack_that_never_guesses_warns_only_when_it_is_asked_to(run, command):
    assert run(command, "--pack", "hafs", "قُلْ").err == ""
    assert "leave out --guess" in run(command, "--pack", "hafs", "--guess", "neural", "قُلْ").err


@pytest.mark.parametrize(
    ("values", "phones"),
    [('["a", "b"]', ["ʔ a l k i t aː b", "θ a l aː θ a h"]), ('["stop", "join"]', ["<unk>", ""])],
)
def test_only_the_qurans_own_option_verses_makes_a_pack_the_qurans(extending, values, phones):
    pack = extending("msa", f"[options]\nverses = {values}")
    assert said(["الكتاب", "3"], pack=pack) == phones
