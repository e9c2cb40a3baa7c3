import json

import pytest
from support import rows_of, said

import lexgen
from lexgen import spell, spell_lines
from lexgen.arabic.guessers.homophones import trigram_counts
from lexgen.text.letters import bare
from recipes.guesser import trigrams

PHRASES = ["ذَهَبَتِ الطَّالِبَةُ إِلَى الْبَيْتِ", "مِنْ بَعْدِ قَوْلٍ، الصَّبْرُ جَمِيلٌ"]


@pytest.mark.parametrize(
    ("phones", "letters"),
    [
        ("ʔ a ʃ ʃ a m s", "الشمس"),
        ("m a d r a s a h", "مدرسة"),
        ("k a t a b uː", "كتبوا"),
        ("m u s t a ʃ f aː", "مستشفى"),
        ("h aː ð aː", "هذا"),
        ("s u ʔ aː l", "سؤال"),
        ("r a ʔ iː s", "رئيس"),
        ("q u r ʔ aː n", "قرآن"),
        ("w a l i l ʔ a s a f", "وللأسف"),
        ("ʔ i s t i q l aː l", "استقلال"),
        ("ʔ a l l aː h", "الله"),
        ("f i | l b a j t", "في البيت"),
        ("ʕ a l a | l i s t i f aː d a t i | m i n h", "على الاستفادة منه"),
        ("ʔ a r r a ħ m aː n", "الرحمن"),
        ("ʃ a j ʔ i n | f a ʔ u l aː ʔ i k", "شيء فأولئك"),
        ("ʃ u k r a n | l a k", "شكرا لك"),
        ("m u ħ a m m a d u n i | l ʔ a m iː n", "محمد الأمين"),
        ("q aː l | ʔ a l ħ a m d u | l i l l aː h", "قال الحمد لله"),
    ],
)
def test_the_usual_spelling_comes_first(phones, letters):
    line = spell(phones)
    assert bare(" ".join(word.spellings[0] for word in line.words)) == letters
    assert said([str(line)]) == [phones]


def test_homophones_are_all_offered_and_each_sounds_right():
    spellings = spell("ʕ a l aː").words[0].spellings
    assert spellings[0] == "عَلَى"
    assert "عَلَا" in spellings
    assert set(said(spellings)) == {"ʕ a l aː"}
    assert spell("ʕ a l aː", max_spellings=1).words[0].spellings == ("عَلَى",)


def test_a_pause_that_the_phones_need_is_written():
    line = spell("ʃ a dʒ a r a h | ʔ a l b a j t")
    assert [word.pause for word in line.words] == [True, False]
    assert bare(str(line)) == "شجرة، البيت"


@pytest.mark.parametrize(
    "options",
    [
        {"alphabet": "arpabet", "geminates": "single", "stress": True},
        {"alphabet": "code", "level": "allophone", "pause": False},
    ],
)
def test_it_reads_what_phonetize_writes(options):
    phones = said(PHRASES, syllables=True, **options)
    lines = list(spell_lines(phones, **options))
    assert said(map(str, lines), syllables=True, **options) == phones
    found = [[bare(word.spellings[0]) for word in line.words] for line in lines]
    assert found == [bare(text).replace("،", "").split() for text in PHRASES]


@pytest.mark.parametrize(
    ("phones", "letters"), [("ʔ a b iː h", "أبيه"), ("n a b iː h", "نبيه"), ("b a n iː h", "بنيه")]
)
def test_a_long_vowel_is_not_taken_for_a_doubled_letter(phones, letters):
    """Each is a word with ـِيَّة too, which is said otherwise."""
    assert bare(str(spell(phones, pause=False))) == letters


def test_news_words_are_found_again(data):
    rows = rows_of(data / "words-padt.tsv")[::190]
    phones = [row["phonemes"] for row in rows]
    lines = list(spell_lines(phones, pause=False))
    assert said(map(str, lines), pause=False) == phones
    firsts = [map(bare, line.words[0].spellings[:5]) for line in lines]
    found = sum(bare(row["text"]) in five for row, five in zip(rows, firsts, strict=True))
    assert found >= 0.97 * len(rows)


def test_a_line_is_spelt_alike_alone_and_among_others():
    phones = [*said(PHRASES), "", "<unk> | f iː", "ʔ a l b a j t"]
    together = list(spell_lines(phones))
    lexgen.p2g.lines._speller.cache_clear()
    assert list(spell_lines(phones, batch=1)) == together


def test_an_edited_rule_changes_both_directions(write):
    write("cairo/pack.toml", 'format = 1\nextends = "msa"\n')
    rule = "rule qaf before hamza: qaf is a glottal stop\n  [qaf] -> ʔ\n"
    pack = write("cairo/sounds.rules", rule).parent
    assert said(["قَلَمٌ"], pack=pack) == ["ʔ a l a m"]
    assert "قلم" in map(bare, spell("ʔ a l a m", pack=pack).words[0].spellings)
    assert "قلم" not in map(bare, spell("ʔ a l a m").words[0].spellings)
    assert str(spell("q a d", pack=pack)) == "<unk>"
    assert bare(str(spell("q a d"))) == "قد"


def test_another_language(latin):
    def spellings(phones):
        return set(spell(phones, pack=latin, max_spellings=100).words[0].spellings)

    assert {"queso", "quesho"} <= spellings("k e s o")
    assert "ceso" not in spellings("k e s o")
    assert {"sena", "cena"} <= spellings("s e n a")
    assert {"hacha", "acha"} <= spellings("a tʃ a")
    assert "con" in spellings("k o m | b a k a")
    assert "con" not in spellings("k o m | k a s a")


def test_a_spelling_rule_that_makes_what_cannot_be_typed_is_undone(toy):
    stages = 'spelling = ["early"]\nphoneme = ["main"]'
    pack = toy("rule sound: x\n  X -> tʃ\n", stages, early="rule join: x\n  c h -> X\n")
    assert str(spell("tʃ a", pack=pack)) == "cha"


def test_one_line_for_each_line(run):
    status, out, err = run("spell", stdin="h aː ð aː\n\n<unk> | f iː\n".encode())
    assert (status, out) == (0, "هَذَا\n\n<unk> فِي\n")
    assert '<stdin>:3: warning: "<unk>" cannot be spelt' in err
    assert run("spell", "--strict", "<unk>").status == 1


def test_json_in_and_out(run):
    phones = run("phonetize", "--format", "json", "فِي هَذَا").out
    record = json.loads(run("spell", "--format", "json", stdin=phones.encode()).out)
    assert [word["spellings"][0] for word in record["words"]] == ["فِي", "هَذَا"]
    assert record["words"][0]["phones"] == ["f", "iː"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("k a Q9", 'unknown phone "Q9" in ipa; the pack\'s phones are ʔ b t'),
        ("K AE T", 'unknown phone "K" in ipa; try --alphabet arpabet'),
        ("kataba", "part phones with spaces"),
        ('{"words": 3}', "this is not JSON with"),
    ],
)
def test_bad_input_is_named(run, line, message):
    status, out, err = run("spell", "f iː", line)
    assert (status, out) == (1, "فِي\n")
    assert "<arguments>:2: " in err
    assert message in err


@pytest.mark.parametrize(
    ("phones", "reason"),
    [("b a " * 5000, "more than 60 phones"), ("aː aː", "no spelling"), ("a", "no spelling")],
)
def test_what_cannot_be_spelt_says_why(phones, reason):
    (word,) = spell(phones).words
    assert not word.spellings
    assert reason in word.reason


def test_repetitive_input_does_not_explode():
    # Each hamza has five seats, and each long vowel three spellings.
    for phones in " ".join(["ʔ aː"] * 20), " | ".join(["l aː"] * 200):
        assert said([str(spell(phones))]) == [phones]


def test_bad_arguments():
    with pytest.raises(lexgen.LexgenError, match="spell_lines"):
        spell("f iː\nf iː")
    with pytest.raises(lexgen.LexgenError, match="max_spellings"):
        spell("f iː", max_spellings=0)


def test_the_trigrams_are_those_that_their_recipe_counts(data):
    assert trigram_counts() == trigrams.counted(trigrams.sources(data))


@pytest.mark.parametrize("text", ["مِنْهُمْ أَنْ يُضِلُّوكَ وَمَا", "وَيَعْقُوبَ وَأَيُّوبَ وَيُونُسَ"])
def test_a_spelling_with_tanwin_does_not_spoil_the_next_word(text):
    phones = said([text], pack="hafs")
    assert bare(str(spell(phones[0], pack="hafs"))) == bare(text)
