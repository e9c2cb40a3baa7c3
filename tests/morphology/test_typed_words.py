"""Words as people type them: light marks, plain spelling, glued words and hesitations."""

import json
import random
import re
import subprocess
import sys
from collections import Counter
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, lines_of, rows_of, said

import lexgen
from lexgen.arabic.habits import habits_of
from lexgen.arabic.morphology.script import cells
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.text.letters import bare

MARK = re.compile("[\u064b-\u0652]")
WORD = re.compile("[ء-غف-ي][ء-غف-\u0652]*")
PLAINLY = str.maketrans("أإآةى", "اااهي")


def thinned(text, share, seed):
    """With the same seed, a greater share keeps every mark that a smaller one does."""
    dice = random.Random(seed)
    return MARK.sub(lambda mark: mark[0] * (dice.random() < share), text)


@pytest.fixture(scope="module")
def news(data):
    """Each line with its first answers, and the right answers of each word."""
    lines = lines_of(data / "vowels/dev-news.txt")
    answers = [
        found.split("/")
        for found in re.findall(f"{WORD.pattern}(?:/{WORD.pattern})*", "\n".join(lines))
    ]
    return [re.sub(f"/{WORD.pattern}", "", line) for line in lines], answers


def right_in_pause(lines, answers):
    """The share of words whose reading, said on its own, sounds like an answer."""
    tokens = load_g2p(G2POptions()).transcriber.settled_lines(lines)
    tokens = [token for token in tokens if WORD.fullmatch(token.text) and not token.continued]
    readings, place = [], 0
    for word in WORD.findall("\n".join(lines)):
        near = [n for n, token in enumerate(tokens[place : place + 3]) if token.text == word]
        readings.append(tokens[place + near[0]].word if near else "")
        place += near[0] + 1 if near else 0
    words = list({*readings, *(answer for own in answers for answer in own)})
    sounds = dict(zip(words, said(words, guess="none"), strict=True))
    hits = [
        "<unk>" not in sounds[reading] and sounds[reading] in map(sounds.get, own)
        for reading, own in zip(readings, answers, strict=True)
    ]
    return sum(hits) / len(hits)


@pytest.mark.parametrize(("table", "least"), [("shared", 107), ("own", 105)])
def test_the_tables_of_typed_words(table, least, cases):
    path = (cases if table == "shared" else ROOT / "tests/data") / "typed-words.tsv"
    command = [sys.executable, cases.parent / "tools/score-words", path]
    scored = subprocess.run(
        [*command, "--lexgen", f"{sys.executable} -m lexgen"],
        capture_output=True,
        text=True,
        check=False,
    )
    assert int(re.search(r"total\s+(\d+)/109", scored.stdout)[1]) >= least


@settings(max_examples=40)
@given(st.integers(0, 300), st.sampled_from([0.1, 0.3, 0.6, 0.9]), st.integers())
def test_a_guess_never_contradicts_the_marks_that_remain(data, number, share, seed):
    lines = lines_of(data / "news-catt.txt")
    typed = thinned(" ".join(lines[number].split()[:12]), share, seed)
    for before, after in zip(typed.split(), lexgen.diacritize(typed).split(), strict=True):
        for (letter, marks), (same, more) in zip(cells(before), cells(after), strict=True):
            assert letter == same
            assert set(marks) <= set(more)


def test_more_marks_never_make_it_worse(news):
    lines, answers = news
    text = "\n".join(lines)
    shares = 0, 0.1, 0.3, 0.6, 1
    right = [right_in_pause(thinned(text, share, 1).split("\n"), answers) for share in shares]
    assert all(fewer <= more for fewer, more in pairwise(right))
    assert right[0] > 0.92


def test_plain_spelling_costs_little(news):
    lines, answers = news
    careful = list(map(bare, lines))
    plain = [line.translate(PLAINLY) for line in careful]
    assert right_in_pause(careful, answers) - right_in_pause(plain, answers) <= 0.015


def test_bare_text_sounds_like_what_diacritize_makes_of_it(news):
    lines = list(map(bare, news[0]))
    marked = [line.text for line in lexgen.diacritize_lines(lines)]
    words, again = (" | ".join(said(own)).split(" | ") for own in (lines, marked))
    # A hamza that was left off cannot be written, so a rare word is read without it.
    assert sum(word != other for word, other in zip(words, again, strict=True)) <= 4


@pytest.mark.parametrize(
    ("text", "habit"),
    [
        ("ذهب الى البيت او انه نام", ("no-hamza", "usual")),
        ("ذهب إلى البيت أو أنه نام", ("no-hamza", "rare")),
        ("المدرسه الكبيره", ("ha-for-ta", "usual")),
        ("هى التى فى البيت", ("dotless-ya", "usual")),
        ("حتي علي الباب", ("dotted-maqsura", "usual")),
    ],
)
def test_a_corpus_shows_its_habits(text, habit):
    assert habit in habits_of([text] * 12)
    assert habits_of([text]) == ()


def test_a_habit_decides_between_two_words():
    careful, plain = ["إلى على حتى"] * 12, ["الي علي حتي"] * 12
    assert said([*plain, "علي كل حال"])[-1].startswith("ʕ a l aː |")
    assert said([*careful, "قال علي بن حسن"])[-1].startswith("q aː l a | ʕ a l i j j")


MENDED = {
    "لايمكن": "glued",
    "المدرسةالكبيرة": "glued",
    "كتييير": "stretched",
    "و قال": "detached",
    "ايضاُ": "mark-set-aside",
    "الاسلام": "plain-spelling",
    "إمم": "hesitation",
    "ال-": "fragment",
    "الـmeeting": "latin",
}


@pytest.mark.parametrize(("text", "name"), MENDED.items())
def test_a_mending_is_explained(text, name, run):
    assert f"{name}: " in run("explain", text).out


def test_a_build_keeps_the_tokens_and_counts_the_mendings(write, tmp_path):
    lines = [*MENDED, "مُعلّم أيضاً"]
    lexgen.build(write("in.txt", "\n".join(lines)), tmp_path / "out", reader="text")
    kept = [line.split(" ", 1)[1] for line in lines_of(tmp_path / "out/kaldi/text")]
    assert kept == lines
    counts = json.loads((tmp_path / "out/stats.json").read_text("utf-8"))["mendings"]
    assert {name: own["tokens"] for name, own in counts.items()} == Counter(MENDED.values())
    assert "stretched" in (tmp_path / "out/report.html").read_text("utf-8")
    rows = rows_of(tmp_path / "out/lexicon.tsv")
    assert {row["source"] for row in rows if row["word"] in ("مُعلّم", "لايمكن")} == {"guess"}
    assert lexgen.check(tmp_path / "out").ok


@pytest.mark.parametrize(
    "token", ["لا" * 99, "ورد" * 60, "اااوووييي" * 20, "ما" * 15, "بّ" * 60, "ab" * 90, "ة" * 40]
)
def test_a_token_that_nothing_makes_plausible_is_rejected(token):
    (word,) = lexgen.phonetize(token).words
    assert (word.phones, bool(word.reason)) == ((), True)


def test_a_pause_is_graded_by_its_punctuation():
    line = lexgen.phonetize("قَالَ «الْوَلَدُ» نَعَمْ، ثُمَّ نَامَ. وَقَامَ")
    assert str(line).startswith("q aː l a | l w a l a d u | n a ʕ a m |")
    assert [word.pause for word in line.words[:5]] == ["", "", "medium", "", "long"]


def test_a_noun_with_a_hamza_after_wasl_has_both_starts(write, tmp_path):
    lexgen.build(write("in.txt", "ائْتِلَافْ"), tmp_path / "out", alphabet="ipa")
    phones = {row["phones"] for row in rows_of(tmp_path / "out/lexicon.tsv")}
    assert {"ʔ i ʔ t i l aː f", "ʔ iː t i l aː f"} <= phones
