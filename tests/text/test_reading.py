"""From lines to the words that are said: abbreviations, numbers among their neighbours, tags."""

import unicodedata
from functools import cache

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import lines_of

import lexgen
from lexgen.arabic import abbreviations
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.lexicon.counting.token_encoder import TokenEncoder
from lexgen.loader.folders import default_lineage
from lexgen.text.repair import Repairer
from lexgen.text.script import script_of
from lexgen.text.tokenizer import Tokenizer
from lexgen.text.tokens import LINE_END, PAUSE, Kind


@pytest.fixture(scope="module")
def transcriber():
    return load_g2p(G2POptions(guess="none")).transcriber


@cache
def pack_named(name):
    return load_g2p(G2POptions(name)).pack


READINGS = """
فِي الْقَرْنِ الـ 20 = فِي الْقَرْنِ الْعِشْرِينَ
الـ 3 = الثَّالِثُ
بـ 20 دِينَارًا = بِعِشْرِينَ دِينَارًا
عَامَ 2000م = عَامَ أَلْفَيْنِ مِيلَادِيَّةً
سَنَةَ 3 هـ. = سَنَةَ ثَلَاثٍ هِجْرِيَّةً |
عَامَ 40 ق. م = عَامَ أَرْبَعِينَ قَبْلَ الْمِيلَادِ
عَلَى بُعْدِ 1000 م = عَلَى بُعْدِ أَلْفِ مِتْرٍ
10:30 م = الْعَاشِرَةُ وَالنِّصْفُ مَسَاءً
5 كم = خَمْسَةُ كِيلُومِتْرَاتٍ
20كم² = عِشْرُونَ كِيلُومِتْرًا مُرَبَّعًا
3 ل.س = ثَلَاثُ لِيرَاتٍ
3°م = ثَلَاثُ دَرَجَاتٍ مِئَوِيَّةً
$100 مليون = مِائَةُ مِلْيُونِ دُولَارٍ
$ 5 مَلَايِينِ = خَمْسَةُ مَلَايِينِ دُولَارٍ
بـ$20 مليار = بِعِشْرِينَ مِلْيَارَ دُولَارٍ
3\u202f000 000 = ثَلَاثَةُ مَلَايِينَ
100 200 = مِائَةٌ مِائَتَانِ
1 ½ = وَاحِدٌ وَنِصْفٌ
+20000003 = زَائِدٌ اثْنَانِ صِفْرٌ صِفْرٌ صِفْرٌ صِفْرٌ صِفْرٌ صِفْرٌ ثَلَاثَةٌ
د. أَحْمَدُ = الدُّكْتُورُ أَحْمَدُ
قَالَ د. = قَالَ د |
النَّبِيُّ (ص) = النَّبِيُّ | صَلَّى اللَّهُ عَلَيْهِ وَسَلَّمَ |
ص 5 = صَفْحَةُ خَمْسَةٍ
إلخ. ا هـ = إِلَى آخِرِهِ | انْتَهَى
ثنا زَيْدٌ ح وَحَدَّثَنَا = حَدَّثَنَا زَيْدٌ حَا وَحَدَّثَنَا
كَمْ كم ص = كَمْ كم ص
[noise]،<UNK> ++BREATH++ [background noise] [ضحك] <sil> = NSN | SPN NSN NSN LAU SIL
[ضَحِكَ] [Google] <s> = | ضَحِكَ | | ? | |
mp3 5kg www.example.org/1 = ? ? ?
"""


@pytest.mark.parametrize("row", unicodedata.normalize("NFC", READINGS).strip().split("\n"))
def test_reading(transcriber, row):
    text, expected = row.split(" = ")
    tokens = transcriber.transcribe([text]).tokens[:-1]
    assert " ".join("|" if token is PAUSE else token.word or "?" for token in tokens) == expected


def unreadable(transcriber, lines):
    tokens, _, said = transcriber.transcribe(lines)
    pairs = [pair for pair in zip(tokens, said, strict=True) if pair[0] not in (PAUSE, LINE_END)]
    return [
        token.word or token.text
        for token, codes in pairs
        if transcriber.rejection(token, codes) or transcriber.word(token).source == "guess"
    ]


def test_every_shipped_abbreviation_can_be_said(transcriber):
    lines = [
        " ".join(row.words([n]))
        for row in abbreviations.pack_abbreviations(default_lineage())
        for n in ("3", "20", "0")
    ]
    assert unreadable(transcriber, lines) == []


AMOUNTS = st.integers(1, 15).flatmap(lambda digits: st.integers(0, 10**digits - 1))
FRAMES = ["{}", "فِي {:,}", "إِنَّ {} سَيَّارَةٍ", "الـ{}", "لـ{}%", "${}", "{}.25", "-{}", "{} كم"]


@given(st.lists(AMOUNTS, min_size=1, max_size=5))
def test_every_number_up_to_the_trillions_can_be_said(transcriber, numbers):
    assert unreadable(transcriber, [frame.format(n) for n in numbers for frame in FRAMES]) == []


def test_every_number_below_a_thousand_can_be_said(transcriber):
    assert (
        unreadable(transcriber, [frame.format(n) for n in range(1000) for frame in FRAMES[:4]])
        == []
    )


PIECES = [
    "5",
    "000",
    "$",
    "½",
    "°",
    "م",
    "ق.",
    "د.",
    "هـ",
    "ا",
    "الـ",
    "بـ",
    "مليون",
    "ألفا",
    "قَالَ",
]
PIECES += ["[noise]", "[", "]", "<", ">", "x", ".", ":", "+", "²", " ", " ", " ", "\u200f", "ﷺ"]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_no_letter_or_digit_is_lost(transcriber, text):
    tokens = transcriber.transcribe([text]).tokens
    assert not {token.kind for token in tokens} & {Kind.NUMBER, Kind.SHORT}
    kept = "".join(token.text for token in tokens if not token.continued)
    assert list(filter(str.isalnum, kept)) == list(filter(str.isalnum, text))


FORMULA = ["صلى الله عليه وسلم", "رضي الله", "عنه", "مُحَمَّدٌ", "(ص)", "ص", "،", "كتب", "\n"]
TEXTS = st.lists(st.sampled_from([*PIECES, *FORMULA, " ", " "]), max_size=20).map("".join)


@pytest.fixture(scope="module")
def readers():
    return load_g2p(G2POptions()).transcriber, TokenEncoder(load_g2p(G2POptions()).transcriber)


@given(TEXTS)
@example("مُحَمَّدٌ (ص) قَالَ، 3 (كم)\nص")
@example("قَالَ\u00a0لَهُ \u2003 فِي\x1c3\u00a0كم \u00a0بَيْتٍ")
def test_a_build_reads_passages_as_whole_lines_are_read(readers, text):
    transcriber, encoder = readers
    lines = text.split("\n")
    encoded = encoder.tokens.named(next(encoder.read([lines])))
    assert [t.key for t in encoded] == [t.key for t in transcriber.transcribe(lines).tokens]


LETTERS = st.sampled_from([*"اويدقمةۀaéñ", *"\u064e\u0651\u0654\u0653\u0640\u0301\u06dc"])
STOPS = st.sampled_from([*'.،!)}"(-@', "\u200f", "\u200e"])
CHUNKS = st.tuples(st.text(LETTERS, min_size=1, max_size=4), st.text(STOPS, max_size=3))


@pytest.mark.parametrize("name", ["msa", "hafs", "spanish"])
@given(st.lists(CHUNKS.map("".join), max_size=30))
def test_plain_words_are_cut_as_any_chunk_is(name, chunks):
    tokenizer = Tokenizer(script_of(pack_named(name)), ["د.", "ق.م", "ا.", "a."])
    quick = [[token.key for token in tokens] for tokens in tokenizer.cut_all(chunks)]
    assert quick == [[token.key for token in tokenizer.cut(chunk)] for chunk in chunks]


ARABIC_BLOCKS = st.sampled_from([(0x600, 0x6FF), (0x64B, 0x655), (0xFB50, 0xFEFF), (0, 0x2100)])
CHARACTERS = ARABIC_BLOCKS.flatmap(lambda block: st.integers(*block)).map(chr)


@given(st.lists(CHARACTERS, max_size=8).map("".join))
def test_normalising_twice_changes_nothing(transcriber, text):
    pack = transcriber.phonetizer.pack
    repair = Repairer(pack.alphabet, pack.signs)
    assert repair(repair(text)) == repair(text)


def test_a_users_abbreviations_come_first_and_stay_the_headwords(run, write, tmp_path):
    table = write("mine.tsv", "written\tsaid\nUN\tالْأُمَمُ\nإلخ\tوَهَكَذَا\nش.م\tشَرِكَةٌ\n")
    source, out = write("in.txt", "UN، إلخ، ش.م، 3، كم"), tmp_path / "out"
    options = "--abbreviations", table, "--headwords", "original", "--variants", "seen"
    options += "--guess", "none"
    assert run("build", source, "-o", out, *options).status == 0
    assert lines_of(out / "kaldi/dict/lexicon.txt") == [
        "3 TH AE L AE: TH AE H",
        "<unk> SPN",
        "UN E AE L E UH M AE M",
        "إلخ W AE H AE: K AE DH AE:",
        "ش.م SH AE R IH K AE H",
    ]


@pytest.mark.parametrize("row", ["كم", "كم\tكَمْ\tnear number", "5م\tكَمْ"])
def test_a_bad_row_is_refused(row):
    with pytest.raises(lexgen.LexgenError, match=r"mine\.tsv:2: "):
        abbreviations.parse([(2, row.split("\t"))], "mine.tsv")
