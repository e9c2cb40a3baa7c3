"""The spoken style: what it says, and the dictionary that it gives."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, SAMPLE, assert_promises, files_of, lines_of, rows_of, said

import lexgen

BARE = ROOT / "corpora/transcripts.txt"
PHRASES = [row["text"] for row in rows_of(ROOT / "tests/data/phonemes.tsv")]
RULES = [row["rule"] for row in rows_of(ROOT / "lexgen/packs/msa/spoken-shares.tsv")]


def shares(**own):
    """A table in which every other rule is off, and no one pauses unbidden."""
    own = {"power": 1, **own}
    rows = (f"{rule}\t{own.get(rule.strip('@').replace('-', '_'), 0)}" for rule in RULES)
    return {"spoken-shares.tsv": "\n".join(["rule\tshare", *rows])}


def entries(folder, word):
    rows = (row for row in rows_of(folder / "lexicon.tsv") if row["word"] == word)
    return {row["phones"]: float(row["probability"]) for row in rows}


@pytest.fixture
def build(write, tmp_path):
    def build(text, **options):
        options = {"style": "spoken", "alphabet": "ipa", "headwords": "bare", **options}
        lexgen.build(write("in.txt", text), tmp_path / "out", **options)
        return tmp_path / "out"

    return build


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("كِتَابٌ جَدِيدٌ", "k i t aː b | dʒ a d iː d"),
        ("مَدِينَةُ دِمَشْقَ", "m a d iː n a t | d i m a ʃ q"),  # the t of a construct
        ("بِالْمَدِينَةِ بَيْتٌ", "b i l m a d iː n a | b a j t"),
        ("شُكْرًا جَزِيلًا", "ʃ u k r a n | dʒ a z iː l a n"),
        ("هُوَ لَهُ ثُمَّ نَامَ", "h u w a | l a h u | θ u m m a | n aː m"),
        ("أَدَبٌ عَرَبِيٌّ", "ʔ a d a b | ʕ a r a b iː"),
        ("لُغَةٌ عَرَبِيَّةٌ", "l u ɣ a | ʕ a r a b i j j a"),
        ("هَذَا حَيٌّ", "h aː ð aː | ħ a j j"),  # no nisba
    ],
)
def test_it_drops_endings_and_keeps_what_speakers_keep(text, phones):
    assert said([text], style="spoken") == [phones]


def test_an_accent_has_the_style_of_the_pack_that_it_extends():
    assert said(["جَبَلٌ جَمِيلٌ"], style="spoken", pack="egyptian") == ["ɡ a b a l | ɡ a m iː l"]


def test_a_rule_can_be_set(run):
    flags = "--style", "spoken", "--set", "no-tanwin=off"
    assert run("phonetize", "بَيْتٌ لَنَا", *flags).out == "b a j t u n | l a n aː\n"


def test_with_every_rule_off_it_is_the_careful_style(extending):
    pack = extending("msa", files=shares())
    assert said(PHRASES, style="spoken", pack=pack) == said(PHRASES)


def test_probabilities_are_the_products_of_the_shares(build, extending):
    """Each line has the word inside a phrase, so half of all places are before a pause."""
    pack = extending("msa", files=shares(no_tanwin=0.6))
    out = build("بَيْتٌ لَنَا\n" * 99, pack=pack)
    inside = 99 + 1 / 2
    assert entries(out, "بيت") == {
        "b a j t": 1,
        "b a j t u n": pytest.approx(0.4 * inside / (0.6 * inside + 1 / 2), abs=1e-4),
    }


def test_a_power_flattens_the_probabilities_and_refine_keeps_it(build, extending, write, tmp_path):
    out = build("بَيْتٌ لَنَا\n" * 999, pack=extending("msa", files=shares(no_tanwin=0.8, power=0.5)))
    assert entries(out, "بيت") == {"b a j t": 1, "b a j t u n": pytest.approx(0.5, abs=0.01)}
    counts = write("pron_counts_nowb.txt", "9000 بيت b a j t u n\n1000 بيت b a j t\n")
    lexgen.refine(out, counts, tmp_path / "new")
    assert entries(tmp_path / "new", "بيت")["b a j t"] == pytest.approx(1 / 3, abs=0.01)


def test_a_restart_spares_the_word_before_its_helping_vowel(build, extending):
    out = build("مِنْ الْبَيْتِ\n" * 999, pack=extending("msa", files=shares(restart=0.25)))
    third = pytest.approx(1 / 3, abs=0.01)
    assert entries(out, "من") == {"m i n a": 1, "m i n": third}
    assert entries(out, "البيت") == {"l b a j t": 1, "ʔ a l b a j t": third}


def test_silences_fit_the_forms(build, extending):
    pack = extending("msa", files=shares(restart=0.3, no_ending=0.5, pause=0.2))
    out = build("فِي الْبَيْتِ لَنَا مَاءٌ\n" * 9, pack=pack)
    rows = map(str.split, lines_of(out / "kaldi/dict/lexiconp_silprob.txt"))
    after, before = {}, {}
    for _, _, own, silence, _, *phones in rows:
        after["".join(phones)], before["".join(phones)] = float(own), float(silence)
    assert after["lbajt"] > 3 * after["lbajti"]
    assert before["ʔalbajt"] > 1 > 3 * before["lbajt"]


def test_variants_are_few_and_the_likeliest_is_sphinxs_first(tmp_path):
    sizes = {}
    for variants in "seen", "usual", "all":
        summary = lexgen.build(BARE, tmp_path / variants, style="spoken", variants=variants)
        sizes[variants] = summary.entries / summary.words
    assert 1 <= sizes["seen"] < 1.1 < sizes["usual"] <= 3.5 < sizes["all"]
    dictionary = dict(line.split(" ", 1) for line in lines_of(tmp_path / "all/sphinx/lexgen.dic"))
    for word in {name for name in dictionary if "(" not in name}:
        assert entries(tmp_path / "all", word)[dictionary[word]] == 1


@settings(max_examples=8)
@given(
    st.lists(st.lists(st.sampled_from([*PHRASES, "،", "21", "ﷺ"]), max_size=4), max_size=5),
    st.sampled_from(["vowelled", "original"]),
    st.booleans(),
)
def test_the_promises_hold(lines, headwords, pause):
    texts = ["قَالَ لَهُ", *map(" ".join, lines)]
    with tempfile.TemporaryDirectory() as folder:
        source, out = Path(folder, "in.txt"), Path(folder, "out")
        source.write_text("\n".join(texts), "utf-8")
        lexgen.build(source, out, style="spoken", headwords=headwords, pause=pause)
        assert_promises(out, texts, style="spoken", pause=pause)


@pytest.mark.parametrize(
    "options",
    [{}, {"level": "allophone", "stress": True}, {"merge": "egyptian"}, {"max_variants": 9}],
)
def test_every_trainer_takes_it_and_the_promises_hold_of_bare_text(build, options):
    texts = [line.split(" ", 1)[1] for line in lines_of(BARE) if "[" not in line] + [
        "و الكتاب فيالبيت iPad ﷺ بيتiPad"
    ]
    out = build("\n".join(texts), alphabet="arpabet", to="kaldi,sphinx,mfa,htk,k2", **options)
    speech = {name: options[name] for name in ("level", "stress") if name in options}
    assert_promises(out, texts, style="spoken", **speech)
    assert lexgen.check(out).faults == ()


def test_the_users_entries_are_left_alone(build, write):
    out = build("بَيْتٌ لَنَا", dictionary=write("own.txt", "بيت b i t\n"))
    assert entries(out, "بيت") == {"b i t": 1}


def test_workers_change_no_byte(tmp_path):
    for jobs in 1, 2:
        lexgen.build([SAMPLE, BARE], tmp_path / str(jobs), style="spoken", jobs=jobs, new_ids=True)
    assert files_of(tmp_path / "1") == files_of(tmp_path / "2")


def test_only_a_careful_build_of_bare_text_names_the_style(run, tmp_path):
    assert "--style spoken" in run("build", BARE, "-o", tmp_path / "a").out
    assert "--style" not in run("build", BARE, "-o", tmp_path / "b", "--style", "spoken").out
    assert "--style" not in run("build", SAMPLE, "-o", tmp_path / "c").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["quran:1"], "hafs: the Qur'an is recited with every ending"),
        ([SAMPLE, "--merge", "hafs"], "hafs: the Qur'an is recited with every ending"),
        ([SAMPLE, "--pack", "graphemes"], "graphemes: the pack has no spoken style"),
    ],
)
def test_a_pack_with_no_such_style_is_refused(run, tmp_path, arguments, cause):
    status, _, err = run("build", *arguments, "--style", "spoken", "-o", tmp_path / "out")
    assert status == 1 and cause in err and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("restart\t1.5", 'spoken-shares.tsv:2: "1.5" is no share'),
        ("restart\tnan", '"nan" is no share'),
        ("restart", '"" is no share'),
        ("@power\t0", "a power of 0"),
        ("restrat\t0.5", 'no rule "restrat"; did you mean "restart"'),
    ],
)
def test_a_faulty_share_is_named(extending, run, row, fault):
    pack = extending("msa", files={"spoken-shares.tsv": f"rule\tshare\n{row}\n"})
    assert fault in run("pack", "test", pack).err
    assert said(["كَتَبَ"], pack=pack) == ["k a t a b"]  # the careful style is whole


def test_a_dialect_adds_a_rule_and_saves_its_shares_from_a_spreadsheet(extending):
    files = {
        "spoken-style.rules": "rule glottal-qaf: as in Cairo\n  q -> ʔ\n  example قُلْ = ʔ u l",
        "spoken-shares.csv": "Rule;Share\r\nglottal-qaf;70%\r\nno-tanwin;0,2\r\n",
    }
    pack = extending("msa", files=files)
    assert said(["قَلَمٌ لَنَا"], style="spoken", pack=pack) == ["ʔ a l a m u n | l a n aː"]
    assert [example.ok for example in lexgen.check_pack(pack).examples] == [True]
