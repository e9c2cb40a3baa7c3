import re

import pytest
from support import assert_promises, entries_of, lines_of

import lexgen
from lexgen.arabic.dialects.recognition import dialect_warning
from lexgen.text.letters import bare

# Model-labelled.
GULF = [
    "شلونك اليوم يا خوي",
    "والله الحمد لله زين بس تعبان شوي",
    "وين رايح الحين",
    "أبي أروح السوق أشتري أغراض للبيت",
    "شنو تبي من هناك",
    "ما أدري بس الجو وايد حار",
    "باجر إن شاء الله نطلع البر ويا الربع",
    "ليش ما قلت لي من قبل",
    "هذا الشي مو زين حق العيال",
    "دشيت الدوام الصبح وطلعت الظهر",
]
MOROCCAN = [
    "واش نتا لاباس عليك",
    "بغيت نمشي للدار دابا",
    "فين كتسكن ف هاد المدينة",
    "عندي بزاف ديال الخدمة اليوم",
    "ماكنعرفش علاش ما جاش",
    "غادي نشوفك غدا ف الصباح",
    "شحال هادي ما شفتك",
    "الدراري كيلعبو ف الزنقة",
    "عطيني شوية ديال أتاي عافاك",
    "هاد الطاجين مزيان بزاف",
]


@pytest.fixture
def texts(data):
    return {
        "levantine-dialect": lines_of(data / "dialects/palestinian.txt"),
        "egyptian-dialect": lines_of(data / "dialects/egyptian.txt"),
        "gulf-dialect": GULF,
        "moroccan-dialect": MOROCCAN,
    }


def warning_for(lines):
    words = re.findall(r"\w+", bare(" ".join(lines)))
    return dialect_warning(((word, 1) for word in words), len(words))


def test_any_stretch_of_dialect_is_recognised(texts):
    for pack, lines in texts.items():
        for start in range(0, max(1, len(lines) - 199), 25):
            assert warning_for(lines[start : start + 200]).endswith(f"--pack {pack}"), start


@pytest.mark.parametrize(
    "name",
    ["news-catt.txt", "vowels/dev-news.txt", "tashkeela/cleaned.txt", "read-speech/manifest.tsv"],
)
def test_standard_arabic_is_not_taken_for_dialect(data, name):
    lines = lines_of(data / name)
    assert not any(warning_for(lines[n : n + 200]) for n in range(0, len(lines), 200))


def test_a_build_warns_and_does_not_switch(run, write, tmp_path):
    done = run("build", write("text.txt", "\n".join(MOROCCAN)), "-o", tmp_path / "out")
    assert re.search("looks like dialect .*بزاف.* try --pack moroccan-dialect", done.err)
    assert '"pack": "msa"' in (tmp_path / "out/manifest.json").read_text("utf-8")


@pytest.mark.parametrize("name", ["levantine", "egyptian", "gulf", "moroccan"])
def test_both_promises_hold_and_the_trainers_files_are_sound(texts, write, tmp_path, name):
    pack = f"{name}-dialect"
    lines = [*texts[pack][:40], "12 كتاب ok ٪ قسم الذي سوف يعقد"]
    source, out = write("text.txt", "\n".join(lines)), tmp_path / "out"
    summary = lexgen.build(source, out, pack=pack, to=["kaldi", "sphinx", "mfa", "htk", "k2"])
    assert not [warning for warning in summary.warnings if "dialect" in warning]
    assert_promises(out, lines, pack=pack)
    assert lexgen.check(out).ok
    assert "⸗" not in "".join(lines_of(out / "review.tsv") + lines_of(out / "lexicon.tsv"))


def test_a_word_has_each_reflex_and_its_standard_reading(write, tmp_path):
    source = write("text.txt", "قال\nيكتب\n")
    lexgen.build(source, tmp_path / "out", pack="levantine-dialect", alphabet="ipa")
    entries = entries_of(tmp_path / "out")
    assert entries["قال"][0] == "ʔ aː l"
    assert {"ɡ aː l", "q aː l"} < set(entries["قال"])
    assert "j a k t u b" in entries["يكتب"][1:]
