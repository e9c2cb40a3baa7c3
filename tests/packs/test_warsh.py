import re
import unicodedata

import pytest
from support import ROOT, rows_of, said

import lexgen
from lexgen.loader.load import load_pack

ALLOPHONES = {"pack": "warsh", "level": "allophone"}
PHRASES = rows_of(ROOT / "tests/data/warsh-phrases.tsv")
# Where the reference is wrong. docs/reference/figures.md gives the rules; PHRASES has the phones.
DISPUTED = {"3:1", "7:97", "17:7", "75:35", "98:6", "98:7"}
PREFIXED_RA = re.compile("l i r r [au]")  # light in the reference, though the kasra is a prefix's


def misses(rows, texts):
    found = (line.replace(" | ", " ") for line in said(texts, **ALLOPHONES))
    return [
        row
        for row, phones in zip(rows, found, strict=True)
        if phones != row["phones"] and not re.fullmatch(row["free"], phones)
    ]


def as_version_10(row):
    """With its signs, its number, and Unicode's own order of marks."""
    number = row["verse"].partition(":")[2].translate({48 + n: 0x660 + n for n in range(10)})
    return unicodedata.normalize("NFC", f"\u06de\u00a0{row['text']}\u200f\u00a0{number}")


@pytest.mark.parametrize("edition", [lambda row: row["text"], as_version_10])
def test_every_verse_of_the_reference(data, edition):
    rows = rows_of(data / "quran/warsh-phones.tsv")
    wrong = misses(rows, map(edition, rows))
    assert (len(rows), len(wrong)) == (3221, 15)
    assert {row["verse"] for row in wrong if not PREFIXED_RA.search(row["phones"])} == DISPUTED


def test_starts_stops_and_the_verses_that_the_reference_leaves_out():
    found = zip(PHRASES, said((row["text"] for row in PHRASES), **ALLOPHONES), strict=True)
    assert [(row["text"], phones) for row, phones in found if phones != row["phones"]] == []


def test_each_verse_that_is_left_out_has_a_phrase(data):
    notes = (data / "quran/WARSH.md").read_text("utf-8").partition("## Left out")[2]
    listed = re.findall(r"(\d+):(\d+(?:,\d+)*)", notes)
    left_out = {f"{sura}:{verse}" for sura, verses in listed for verse in verses.split(",")}
    assert len(left_out) == 102
    assert left_out <= {place for row in PHRASES for place in row["places"].split()}


def test_any_word_can_start_and_end_a_phrase(data):
    rows = rows_of(data / "quran/warsh-phones.tsv")
    words = sorted({word for row in rows for word in row["text"].split()})
    # A consonant and a vowel start it, and no short vowel ends it.
    shape = re.compile(r"[^aiuɛ<]\S* [aiuɛ].*(?<! [aiuɛ])")
    alone = zip(words, said(words, **ALLOPHONES), strict=True)
    assert [word for word, phones in alone if not shape.fullmatch(phones)] == []


def test_naql_takes_away_the_hamza_and_nothing_else(data):
    rows = rows_of(data / "quran/warsh-phones.tsv")
    words = sorted({word for row in rows for word in row["text"].split() if word[0] in "أإء"})
    options = {**ALLOPHONES, "pack_options": {"lin": "4"}}
    alone, joined = said(words, **options), said((f"قَدْ {word}" for word in words), **options)
    assert [phones.replace(" |", "") for phones in joined] == [f"q a d{p[1:]}" for p in alone]


@pytest.mark.parametrize(
    ("options", "text", "phones"),
    [
        ("badal=2", "ءَات۪يٰكُمْ", "ʔ aː t aː k u m"),
        ("badal=6", "ءَات۪يٰكُمْ", "ʔ aːːː t ɛː k u m"),
        ("badal=6 dhat-al-ya=fath", "ءَات۪يٰكُمْ", "ʔ aːːː t aː k u m"),
        ("dhat-al-ya=fath", "ءَات۪يٰكُمْ", "ʔ aː t aː k u m"),
        ("lin-hamza=6", "شَےْءٖ ءَامَنَ", "ʃ a jːːː ʔ i n aːːː | m a n"),
        ("badal=6", "سَوْءَٰتِكُمْ", "s a w ʔ aːːː t i k u m"),
        ("badal=2 arid=4", "مَـَٔابٖ", "m a ʔ aːː bᵊ"),
        ("arid=6", "مَـَٔابٖ", "m a ʔ aːːː bᵊ"),
        ("lin=6", "شَےْءٖ", "ʃ a jːːː ʔ"),
        ("dhikra=light", "ذِكْراٗ", "ð i k r aː"),
        ("two-hamzas=tashil", "جَآءَ امْرُنَا", "dʒ aːːː ʔ a | ʔ̞ a m rˤ u n aː"),
        ("two-hamzas=tashil", "قُلَ آٰنتُمْ", "q u l a | ʔ̞ a ŋ t u m"),
        ("two-hamzas=tashil", "يَشَآءُ اِ۪لَىٰ", "j a ʃ aːːː ʔ u | ʔ̞ i l aː"),
        ("two-hamzas=tashil", "اَ۬لْمَآءِ اَ۬وْ", "ʔ a l m aːːː ʔ i | j a w"),
        ("article=lam", "اَ۬لَاخِرَةُ", "l aː x i r a h"),
        ("pause-marks=stop", "رَبِّهِۖۦ قَالَ", "rˤ a b b i h | q aː l"),
        ("pause-marks=stop", "حِوَلۖاٗ قُل", "ħ i w a l aː | q u l"),
        # Taqlil stays beside a ra, in the disjoined letters, and in the rhyme of a verse.
        ("badal=2", "ذِكْر۪ىٰ", "ð i k r ɛː"),
        ("badal=2", "كٰ۪فِرِينَ", "k ɛː f i r iː n"),
        ("badal=2", "ر۪ء۪ا", "r ɛ ʔ ɛː"),
        ("badal=2", "ح۪مِٓ", "ħ ɛː m iːːː m"),
        ("badal=2", "وَالضُّح۪ىٰ ١", "w a dˤ dˤ u ħ ɛː"),
        ("badal=2", "حَدِيثُ مُوس۪ىٰٓۖ", "ħ a d iː θ u | m uː s ɛː"),
        ("badal=2", "يُّتْرَكَ سُدىً", "j u t rˤ a k a | s u d ɛː"),
        ("badal=2 verses=join", "سَج۪ىٰ ٢ مَا", "s a dʒ ɛː | m aː"),
        ("badal=2 pause-marks=stop", "مُوس۪ىٰۖ قَالَ", "m uː s aː | q aː l"),
    ],
)
def test_options(options, text, phones):
    chosen = dict(option.split("=") for option in options.split())
    assert said([text], pack_options=chosen, **ALLOPHONES) == [phones]


def test_the_ways_are_those_of_al_shatibiyya():
    ways = load_pack("warsh").ways
    assert {(way["badal"], way["dhat-al-ya"], way["lin-hamza"]) for way in ways} == {
        ("2", "fath", "4"),
        ("4", "taqlil", "4"),
        *(("6", alif, lin) for alif in ("fath", "taqlil") for lin in "46"),
    }
    assert {way["badal"] for way in ways if way["dhikra"] == "light"} == {"2", "6"}


def test_options_that_clash_are_refused(run):
    outcome = run("phonetize", "--pack", "warsh", "--set=badal=2", "--set=lin-hamza=6", "قُلْ")
    assert outcome.status == 1
    assert "does not allow badal=2 with lin-hamza=6; set badal alone" in outcome.err
    assert "cannot be 3" in run("phonetize", "--pack", "warsh", "--set=badal=3", "قُلْ").err


def test_a_packs_own_default_brings_the_options_that_fit_it(extending):
    pack = extending("warsh", '[options]\nbadal = ["2", "4", "6"]')
    assert said(["ءَات۪يٰكُمْ"], pack=pack, level="allophone") == ["ʔ aː t aː k u m"]


@pytest.mark.parametrize(
    ("line", "fault"),
    [("badl=2", 'no option "badl"'), ("badal=3", '"badal" cannot be "3"'), ("badal", "cannot be")],
)
def test_a_faulty_line_of_allowed_is_named(extending, line, fault):
    with pytest.raises(lexgen.LexgenError, match=rf"pack.toml:\d+: .*{fault}"):
        load_pack(extending("warsh", f'allowed = ["{line}"]'))


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("قَدَ اَفْلَحَ", "naql"),
        ("يُومِنُونَ", "ibdal-sakin"),
        ("أَ۟نَّا", "tashil-in-word"),
        ("ءَامَنَ", "madd-badal"),
        ("مُوس۪ىٰ", "taqlil"),
        ("خَيْراٗ", "tarqiq-ra"),
        ("ظَلَمَ", "taghliz-lam"),
        ("لَهُمُۥٓ أَجْرٌ", "silah-mim"),
    ],
)
def test_explain_names_the_rule(run, text, rule):
    assert f"  {rule}: " in run("explain", "--pack=warsh", "--level=allophone", text).out


@pytest.mark.parametrize("sign", ["\u0671", "\u06e1", "\u06e0", "\u06ec", "\u06df", "\u065c"])
def test_a_strange_sign_rejects_its_word_by_its_code_point(sign):
    words = lexgen.phonetize(f"قُ{sign}لْ هُوَ", pack="warsh").words
    assert f"U+{ord(sign):04X}" in words[0].reason and not words[1].reason


def test_no_rule_stands_in_both_readings():
    def own_rules(name):
        pack = load_pack(name)
        rules = (rule for file in pack.files for rule in file.rules if pack.owns(rule.place))
        return {rule.name for rule in rules}

    assert own_rules("hafs") and not own_rules("hafs") & own_rules("warsh")
