import pytest
from support import said

import lexgen
from lexgen.loader.load import load_pack


@pytest.mark.parametrize(
    ("rules", "text", "phones"),
    [
        ("c h -> tʃ", "chat", "tʃ a t"),
        ("ch -> tʃ", "chat", "tʃ a t"),
        ("h -> 0", "hat", "a t"),
        ("0 -> i / # _ t p", "tpa atpa", "i t p a | a t p a"),
        ("0 -> a / [+consonant] _ #", "pat pa", "p a t a | p a"),
        ("t -> d / [v] _ [v]", "tatata", "t a d a d a"),
        ("a -> i / a _", "aaa", "a i i"),
        ("a -> i\ni -> u", "pai", "p u u"),
        ("(p | t) -> (b | d)", "pat", "b a d"),
        ("n -> (b | d) / _ # (p | t)", "an pa an ta an a", "a b | p a | a d | t a | a n | a"),
        ("[v] [+nasal] -> $2 $1", "pan", "p n a"),
        ("[+consonant] $1 -> $1", "patta patpa", "p a t a | p a t p a"),
        ("[+consonant] x -> $1 $1", "patxa", "p a t t a"),
        ("[+consonant] -> 0 / _ $1", "patta", "p a t a"),
        ("a -> aː / # ? _ #", "pa ppa", "p aː | p p a"),
        ("a -> u / u * _", "apupta", "a p u p t u"),
        ("a -> u / _ [+consonant]+ #", "patapt", "p a t u p t"),
        ("a -> u / _ n? #", "pa pan pat", "p u | p u n | p a t"),
        ("a -> u / _ [^v]", "paa pat", "p a a | p u t"),
        ("a -> u / _ [+consonant -voiced]", "pat pad", "p u t | p a d"),
        ("a -> u\nunless p _\nunless _ n", "pa tan ta", "p a | t a n | t u"),
        ("U+0061 -> i", "pa", "p i"),
        ("a -> 0 / _ ##", "pata pata, pata", "p a t a | p a t | p a t"),
        ("p -> b / ## _", "pa pa. pa", "b a | p a | b a"),
        ("n -> p / _ # p", "tan pa tan ta tan, pa", "t a p | p a | t a n | t a | t a n | p a"),
        ("t -> d / [v] # _", "pa ta pat ta", "p a | d a | p a t | t a"),
        ("t -> d / # pa # _", "pa ta apa ta", "p a | d a | a p a | t a"),
        ("a -> u / _ # pa #", "ta pa ta pat", "t u | p a | t a | p a t"),
        ("a -> u / _ #\nunless _ # t", "pa ta pa", "p a | t u | p u"),
        ("x -> reject\nreason no x", "pa pax", "p a | <unk>"),
        ("a -> a", "cat", "<unk>"),
    ],
)
def test_a_rule(pack, rules, text, phones):
    assert said([text], pack=pack(f"rule test\n{rules}")) == [phones]


def test_lists_take_contexts_and_mark_their_source(pack):
    rules = "rule odd\nsource exception\n[odd] -> [odd.said] / # (u)? _"
    folder = pack(rules, odd_tsv="# written, said\npat\tbid\npatta\tnu\n")
    line = lexgen.phonetize("upata patta apat", pack=folder)
    assert str(line) == "u b i d a | n u | a p a t"
    assert [word.source for word in line.words] == ["exception", "exception", "rule"]


def test_the_trace_names_each_rule_that_changed_the_word(pack):
    folder = pack("rule one: first\nt -> d\nrule idle\nn -> p\nrule two\na -> 0 / _ ##")
    (word,) = lexgen.explain("ata", pack=folder)
    steps = [(change.rule, change.about, change.before, change.after) for change in word.changes]
    assert steps == [("one", "first", "a t a", "a d a"), ("two", "", "a d a", "a d")]


def test_a_diacritic_is_a_feature_that_rules_can_give(pack, write):
    folder = pack(
        "rule nasal\n[+vowel] -> [+nasalised] / _ n\nrule next\n[+a +nasalised] -> u / p _"
    )
    write("toy/diacritics.tsv", "feature\tbearers\tipa\nnasalised\tvowel\t~\n")
    assert said(["tan tin pan pat"], pack=folder) == ["t a~ n | t i~ n | p u n | p a t"]


def test_options_choose_rules(pack):
    folder = pack("rule long\nwhen length = long\na -> aː", 'options.length = ["short", "long"]')
    assert said(["pa"], pack=folder) == ["p a"]
    assert said(["pa"], pack=folder, pack_options={"length": "long"}) == ["p aː"]
    with pytest.raises(lexgen.LexgenError, match="choose one of short, long"):
        said(["pa"], pack=folder, pack_options={"length": "huge"})


def test_an_optional_rule_is_an_option(pack):
    folder = pack("rule long\noptional\na -> aː")
    assert load_pack(folder).optional_rules == ("long",)
    assert said(["pa"], pack=folder) == ["p a"]
    assert said(["pa"], pack=folder, pack_options={"long": "on"}) == ["p aː"]


def test_letters_beyond_the_basic_plane(pack, write):
    folder = pack("rule adlam\nU+1E922 -> a")
    write("toy/letters.rules", "[alphabet] = U+1E922")
    assert said(["\U0001e922"], pack=folder) == ["a"]


def test_a_pack_states_only_its_differences(pack, write):
    pack("rule one\na -> i\nrule two\nt -> d\nrule three\np -> b")
    write("child/pack.toml", 'format = 1\nextends = "../toy"\n')
    rules = write(
        "child/main.rules", "drop three\nrule two\nt -> n\nrule zero before one\na -> u / _ #"
    )
    assert said(["patata"], pack=rules.parent) == ["p i n i n u"]


def test_an_edited_pack_is_read_again(pack):
    assert said(["pa"], pack=pack("rule r\na -> i")) == ["p i"]
    assert said(["pa"], pack=pack("rule r\na -> u")) == ["p u"]


def test_dividers_and_final_letters_part_words_with_no_pause(pack):
    folder = pack("rule r\na -> 0 / _ ##", 'dividers = "-"\nfinal-letters = "n"')
    assert said(["pa-tanta"], pack=folder) == ["p a | t a n | t"]
