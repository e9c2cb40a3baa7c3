import json

import pytest
from quran_text import Mushaf
from support import assert_promises, files_of, lines_of, rows_of, said

import lexgen


@pytest.fixture
def ids(tmp_path):
    def ids(source, **options):
        lexgen.build(source, tmp_path / "out", to=["sphinx"], variants="seen", **options)
        return lines_of(tmp_path / "out/sphinx/lexgen.fileids")

    return ids


def test_the_whole_quran(tmp_path):
    summary = lexgen.build("quran", tmp_path / "out", level="allophone")
    verses = [ayah.text for ayah in Mushaf.hafs().ayahs]
    totals = assert_promises(tmp_path / "out", verses, pack="hafs", level="allophone")
    assert (totals["utterances"], totals["tokens"], totals["rejected"]) == (6236, 77432, 0)
    assert (summary.pack, summary.guessed) == ("hafs", 0)
    assert lexgen.check(tmp_path / "out").faults == ()


def test_bare_headwords_are_the_everyday_spelling(tmp_path):
    lexgen.build("quran", tmp_path / "out", headwords="bare", variants="seen", to=["kaldi"])
    ours = [word for line in lines_of(tmp_path / "out/kaldi/text") for word in line.split()[1:]]
    pairs = zip(ours, (word.rasm_imlai for word in Mushaf.hafs().all), strict=True)
    agree = [word == theirs.replace(" ", "") for word, theirs in pairs if theirs]
    assert sum(agree) / len(agree) >= 0.999


@pytest.mark.parametrize(
    ("ranges", "first", "last", "count"),
    [
        ("2:255", "002255", "002255", 1),
        ("2:1-20", "002001", "002020", 20),
        ("2:285-3:2", "002285", "003002", 4),
        ("112-114,1,113", "001001", "114006", 22),
        ("juz30", "078001", "114006", 564),
    ],
)
def test_ranges(ids, ranges, first, last, count):
    found = ids(f"quran:{ranges}")
    assert (found[0], found[-1], len(found)) == (first, last, count)


@pytest.mark.parametrize(
    ("ranges", "cause"),
    [
        ("115", "no sura 115"),
        ("0", "no sura 0"),
        ("1:8", "no verse 8 in sura 1"),
        ("juz31", "no juz' 31"),
        ("3-2", "ends before it starts"),
        ("baqara", '"baqara" is no range'),
    ],
)
def test_a_range_that_does_not_exist_is_named(run, tmp_path, ranges, cause):
    outcome = run("build", f"quran:{ranges}", "-o", tmp_path / "out")
    assert outcome.status == 1
    assert f"quran:{ranges}: " in outcome.err and cause in outcome.err


@pytest.mark.parametrize(
    ("basmala", "lengths"),
    [("omit", {"112001": 4}), ("separate", {"112000": 4, "112001": 4}), ("prefix", {"112001": 8})],
)
def test_basmala(tmp_path, basmala, lengths):
    lexgen.build("quran:112:1", tmp_path / "out", basmala=basmala)
    lines = map(str.split, lines_of(tmp_path / "out/kaldi/text"))
    assert {id: len(words) for id, *words in lines} == lengths


def test_joined_verses_are_one_utterance_for_each_sura(ids, tmp_path):
    assert ids("quran:112-113", pack_options={"verses": "join"}) == [
        "112001-112004",
        "113001-113005",
    ]
    manifest = json.loads((tmp_path / "out/manifest.json").read_text("utf-8"))
    assert manifest["options"]["pack_options"]["verses"] == "join"
    assert "E AE HH AE D UH N IH" in [
        row["phones"] for row in rows_of(tmp_path / "out/lexicon.tsv")
    ]


@pytest.mark.parametrize(
    ("options", "text", "phones"),
    [
        ({}, "أَحَدٌ ﴿١﴾ ٱللَّهُ ۩", "ʔ a ħ a d | ʔ a lˤ lˤ aː h"),
        ({"verses": "join"}, "۞ أَحَدٌ ۝١ ٱللَّهُ", "ʔ a ħ a d u n i | l l aː h"),
        ({}, "رَيْبَ ۛ فِيهِ ۛ هُدًى ۚ قُلْ", "rˤ a j b a | f iː h i | h u d a ŋ | q u l"),
        ({"pause-marks": "stop"}, "رَيْبَ ۛ فِيهِ ۛ هُدًى ۚ قُلْ", "rˤ a j b | f iː h i | h u d aː | q u l"),
        ({"pause-marks": "stop"}, "هُدًى ۙ قُلْ", "h u d a ŋ | q u l"),
        ({}, "قُلْ 2024", "q u l | <unk>"),
        ({}, "# Tanzil Quran Text (Uthmani)", ""),
    ],
)
def test_stops(options, text, phones):
    assert said([text], pack="hafs", pack_options=options) == [phones]


def test_tanzils_files_give_one_dictionary(data, write, tmp_path):
    numbered = lines_of(data / "quran/quran-uthmani.txt")[:500]
    xml = (data / "quran/quran-uthmani.xml").read_text("utf-8")
    xml = xml[: xml.index('<aya index="8"', xml.index('<sura index="4"'))] + "</sura></quran>"
    sources = [
        write("numbered.txt", "\n".join([*numbered, "", "# Licence"])),
        write("alone.txt", "\n".join([*(line.split("|")[2] for line in numbered), "# Licence"])),
        write("quran.xml", xml),
    ]
    builds = []
    for source in sources:
        summary = lexgen.build(source, tmp_path / "out", to=["kaldi"])
        assert summary.pack == "hafs" and not summary.rejected
        builds.append(files_of(tmp_path / "out/kaldi"))
    assert builds[0] == builds[1] == builds[2]
    assert builds[0]["text"].startswith(b"001001 ")


@pytest.mark.parametrize(
    ("text", "pack"),
    [("وَلَمْ يَكُن لَّهُۥ كُفُوًا أَحَدٌۢ", "hafs"), ("ٱلْحَمْدُ لِلَّهِ", "msa"), ("قَالَ الرَّجُلُ خَيْرٌۭ", "msa")],
)
def test_uthmani_text_picks_hafs_and_says_so(run, write, tmp_path, text, pack):
    outcome = run("build", write("in.txt", text), "-o", tmp_path / "out")
    assert ("the pack is hafs" in outcome.err) == (pack == "hafs")
    assert json.loads((tmp_path / "out/manifest.json").read_text("utf-8"))["pack"]["name"] == pack


def test_another_readings_sign_stops_the_build(run, write, tmp_path):
    source = write("warsh.txt", "مَلِكِ يَوْمِ\nمَلِكِ يَوْمِ اِ\u06ecلدِّينِ")
    outcome = run("build", source, "--pack", "hafs", "-o", tmp_path / "out")
    assert outcome.status == 1
    assert "warsh.txt:2: " in outcome.err and "U+06EC" in outcome.err


def test_a_packs_own_default_joins_the_verses(extending, tmp_path):
    pack = extending("hafs", '[options]\nverses = ["join", "stop"]')
    lexgen.build("quran:112,113:1-2,113:4", tmp_path / "out", pack=pack, basmala="separate")
    ids = ["112000", "112001-112004", "113000", "113001-113002", "113004"]
    assert lines_of(tmp_path / "out/sphinx/lexgen.fileids") == ids
    assert lexgen.measure("quran:112", pack=pack, tables=["phonemes"]).totals["utterances"] == 1
    stop = lexgen.build("quran:112", tmp_path / "out", pack=pack, pack_options={"verses": "stop"})
    assert stop.utterances == 4
