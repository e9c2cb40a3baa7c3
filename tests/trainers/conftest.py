import pytest
from support import lines_of


@pytest.fixture(scope="session")
def real_lines(data):
    """News and classical prose, with their numbers, punctuation and slips."""
    return lines_of(data / "news-catt.txt")[:40] + lines_of(data / "tashkeela/cleaned.txt")[:20]
