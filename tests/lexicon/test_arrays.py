"""The array forms of plain operations, against the plain ones."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from lexgen.lexicon import arrays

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
