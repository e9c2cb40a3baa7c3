"""The quick ways to count, against the plain ones."""

import pytest
from support import ROOT, SAMPLE, rows_of

from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.g2p.options import G2POptions
from lexgen.stats.corpus import CorpusStats


@pytest.fixture
def text(write):
    phrases = [row["text"] for row in rows_of(ROOT / "tests/data/phonemes.tsv")]
    odd = "فِي [noise] الْبَيْتِ كتب سَيِّدُ 25 أَيَّامٍ ﷺ، لِ بْ الْجَوّْ\n،"
    return write("text.txt", "\n".join([*phrases, SAMPLE.read_text("utf-8"), odd]))


def stats_of(path, whole_tokens=False, **options):
    corpus = open_corpus(path, ReaderSettings())
    return CorpusStats(corpus, G2POptions(guess="none", **options), set(), whole_tokens)


@pytest.mark.parametrize("options", [{}, {"stress": True, "pause": False}])
def test_syllables_are_counted_as_word_by_word(text, options):
    with stats_of(text, **options) as stats:
        for table in "syllables", "units":
            counts = stats.tables.counts(table)
            assert len(counts) > 100
            assert counts == stats.tables.finder(table).counts()


@pytest.mark.parametrize("whole_tokens", [False, True])
def test_another_level_is_counted_as_if_the_text_were_read_again(text, whole_tokens):
    with (
        stats_of(text, whole_tokens) as shallow,
        stats_of(text, whole_tokens, level="allophone") as deep,
    ):
        for table in "phonemes", "allophones", "units":
            assert shallow.tables.counts(table) == deep.tables.counts(table) != {}
