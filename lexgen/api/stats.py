"""A corpus in, its counts out."""

from collections.abc import Callable, Iterable
from typing import Unpack

from lexgen.api.keywords import CorpusOptions, corpus_options
from lexgen.choices import extensions
from lexgen.corpus.corpus import open_corpus
from lexgen.files.paths import StrPath
from lexgen.lexicon.options import LexiconOptions
from lexgen.stats.corpus import CorpusStats
from lexgen.stats.frequencies import Statistics, statistics_of


def measure(
    sources: StrPath | Iterable[StrPath],
    *,
    tables: Iterable[str] | None = None,
    extend: Iterable[str] = (),
    headwords: str | None = None,
    variants: str = "usual",
    progress: Callable[[int], object] | None = None,
    **options: Unpack[CorpusOptions],
) -> Statistics:
    """Count what is said in the sources: these `tables`, or all that the pack allows.

    The other arguments are those of `build`, and give the same totals. So unless an alphabet
    is named, a diphthong is one phone.
    """
    shape = LexiconOptions.checked(headwords, "arabic", variants, None)
    reading, asked = corpus_options(options)
    corpus = open_corpus(sources, reading, progress)
    with CorpusStats(corpus, asked, extensions(extend), shape.whole_tokens) as stats:
        return statistics_of(stats, tables, shape)
