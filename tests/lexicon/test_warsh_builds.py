import csv
import io
import json
import warnings

import pytest
from quran_text import Mushaf
from support import ROOT, SAMPLE, assert_promises, lines_of, rows_of, said

import lexgen
from lexgen.corpus.editions import kind_of
from lexgen.corpus.verses import WARSH_VERSES
from lexgen.loader.load import load_pack

VERSES = [
    (1, 1, "اِ۬لْحَمْدُ لِلهِ رَبِّ اِ۬لْعَٰلَمِينَ ١"),
    (23, 1, "قَدَ اَفْلَحَ اَ۬لْمُومِنُونَ ١"),
    (87, 17, "وَالَاخِرَةُ خَيْرٞ وَأَبْق۪ىٰٓۖ ١٧"),
]
WARSH = "\n".join(text for _, _, text in VERSES)
HAFS = "ٱلْحَمْدُ لِلَّهِ رَبِّ ٱلْعَٰلَمِينَ\nقَدْ أَفْلَحَ ٱلْمُؤْمِنُونَ"
PLAIN = "الْحَمْدُ لِلَّهِ رَبِّ الْعَالَمِينَ\nقَدْ أَفْلَحَ الْمُؤْمِنُونَ"
QALUN = "فِے اِ۬لْأَرْضِ قَالُواْ إِنَّمَا نَحْنُ مُصْلِحُونَ"
NEWS = "ذَهَبَ الطُّلَّابُ إِلَى الْمَدْرَسَةِ صَبَاحًا"
COLUMNS = ("id", "sura_no", "aya_no", "aya_text")
ROWS = [dict(zip(COLUMNS, (n, *verse), strict=True)) for n, verse in enumerate(VERSES, 1)]


def as_csv(rows):
    writer = csv.DictWriter(text := io.StringIO(), COLUMNS)
    writer.writeheader()
    writer.writerows(rows)
    return "\ufeff" + text.getvalue()


def as_xml(rows):
    cells = ("".join(f"<{name}>{value}</{name}>\n" for name, value in r.items()) for r in rows)
    return "<DATA>\n" + "".join(f"<ROW>\n{row}</ROW>\n" for row in cells) + "</DATA>"


def as_json(rows):
    return json.dumps(rows, ensure_ascii=False, indent=1)


def reference(data):
    return [row["text"] for row in rows_of(data / "quran/warsh-phones.tsv")]


def test_the_reference_is_recognised_and_built_for_every_trainer(data, write, tmp_path):
    verses, out = reference(data)[::4], tmp_path / "out"
    trainers = ["kaldi", "sphinx", "mfa", "htk", "k2"]
    summary = lexgen.build(write("in.txt", "\n".join(verses)), out, level="allophone", to=trainers)
    assert summary.pack == "warsh" and "reading of Warsh" in summary.notes[0]
    assert assert_promises(out, verses, pack="warsh", level="allophone")["rejected"] == 0
    assert lexgen.check(out).faults == ()
    assert {"EH", "EH:", "EE"} <= set(lines_of(out / "sphinx/lexgen.phone"))

    # A headword is said as the word that it stands for.
    words = [word for verse in verses for word in verse.split() if word != "\u06e9"]
    headwords = [word for line in lines_of(out / "kaldi/text") for word in line.split()[1:]]
    pairs = sorted(set(zip(words, headwords, strict=True)))
    ours, theirs = (
        said(side, pack="warsh", level="allophone") for side in zip(*pairs, strict=True)
    )
    assert ours == theirs


def test_the_whole_text(tmp_path):
    if not (source := ROOT / "corpora/warsh.json").exists():
        pytest.skip("make corpora/warsh.json fetches the text")
    lexgen.build(source, tmp_path / "out", level="allophone")
    verses = [row["aya_text"] for row in json.loads(source.read_text("utf-8-sig"))]
    totals = assert_promises(tmp_path / "out", verses, pack="warsh", level="allophone")
    assert (totals["utterances"], totals["rejected"]) == (6214, 0)


@pytest.mark.parametrize(
    ("kind", "text", "headwords"),
    [
        ("vowelled", "قَدَ اَفْلَحَ", "قَدَ أَفْلَحَ"),
        ("vowelled", "فِے اِ۬لَارْضِ مِنَ اَ۬لَارْضِ", "فِي اَ۬لَارْضِ مِنَ اَ۬لَارْضِ"),
        ("bare", "يُومِنُونَ بِالَاخِرَةِ مُوس۪ىٰ اَ۬لصَّلَوٰةَ", "يؤمنون بالآخرة موسى الصلاة"),
        ("bare", "بُيُوتِكُمْ مَاتُواْ يَسْتَٰخِرُونَ", "بيوتكم ماتوا يستأخرون"),
    ],
)
def test_headwords(write, tmp_path, kind, text, headwords):
    lexgen.build(write("in.txt", text), tmp_path / "out", pack="warsh", headwords=kind)
    assert lines_of(tmp_path / "out/kaldi/text")[0].split()[1:] == headwords.split()


def test_the_dictionary_can_hold_every_way(write, tmp_path):
    text = ["مَنْ ءَات۪يٰكُمْ شَئْاٗ جَآءَ امْرُنَا", "اَ۬لُاول۪ىٰ ذِكْراٗ"]
    options = {"pack": "warsh", "level": "allophone", "alphabet": "ipa"}
    lexgen.build(write("in.txt", "\n".join(text)), tmp_path / "out", **options, variants="all")
    words = [word for line in lines_of(tmp_path / "out/kaldi/text") for word in line.split()[1:]]
    entries = {(row["word"], row["phones"]) for row in rows_of(tmp_path / "out/lexicon.tsv")}
    for way in load_pack("warsh").ways[::11]:
        phones = " | ".join(said(text, pack_options=way, **options)).split(" | ")
        assert set(zip(words, phones, strict=True)) <= entries
    gave = {phones for word, phones in entries if word == words[1] and phones.startswith("ʔ ")}
    assert {phones.partition(" k")[0] for phones in gave} == {
        "ʔ aː t aː",
        "ʔ aːː t ɛː",
        "ʔ aːːː t aː",
        "ʔ aːːː t ɛː",
    }


def test_an_option_that_is_set_is_no_longer_a_choice(write, tmp_path):
    chosen = {"ways": "all", "badal": "6", "lin-hamza": "4", "dhikra": "heavy", "article": "wasl"}
    options = {"pack": "warsh", "level": "allophone", "alphabet": "ipa", "pack_options": chosen}
    lexgen.build(write("in.txt", "ءَات۪يٰكُمْ"), tmp_path / "out", **options)
    phones = {row["phones"] for row in rows_of(tmp_path / "out/lexicon.tsv")}
    assert phones == {"ʔ aːːː t aː k u m", "ʔ aːːː t ɛː k u m"}


@pytest.mark.parametrize(
    ("name", "form"), [("a.json", as_json), ("a.csv", as_csv), ("a.xml", as_xml)]
)
def test_the_king_fahd_complexs_tables(write, tmp_path, name, form):
    summary = lexgen.build(write(name, form(ROWS)), tmp_path / "out", basmala="separate")
    ids = ["001000", "001001", "023000", "023001", "087017"]
    assert lines_of(tmp_path / "out/sphinx/lexgen.fileids") == ids
    assert (summary.pack, summary.rejected) == ("warsh", {})
    with pytest.raises(lexgen.LexgenError, match=rf'{name}:\d+: sura_no is "115"'):
        lexgen.build(write(name, form([*ROWS, ROWS[0] | {"sura_no": 115}])), tmp_path / "out")


def test_a_table_that_a_spreadsheet_has_saved(write, tmp_path):
    table = f"Warsh;;\nSura No;Aya No;Aya Text\n23.0;1.0;{VERSES[1][2]}\n"
    lexgen.build(write("a.csv", table), tmp_path / "out")
    assert lines_of(tmp_path / "out/sphinx/lexgen.fileids") == ["023001"]


def test_verses_in_order_get_the_numbers_of_warsh(write, tmp_path):
    assert (len(WARSH_VERSES), sum(WARSH_VERSES)) == (114, 6214)
    lines = [VERSES[0][2][:-2]] * (7 + 285 + 200)
    lines[7] = lines[292] = "أَلَٓمِّٓ اَ۬للَّهُ"
    lexgen.build(write("in.txt", "\n".join(lines)), tmp_path / "out")
    ids = lines_of(tmp_path / "out/sphinx/lexgen.fileids")
    assert (ids[291], ids[292], ids[-1]) == ("002285", "003001", "003200")
    with pytest.raises(lexgen.LexgenError, match="do not follow the verses of Warsh"):
        lexgen.build(write("in.txt", "\n".join(lines[:-1])), tmp_path / "out")


@pytest.mark.parametrize("command", ["build", "phonetize", "stats"])
@pytest.mark.parametrize(
    ("text", "pack", "advice"),
    [
        (WARSH, "hafs", "use --pack warsh"),
        (HAFS, "warsh", "use --pack hafs"),
        (PLAIN, "warsh", "use --pack hafs"),
        (NEWS, "hafs", "use --pack msa"),
        (NEWS, "warsh", "use --pack msa"),
        (QALUN, "warsh", "Qalun"),
        (WARSH, "warsh", ""),
        (HAFS, "hafs", ""),
        (PLAIN, "hafs", ""),
    ],
)
def test_the_wrong_pack_earns_a_warning(run, write, tmp_path, command, text, pack, advice):
    source = write("in.txt", text)
    more = {"build": [source, "-o", tmp_path / "out"], "phonetize": ["-i", source]}
    err = run(command, "--pack", pack, *more.get(command, [source])).err
    told = [line for line in err.splitlines() if line.startswith("lexgen: warning: the text")]
    assert [advice in line for line in told] == [True] * bool(advice)


def test_no_verse_earns_a_warning_under_its_own_pack(data):
    simple = [line.split("|")[-1] for line in lines_of(data / "quran/quran-simple.txt")[:6236]]
    uthmani = [ayah.text for ayah in Mushaf.hafs().ayahs]
    for reading, verses in ("warsh", reference(data)), ("hafs", simple), ("hafs", uthmani):
        assert {kind_of([verse]) for verse in verses} == {reading, ""}
    assert kind_of(lines_of(SAMPLE)) == "not the Qur'an"


def test_a_strange_sign_rejects_only_its_word(write, tmp_path):
    with warnings.catch_warnings(action="error"):
        lexgen.build(write("in.txt", f"{WARSH} قُ\u06ebلْ"), tmp_path / "out")
    (row,) = rows_of(tmp_path / "out/rejected.tsv")
    assert "U+06EB" in row["reason"]


def test_statistics_and_units(write):
    measured = lexgen.measure(write("in.txt", WARSH))
    assert measured.totals["tokens"] == 10
    eased, plain = (next(iter(lexgen.units(text, pack="warsh"))) for text in ("مُوس۪ىٰ", "مُوسَا"))
    assert str(eased) == str(plain)
