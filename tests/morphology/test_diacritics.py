"""Expected vowels are model-labelled, but for the news text's."""

import json
import sys
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lexgen
from lexgen import diacritize, diacritize_lines
from lexgen.arabic.guessers.homophones import Homophones
from lexgen.arabic.guessers.load import load_guesser
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.loader.folders import default_lineage
from lexgen.text.language import GuesserOptions
from lexgen.text.letters import LETTERS, MARKS, bare


def guesser():
    return load_guesser(default_lineage(), GuesserOptions())


def nfc(text):
    return unicodedata.normalize("NFC", text)


def only_adds_marks(before, after):
    rest = iter(after)
    return bare(before) == bare(after) and all(character in rest for character in before)


@pytest.mark.parametrize(
    "line",
    [
        "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ",
        "قَالَ الرَّئِيسُ إِنَّ الْحُكُومَةَ لَنْ تَتَرَاجَعَ",
        "أَعْلَنَتِ الشَّرِكَةُ أَنَّ الْمَشْرُوعَ لَمْ يَبْدَأْ",
        "يَجِبُ أَنْ نَتَعَلَّمَ مِنَ التَّارِيخِ",
        "بِسْمِ اللَّهِ الرَّحْمَنِ الرَّحِيمِ",
        "مَعَ عَبْدِاللَّهِ فِي بَيْتِهِ",
        "قَالَ لِي",
    ],
)
def test_neighbours_choose_the_reading(line):
    assert diacritize(bare(line)) == nfc(line)


def test_a_slip_is_understood_and_left_as_typed():
    assert diacritize("الى المدرسه فى") == "اِلَى الْمَدْرَسَهِ فِى"
    assert guesser().guess([["الى", "المدرسه", "فى"]]) == [["إِلَى", "الْمَدْرَسَةِ", "فِي"]]


@pytest.mark.parametrize(
    ("typed", "stem", "said"),
    [
        ("الشىء", "الشَّىْء", "ʔ a ʃ ʃ a j ʔ"),
        ("يجىء", "يَجِىء", "j a dʒ iː ʔ"),
        ("يداى", "يَدَاى", "j a d aː j"),
        ("القارىء", "الْقَارِىء", "ʔ a l q aː r i ʔ"),
        ("ينشىء", "يُنْشِىء", "j u n ʃ i ʔ"),
    ],
)
def test_a_ya_without_dots_is_read_wherever_it_stands(typed, stem, said):
    assert diacritize(typed).startswith(nfc(stem))
    assert str(lexgen.phonetize(typed)) == said


def test_the_writers_marks_stay_and_narrow_the_choice():
    assert diacritize("كُتِب") == "كُتِبَ"
    assert diacritize("كتاباً") == "كِتَاباً"


def test_everything_else_stays():
    text = "  كتـــاب، 12 (book)\t\u200fﺍﻟﻜﺘﺎﺏ ﷺ\r\n\nکتاب."
    found = diacritize(text)
    assert only_adds_marks(text, found)
    assert found.count("\N{ARABIC KASRA}") >= 3


@settings(max_examples=100)
@given(st.text(LETTERS + "الوي" * 4 + MARKS + "   ،.1aـﻻ\u200d\u0654\ufe70ﷲ", max_size=25))
def test_only_marks_are_added(text):
    assert only_adds_marks(text, diacritize(text))


def test_a_long_line_comes_back_whole():
    line = "ذهب الولد إلى المدرسة " * 5000
    found = diacritize(line)
    assert bare(found) == line
    assert found.count("إِلَى") == 5000


def test_a_foreign_name_is_read():
    assert diacritize("في كالامازو") == "فِي كَالَامَازُو"


@pytest.mark.parametrize("word", ["ببببببب", "ضصثقفغ", "لا" * 400, "د"], ids=range(4))
def test_a_word_with_no_plausible_reading(word, run):
    assert guesser().readings(word) == []
    status, out, err = run("diacritize", "--strict", word)
    assert (status, out) == (1, word + "\n")
    assert "no plausible reading" in err


def test_readings_hold_each_case_and_sum_to_one():
    found = guesser().readings("الكتاب")
    assert {"الْكِتَابُ", "الْكِتَابَ", "الْكِتَابِ"} <= {reading.text for reading in found}
    assert sum(reading.probability for reading in found) == pytest.approx(1)


def test_the_commoner_spelling_costs_less():
    homophones = Homophones(default_analyzer())
    costs = [homophones.spelling_cost(text, 0, True) for text in ("عَلَى", "عَلَا", "عَلَاءءء")]
    assert costs[0] < costs[1] < costs[2]
    assert homophones.is_known("شَيْءٍ")
    assert not homophones.is_known("شَيْئٍ")


def test_learning_from_ones_own_text(write):
    own = write("own.txt", "هَذَا عَلَمٌ كَبِيرٌ\n" * 3 + "طَلَبُ الْعِلْمِ\nرَفْعُ الْعَلَمِ\nقَابَلْتُ زُمْبُرُك\n")
    assert diacritize("هذا علم كبير", learn_from=own).split()[1] == "عَلَمٌ"
    found = diacritize("طلب العلم، رفع العلم، زمبرك", learn_from=[own]).split()
    assert [found[1][:7], found[3][:7], found[4]] == ["الْعِلْ", "الْعَلَ", "زُمْبُرُك"]


def test_a_correction_wins_and_holds_behind_proclitics(write):
    own = write("own.tsv", "# lexgen corrections 1\nبيكرز\tبِيكَرْزْ\n\nعَلَم  # a flag\n")
    assert diacritize("بيكرز وبيكرز", corrections=own) == "بِيكَرْزْ وَبِيكَرْزْ"
    assert diacritize("في علم، بالعلم", corrections=own) == "فِي عَلَمٍ، بِالْعَلَمِ"
    assert diacritize("في عِلم", corrections=own) == "فِي عِلْمٍ"


def test_a_comment_that_starts_like_the_header_is_no_version(write):
    own = write("own.tsv", "# lexgen corrections for the news\nبِيكَرْزْ\n")
    assert diacritize("بيكرز", corrections=own) == "بِيكَرْزْ"


@pytest.mark.parametrize(
    ("option", "content", "message"),
    [
        ("--corrections", "\nكتب\tذَهَبَ\n", "own.txt:2: .* other letters"),
        ("--corrections", "كتب\n", "own.txt:1: .* too few vowel marks"),
        ("--corrections", "mot\tlecture\n", "own.txt:1: .* not an Arabic word"),
        ("--corrections", "# lexgen corrections 2\n", "own.txt:1: .* version 1"),
        ("--learn-from", "ذهب الولد\n", "own.txt: it holds no vowelled words"),
    ],
)
def test_bad_files_are_refused(option, content, message, write):
    with pytest.raises(lexgen.LexgenError, match=message):
        diacritize("كتب", **{option[2:].replace("-", "_"): write("own.txt", content)})


def test_the_neural_model_keeps_letters_and_marks():
    pytest.importorskip("text2tashkeel")
    line = "ذهب الولد الى المدرسة، كُتِب الدرس 3 x " + "في البيت " * 70
    found = diacritize(line, guess="neural")
    assert only_adds_marks(line, found)
    assert found.startswith("ذَهَبَ الْوَلَدُ اِلَى الْمَدْرَسَةِ، كُتِبَ")
    assert found.count("الْبَيْت") == 70


def test_a_missing_model_is_named(monkeypatch, run):
    monkeypatch.setitem(sys.modules, "text2tashkeel", None)
    status, _, err = run("diacritize", "--guess", "neural", "كتب")
    assert status == 1
    assert "pip install 'text2tashkeel" in err


def test_the_commands_write_a_line_for_each_line(run):
    text = "كتب الدرس\n\nword\n".encode()
    assert len(run("diacritize", stdin=text).out.splitlines()) == 3
    assert run("analyze", stdin=text).out.splitlines()[1:] == ["", "<unk>"]
    first, empty, latin = map(
        json.loads, run("analyze", "--format", "json", stdin=text).out.splitlines()
    )
    assert [word["analyses"][0]["root"] for word in first["words"]] == ["كتب", "درس"]
    assert empty == {"text": "", "words": []}
    assert latin["words"] == [{"text": "word", "analyses": [], "reason": "not an Arabic word"}]


def test_generate_on_the_command_line(run):
    status, out, _ = run("generate", "كتب", "--pattern", "مفعول", "--features", "case=nom")
    assert (status, out.split("\t")[0]) == (0, "مَكْتُوبٌ")
    assert run("generate", "كتب", "--pattern", "مفعول", "--features", "Person=1").status == 1
    assert run("generate", "كتب", "--features", "Person").status == 2


def test_the_pausal_forms_of_news(data):
    lines = (data / "news-catt.txt").read_text("utf-8").splitlines()[-50:]
    guessed = " ".join(line.text for line in diacritize_lines(map(bare, lines))).split()
    meant = " ".join(lines).split()
    said = zip(lexgen.phonetize_lines(meant), lexgen.phonetize_lines(guessed), strict=True)
    # A word that the reference leaves bare, or that would itself need a guess, counts as wrong.
    right = [a.words[0].source != "guess" and str(a) == str(b) != "<unk>" for a, b in said]
    assert sum(right) >= 0.915 * len(meant)


@pytest.mark.parametrize("tag", ["[ضحك]", "[غير واضح]", "< غير مفهوم >", "http://x.org/كتب"])
def test_what_is_not_read_as_words_gets_no_marks(tag, run):
    assert run("diacritize", "--strict", f"قال {tag}") == (0, f"قَالَ {tag}\n", "")
    assert [word.text for word in lexgen.analyze(f"قال {tag}")] == ["قال", tag]


def test_a_word_in_brackets_and_a_numbers_proclitic_get_marks():
    assert diacritize("[الكتاب] و20").startswith("[الْكِتَاب")
    assert diacritize("[الكتاب] و20").endswith("] وَ20")


@pytest.mark.parametrize(
    "line",
    [
        "قَالَ يَحْيَى بْنُ سَعِيدٍ",  # a name keeps alif maqsura after ya
        "حَدَّثَنَا جَعْفَرٌ عَنْ عَمْرٍو",  # Arab men's names have tanwin
        "قَالَ مُحَمَّدُ بْنُ سِيرِينَ",  # and others look like a dual
        "فَوَالَّذِي نَفْسِي بِيَدِهِ",  # the waw of an oath, after a conjunction
        "مَا بَالُ أَقْوَامٍ يَفْعَلُونَ هَذَا",  # no detached article
        "فِي لَيْلَةٍ وَاحِدَةٍ",
        "زَارَ أَبَوَيْهِ قَبْلَ سِنِينَ",
        "بِسِعْرِ 21 دُولَارًا",  # a number follows a construct
    ],
)
def test_words_that_the_dictionary_lacks_or_underrates(line):
    assert diacritize(bare(line)) == nfc(line)
