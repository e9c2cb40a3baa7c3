"""`select`."""

import json
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import lines_of

import lexgen
from lexgen.api.select import select
from lexgen.api.stats import measure
from lexgen.stats.covering import Budget, Matrix, cover

TEXT = "لَا\n...\nمَا لَا\nمَا\nفِي\nلَا\n"


def ids(selection):
    return [int(prompt.id[-1]) for prompt in selection.prompts]


def lacking(selection):
    return {unit.name: unit.reason for unit in selection.uncovered if unit.reason != "absent"}


@pytest.mark.parametrize(
    ("options", "chosen", "uncovered"),
    [
        ({}, [3, 5], {}),
        ({"max_length": 1}, [1, 5, 4], {}),
        ({"min_length": 2}, [3], {"F": "length", "IY": "length"}),
        ({"max_sentences": 1}, [3], {"F": "budget", "IY": "budget"}),
        ({"max_words": 2}, [1, 5], {"M": "budget"}),
        # The last line repeats the first, and is not read out twice.
        ({"times": 3}, [3, 1, 5, 4], dict.fromkeys(["L", "M", "F", "IY"], "rare")),
    ],
)
def test_limits(write, options, chosen, uncovered):
    selection = select(write("a.txt", TEXT), cover=["phonemes"], alphabet="arpabet", **options)
    assert (ids(selection), lacking(selection)) == (chosen, uncovered)


@pytest.mark.parametrize("tables", [["diphones"], ["units", "syllables"]])
def test_the_prompts_hold_all_that_real_text_does(data, write, tables):
    source = write("news.txt", "\n".join(lines_of(data / "news-catt.txt")[:50]))
    selection = select(source, cover=tables)
    prompts = write("prompts.txt", "\n".join(prompt.text for prompt in selection.prompts))
    whole, part = (measure(path, tables=tables).tables for path in (source, prompts))
    found = [{(t, name) for t in tables for name in each[t].counts} for each in (whole, part)]
    assert found[0] - {("units", "<unk>")} <= found[1]
    assert selection.prompts[-1].covered == selection.units
    absent = {(unit.table, unit.name) for unit in selection.uncovered}
    assert absent == {(table, name) for table in tables for name in whole[table].missing}


@given(st.lists(st.lists(st.integers(0, 9), min_size=1), min_size=1), st.integers(1, 3))
def test_a_cover_is_whole_and_has_nothing_to_spare(sentences, times):
    matrix = Matrix([])
    matrix.names = [(0, str(unit)) for unit in range(10)]
    cells = [(n, *cell) for n, units in enumerate(sentences) for cell in Counter(units).items()]
    matrix.sentences, matrix.units, matrix.counts = np.array(cells, np.int32).T
    chosen = cover(matrix, np.array([len(units) for units in sentences]), times, Budget())

    def held(numbers):
        counts = Counter(unit for number in numbers for unit in sentences[number])
        return {unit: min(count, times) for unit, count in counts.items()}

    assert len(set(chosen)) == len(chosen)
    assert held(chosen) == held(range(len(sentences)))
    assert all(held(set(chosen) - {number}) != held(chosen) for number in chosen)


def test_the_command(run):
    command = "select", "-", "--cover", "phonemes"
    outcome = run(*command, stdin=TEXT.encode())
    assert outcome.out == "مَا لَا\nفِي\n"
    curve = [line.split()[:4] for line in outcome.err.splitlines()[2:4]]
    assert curve == [["1", "2", "3", "60.0%"], ["2", "3", "5", "100.0%"]]
    assert "they are not in the text (phonemes, 31)" in outcome.err
    tsv = run(*command, "--format", "tsv", stdin=TEXT.encode()).out
    assert tsv.splitlines()[2].split("\t")[1:] == ["1", "5", "فِي"]
    record = json.loads(run(*command, "--format", "json", stdin=TEXT.encode()).out)
    assert [prompt["line"] for prompt in record["prompts"]] == [3, 5]


def test_bad_requests(run, write):
    source = write("a.txt", TEXT)
    assert run("select", source, "--times", "0").status == 2
    assert run("select", source, "--cover", "classes").status == 2
    none = run("select", source, "--min-length", "9")
    assert (none.status, none.out) == (1, "")
    assert "no sentence is within the limits" in none.err
    with pytest.raises(lexgen.LexgenError, match="at least 3 words and at most 2"):
        select(source, min_length=3, max_length=2)
