"""Each quick way through the morphology gives what the plain one does."""

import random
import re
import sqlite3
from contextlib import closing
from itertools import product

import pytest
from support import lines_of

from lexgen.arabic.guessers import learning
from lexgen.arabic.guessers.candidates import table_of
from lexgen.arabic.guessers.readings import Readings, readings_for
from lexgen.arabic.morphology import arramooz, cuts
from lexgen.arabic.morphology.analyzer import Analyzer
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.misspellings import Slips
from lexgen.arabic.morphology.patterns import shape_of, typical
from lexgen.arabic.morphology.script import RADICALS, is_arabic, skeleton
from lexgen.text.letters import DAMMA, FATHA, FATHATAN, KASRA, SHADDA, SUKUN, bare

CELLS = [
    letter + marks
    for letter in "بلاويىةأ"
    for marks in ("", "", FATHA, KASRA, DAMMA, SUKUN, FATHA + SHADDA, SHADDA, FATHATAN)
]


@pytest.fixture(scope="module")
def words(data):
    text = " ".join(lines_of(data / "news-catt.txt")[:40])
    return sorted(set(filter(is_arabic, text.split())))


def test_a_typical_root_has_the_shapes_of_those_that_it_stands_for():
    firsts = {pattern.first for pattern in default_analyzer().patterns.all}
    for root, first in product(map("".join, product(RADICALS, repeat=3)), firsts):
        assert shape_of(typical(root), first) == shape_of(root, first), root


def test_a_plainly_vowelled_word_passes_the_whole_test(monkeypatch, words):
    dice = random.Random(0)
    made = ["".join(dice.choices(CELLS, k=dice.randint(2, 6))) for _ in range(40_000)]
    plain = list(filter(learning._PLAINLY_VOWELLED.fullmatch, [*made, *words]))
    monkeypatch.setattr(learning, "_PLAINLY_VOWELLED", re.compile("-"))
    assert len(plain) > 1000
    assert [word for word in plain if not learning.is_vowelled(word)] == []


def test_the_quick_tests_of_marks_lose_no_reading(monkeypatch, words):
    readings = readings_for(default_analyzer())
    quickly = list(map(readings.candidates, words))
    monkeypatch.setattr(Typed, "allows", lambda *_: True)
    monkeypatch.setattr(Typed, "allows_ending", lambda *_: True)
    assert quickly == list(map(readings.candidates, words))


def test_the_filter_of_stems_loses_no_reading(monkeypatch, words):
    some, found = list(map(bare, words)), []
    for searches in 0, 1:  # never, and at once
        monkeypatch.setattr(cuts, "_BEFORE_FILTER", searches)
        readings = Readings(Analyzer(default_analyzer().tables))
        found.append(list(map(readings.candidates, some)))
    assert found[0] == found[1]
    assert readings._analyzer._cuts._filter.kinds.count(0) > 1_000_000


def test_a_table_holds_each_words_own_candidates(words):
    readings, some = readings_for(default_analyzer()), ["x", *map(bare, words[::4]), "ههههه"]
    table = table_of([readings.groups(word, Slips()) for word in some])
    assert table.heaviest_first().lists() == list(map(readings.candidates, some))


def test_rows_are_found_in_every_block():
    table = arramooz.Table("arabicdictionary", "verbs", "root")
    with closing(sqlite3.connect(arramooz._path("arabicdictionary"), uri=True)) as base:
        rows = base.execute("select vocalized, ifnull(root, '') from verbs").fetchall()
    assert sorted(tuple(row) for key in table.last_rows for row in table.rows(key)) == sorted(rows)
    assert set(table.last_rows) == {skeleton(word).strip() for word, _ in rows}
