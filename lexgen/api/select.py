"""A large text in, a short list of prompts out."""

from collections.abc import Callable, Iterable
from typing import Unpack

from lexgen.api.keywords import CorpusOptions, corpus_options
from lexgen.choices import extensions
from lexgen.corpus.corpus import open_corpus
from lexgen.files.paths import StrPath
from lexgen.stats.corpus import CorpusStats
from lexgen.stats.selection import Limits, Selection, selection_of


def select(
    sources: StrPath | Iterable[StrPath],
    *,
    cover: Iterable[str] = ("diphones",),
    times: int = 1,
    max_sentences: int | None = None,
    max_words: int | None = None,
    min_length: int = 1,
    max_length: int | None = None,
    extend: Iterable[str] = (),
    progress: Callable[[int], object] | None = None,
    **options: Unpack[CorpusOptions],
) -> Selection:
    """Few sentences that hold each unit of the tables `cover` so many `times`.

    `max_sentences` and `max_words` limit the whole list; the lengths limit each sentence, in words.
    """
    limits = Limits(times, max_sentences, max_words, min_length, max_length)
    reading, asked = corpus_options(options)
    with CorpusStats(open_corpus(sources, reading, progress), asked, extensions(extend)) as stats:
        return selection_of(stats, cover, limits)
