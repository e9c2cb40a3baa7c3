"""The array forms of plain operations, against the plain ones."""

import numpy as np
from hypothesis import example, given
from hypothesis import strategies as st

from lexgen.export.columns import decimals
from lexgen.export.files import decimal
from lexgen.lexicon import arrays
from lexgen.lexicon.counting.chunks import Chunks

NUMBERS = st.integers(0, 5) | st.integers(0, 2**31 - 1)
BATCHES = st.lists(st.lists(st.tuples(NUMBERS, NUMBERS), max_size=30), max_size=5)


@given(BATCHES)
def test_a_pair_is_learnt_once_and_found_ever_after(batches):
    learnt = []

    def learn(firsts, seconds):
        learnt.extend(zip(firsts.tolist(), seconds.tolist(), strict=True))
        return np.arange(len(learnt) - len(firsts), len(learnt))

    table = arrays.PairTable()
    for pairs in batches:
        firsts, seconds = np.array(pairs, np.int64).reshape(-1, 2).T
        assert [learnt[number] for number in table.look_up(firsts, seconds, learn)] == pairs
    assert len(learnt) == len(set(learnt))


def test_pairs_that_share_a_slot_stay_apart():
    numbers = np.arange(600_000)  # more than there are slots
    table = arrays.PairTable()
    for _ in range(2):
        assert (table.look_up(numbers * 3, numbers, np.subtract) == numbers * 2).all()


@given(st.lists(st.text("abc", max_size=3), min_size=1), st.data())
def test_rows_are_joined_in_the_order_asked(words, data):
    letters, rows = arrays.Numbering(), arrays.Rows()
    rows.extend(words[:2], letters)
    rows.extend(words[2:], letters)
    asked = data.draw(st.lists(st.integers(0, len(words) - 1)))
    joined = letters.named(rows.joined(np.array(asked, np.int64)))
    assert "".join(joined) == "".join(words[index] for index in asked)


@given(st.text("ab\u0627\U0010ffff"), st.dictionaries(*[st.sampled_from("ac\u0627\U0010fffe")] * 2))
def test_translated(text, table):
    assert arrays.translated(text, table) == text.translate(str.maketrans(table))


PIECES = ["a", "b", "\0", "قال", "\udcff", "\u00a0", "x" * 19, "x" * 20, " ", " ", "\t", "\n", "\r"]
LINES = st.lists(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), max_size=6)


@given(st.lists(LINES, max_size=3))
@example([["x" * 39, "x" * 40, "x" * 41, "a", "a\0"]] * 2)
def test_chunks_are_numbered_as_if_they_were_split_one_by_one(batches):
    chunks = Chunks()
    for lines in batches:
        wanted = [c for line in lines for c in (*line.encode(errors="surrogatepass").split(), None)]
        numbers = chunks.numbers(lines).tolist()
        assert [chunks.numbering.met[n] if n else None for n in numbers] == wanted


def test_chunks_that_share_a_slot_stay_apart():
    words, chunks = list(map(str, range(60_000))), Chunks()
    for _ in range(2):
        assert chunks.numbers([" ".join(words)]).tolist() == [*range(1, len(words) + 1), 0]


@given(st.lists(st.floats(0, 1) | st.integers(0, 2_000_000).map(lambda n: n / 2e6)))
def test_probabilities_are_written_in_arrays_as_they_are_alone(values):
    assert decimals(np.array(values)).tolist() == [decimal(value).encode() for value in values]


def test_a_probability_has_a_digit_on_each_side_of_its_point():
    written = decimals(np.array([1, 0.9999999, 0.5, 0.10203, 0])).tolist()
    assert written == [b"1.0", b"1.0", b"0.5", b"0.10203", b"0.000001"]
