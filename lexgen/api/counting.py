"""A corpus, read and counted: the first half of `build`, and all that `stats` needs."""

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any, NamedTuple

from lexgen.api.options import G2P, SpeechOptions, load_g2p
from lexgen.api.sources import ReaderOptions, open_corpus, other_options
from lexgen.corpus.ids import IdFault
from lexgen.corpus.sources import Corpus
from lexgen.corpus.verses import is_uthmani
from lexgen.files.paths import StrPath
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import Spool
from lexgen.lexicon.counting.workers import Pool

_GLANCE = 200  # utterances that show what kind of text a corpus is
_LETTERS = "".join(map(chr, range(0x621, 0x64B)))
_VOWELS = "\u064b\u064c\u064d\u064e\u064f\u0650\u0652"


class CorpusOptions(SpeechOptions, ReaderOptions, total=False):
    pass


class Opened(NamedTuple):
    corpus: Corpus
    g2p: G2P
    options: SpeechOptions  # those that make this speech again
    notes: list[str]  # what was chosen for the user

    @property
    def is_bare(self) -> bool:
        """Whether the corpus starts as unvowelled text whose vowels will be guessed."""
        if not self.g2p.transcriber.guessing:
            return False
        text = " ".join(utterance.text[:2000] for utterance in self.corpus.peek(_GLANCE))
        return sum(map(text.count, _VOWELS)) < sum(map(text.count, _LETTERS)) / 25


def open_g2p(
    sources: StrPath | Iterable[StrPath],
    options: CorpusOptions,
    *,
    progress: Callable[[int], object] | None = None,
    id_fault: IdFault | None = None,
    whole_pack: bool = False,
    alphabet: str = "ipa",
) -> Opened:
    """Open the sources, and prepare the pack that the options or else the text calls for."""
    join = options.get("pack_options", {}).get("verses") == "join"
    corpus = open_corpus(sources, options, progress=progress, id_fault=id_fault, join_verses=join)
    own: Any = other_options(options)
    notes = []
    if "pack" not in own:
        texts = [utterance.text[:2000] for utterance in corpus.peek(_GLANCE)]
        if corpus.has_verses or is_uthmani(texts):
            own["pack"] = "hafs"
            notes.append("the text is the Qur'an's, so the pack is hafs; --pack chooses another")
    g2p = load_g2p(own, whole_pack=whole_pack, alphabet=alphabet)
    return Opened(corpus, g2p, own | {"alphabet": g2p.notation.alphabet}, notes)


@contextmanager
def counted(
    opened: Opened,
    *,
    whole_tokens: bool = False,
    scratch: Path | None = None,
    jobs: int = 1,
    cluster: str | None = None,
) -> Iterator[CorpusCounts]:
    """The tally of the whole corpus, whose spool lasts as long as the block."""
    with tempfile.TemporaryFile(dir=scratch) as file:
        counts = CorpusCounts(opened.g2p.transcriber, Spool(file), whole_tokens)
        with _workers(opened, whole_tokens, jobs, cluster) as workers:
            counts.count(opened.corpus, workers)
        yield counts


def _workers(
    opened: Opened, whole_tokens: bool, jobs: int, address: str | None
) -> AbstractContextManager[Pool | None]:
    if jobs == 1 and address is None:
        return nullcontext()
    from lexgen.api import workers

    job = workers.Job(opened.options, whole_tokens, opened.g2p.fingerprint, os.urandom(16))
    return workers.processes(job, jobs) if address is None else workers.cluster(job, address)
