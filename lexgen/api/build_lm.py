"""`--lm` and `--lm-text`: the order of the language model, and the text that is only for it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from lexgen.api.build_options import BuildOptions
from lexgen.corpus.corpus import Corpus, open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import LexgenError
from lexgen.export.language_model import Wanted
from lexgen.files.paths import StrPath, each_path
from lexgen.g2p.choice import keep_latin_for
from lexgen.lexicon.counting.count import count
from lexgen.lexicon.maker import Maker

MOST_ORDER = 5  # PocketSphinx's limit


class ModelOptions:
    def __init__(
        self, order: int | None, text: StrPath | Iterable[StrPath], asked: BuildOptions
    ) -> None:
        if order is not None and not 1 <= order <= MOST_ORDER:
            raise LexgenError(f"lm cannot be {order}; give an order from 1 to {MOST_ORDER}")
        self._order, self._counting = order, asked.counting
        # The flags that tell of the transcripts' format would misread another text.
        reading = ReaderSettings(new_ids=True, sentences=asked.reading.sentences)
        self._text = open_corpus(names, reading) if (names := each_path(text)) else None
        self.settings = {"lm": order} if order else {}

    @contextmanager
    def wanted(
        self, corpus: Corpus, maker: Maker, scratch: Path, named: Callable[[str], str]
    ) -> Iterator[Wanted]:
        """The `corpus` gains the inputs and the notes of the text, once that has been read."""
        if not (text := self._text):
            yield Wanted(self._order, None)
            return
        keep_latin_for(maker.g2p, text)
        utterances = text.utterances(maker.g2p.language)
        with count(utterances, maker.g2p, self._counting, scratch) as counts:
            more = maker.lexicon(counts)
            corpus.inputs += [source for source in text.inputs if source not in corpus.inputs]
            for note in text.notes:
                corpus.note(note)
            rejected = [replace(own, file=named(own.file)) for own in more.rejected]
            yield Wanted(self._order, replace(more, rejected=rejected))
