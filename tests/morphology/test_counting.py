"""What the guesser's recipe adds to the word lists."""

from lexgen.arabic.morphology.load import default_analyzer
from recipes.guesser.lemmas import counted_headwords
from recipes.guesser.names import counted_names
from recipes.guesser.texts import Source


def kinds(rows):
    return {word: kind for word, kind, _ in rows}


def test_a_name_is_known_by_its_title_and_declined_as_the_text_has_it():
    lines = ["سَعْدُ بْنُ زُنَيْمٍ", "عَنْ أَبِي زُغْبَةَ", "جَاءَ ابْنُ عَمِّهِ", "قَرَأْتُ كِتَابًا"] * 3
    found = kinds(counted_names([Source(True, 1, lines)]))
    assert found == {"زُنَيْم": "nunated-name", "زُغْبَة": "name"}


def test_the_forms_of_a_rare_word_count_for_its_headword():
    lines = ["يَسْتَبْرِدُونَ", "وَاسْتَبْرَدَتْ", "بِالْمِقْلَاعِ", "مِقْلَاعَهُ", "يَتَدَحْرَجُ"]
    found = kinds(counted_headwords([Source(False, 2, lines)], default_analyzer()))
    assert found == {"اِسْتَبْرَدَ": "verb", "مِقْلَاع": "noun"}  # the last is met only once


def test_a_verb_that_keeps_its_middle_radical_gives_no_regular_one():
    lines = ["اِسْتَحْوَذَتْ", "يَسْتَحْوِذُ"]
    assert not list(counted_headwords([Source(False, 2, lines)], default_analyzer()))
