from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from lexgen.export import sorting

LINES = st.text("ab ع", max_size=3).map(lambda text: f"{text}\n".encode())


@given(st.lists(st.lists(LINES, max_size=4), max_size=6), st.integers(0, 30))
def test_lines_are_sorted_whatever_fits_in_memory(blocks, room):
    with patch.object(sorting, "BYTES_IN_MEMORY", room):
        lines = sorting.SortedLines(blocks)
    expected = sorted(line for block in blocks for line in block)
    for _ in range(2):
        assert [line for block in lines for line in block] == expected
