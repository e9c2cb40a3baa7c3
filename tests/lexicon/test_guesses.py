import re
import subprocess
import sys

from support import SAMPLE, assert_promises, lines_of, rows_of, said

import lexgen
from lexgen.g2p.guessing import Guessing
from lexgen.text.language import Diacritization

MARKS = re.compile("[\u064b-\u0652]")


def test_a_bare_word_is_guessed_by_default_and_marked():
    words = lexgen.phonetize("فِي المدرسة ح").words
    assert [str(word) for word in words] == ["f i", "l m a d r a s a t i", "<unk>"]
    assert [word.source for word in words[:2]] == ["rule", "guess"]
    assert said(["فِي المدرسة"], guess="none") == ["f iː | <unk>"]


def test_an_implausible_word_is_rejected_with_that_reason():
    assert "no plausible reading" in lexgen.phonetize("ءءءءةةةء").words[0].reason


def test_a_bare_headword_has_its_readings_and_endings(write, tmp_path):
    summary = lexgen.build(write("in.txt", "كتب الولد في الدفتر"), tmp_path / "out", alphabet="ipa")
    assert lines_of(tmp_path / "out/kaldi/text") == ["in-000001 كتب الولد في الدفتر"]
    rows = [row for row in rows_of(tmp_path / "out/lexicon.tsv") if row["word"] == "كتب"]
    assert {"k a t a b a", "k a t a b", "k u t u b", "k u t u b i"} <= {r["phones"] for r in rows}
    assert {row["source"] for row in rows} == {"guess"}
    assert len({row["probability"] for row in rows}) > 3
    assert summary.guessed == 3


def test_a_correction_wins_and_is_no_guess(write, tmp_path):
    corrections = write("mine.txt", "جوجل جُوجِلْ\n")
    lexgen.build(write("in.txt", "جوجل"), tmp_path / "out", alphabet="ipa", corrections=corrections)
    rows = rows_of(tmp_path / "out/lexicon.tsv")
    assert [(row["phones"], row["source"]) for row in rows] == [("dʒ uː dʒ i l", "dictionary")]


def test_a_correction_wins_over_a_particle_of_the_pack(write):
    assert said(["لم قَالَ"], corrections=write("mine.txt", "لم لِمَ\n")) == ["l i m a | q aː l"]


def test_both_promises_and_the_pausal_forms_on_bare_news(data, write, tmp_path):
    vowelled = lines_of(data / "news-catt.txt")[1::6]
    bare = [MARKS.sub("", line) for line in vowelled]
    source = write("in.txt", "\n".join(bare))
    lexgen.build(source, tmp_path / "all")
    assert_promises(tmp_path / "all", bare)
    assert lexgen.check(tmp_path / "all").faults == ()

    lexgen.build(source, tmp_path / "cut", headwords="original", max_variants=8, alphabet="ipa")
    entries = {(row["word"], row["phones"]) for row in rows_of(tmp_path / "cut/lexicon.tsv")}
    tokens = " ".join(vowelled).split()
    meant = zip(tokens, said(tokens, guess="none"), strict=True)
    held = [(MARKS.sub("", token), form) in entries for token, form in meant if form != "<unk>"]
    assert sum(held) / len(held) >= 0.954


def test_vowelled_text_never_loads_the_morphology(tmp_path):
    code = "import sys, lexgen; lexgen.build(*sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", code, SAMPLE, tmp_path / "out"]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "lexgen.lexicon" in modules and "lexgen.arabic.morphology" not in modules


def test_readings_that_are_said_alike_add_up(write, tmp_path, monkeypatch):
    readings = [("مَسْؤُولْ", 0.5), ("مُسْؤُولْ", 0.3), ("مَسْئُولْ", 0.1)]
    monkeypatch.setattr(Guessing, "readings", lambda *_: [Diacritization(*r) for r in readings])
    lexgen.build([], tmp_path / "out", vocabulary=write("words.txt", "مسؤول"), alphabet="ipa")
    found = {row["phones"]: row["probability"] for row in rows_of(tmp_path / "out/lexicon.tsv")}
    assert (found["m a s ʔ uː l"], found["m u s ʔ uː l"]) == ("1.0", "0.5")
