"""A short list of prompts that covers the units of a large text."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from lexgen.choices import COVERABLE
from lexgen.corpus.utterance import Utterance
from lexgen.errors import LexgenError
from lexgen.lexicon.counting.spool import END
from lexgen.stats import covering
from lexgen.stats.corpus import CorpusStats
from lexgen.stats.stream import Stream
from lexgen.stats.syllables import UNSAID


@dataclass(frozen=True, slots=True, kw_only=True)
class Prompt:
    id: str
    text: str
    file: str
    line: int
    words: int  # as said: a number may be several
    covered: int  # the units that this prompt and those before it hold often enough


@dataclass(frozen=True, slots=True, kw_only=True)
class Shortfall:
    """A unit that the prompts hold too few times."""

    table: str
    name: str
    selected: int  # times in the prompts
    occurs: int  # times in the whole text
    reason: str  # absent, rare, length or budget


@dataclass(frozen=True, kw_only=True)
class Selection:
    prompts: tuple[Prompt, ...]  # the most useful first
    units: int  # distinct, in the whole text
    candidates: int  # distinct sentences within the limits on length
    uncovered: tuple[Shortfall, ...]
    notes: tuple[str, ...]  # what was decided for the user, or left out


@dataclass(frozen=True)
class Limits:
    times: int
    max_sentences: int | None
    max_words: int | None
    min_length: int
    max_length: int | None

    def __post_init__(self) -> None:
        for name, number in vars(self).items():
            if number is not None and number < 1:
                raise LexgenError(f"{name} cannot be {number}; give a whole number above 0")
        if self.max_length is not None and self.max_length < self.min_length:
            cause = (
                f"no sentence has at least {self.min_length} words and at most {self.max_length}"
            )
            raise LexgenError(f"{cause}; lower min_length or raise max_length")


def selection_of(stats: CorpusStats, cover: Iterable[str], limits: Limits) -> Selection:
    times, tables = limits.times, stats.checked("cover", cover, COVERABLE)
    finders = [stats.tables.finder(table) for table in tables]
    matrix = covering.Matrix(finders)
    stream = finders[0].stream
    matrix.keep(np.array([name != UNSAID for _, name in matrix.names], bool)[matrix.units])
    occurs = matrix.totals()
    if not occurs.any():
        raise LexgenError(f"the text has no {tables[0]}; give text whose words can be read")
    lengths = np.concatenate(
        [np.bincount(b.utterances()[b.tokens > END], minlength=len(b.ids)) for b in stream]
    )
    fits = (lengths >= limits.min_length) & (lengths <= (limits.max_length or lengths.max()))
    is_first = _firsts(_sentences(stats, stream))
    matrix.keep(is_first[matrix.sentences])
    distinct = matrix.totals()
    matrix.keep(fits[matrix.sentences])
    budget = covering.Budget(limits.max_sentences, limits.max_words)
    chosen = dict.fromkeys(covering.cover(matrix, lengths, times, budget))
    texts = {n: u for n, u in enumerate(_sentences(stats, stream)) if n in chosen}

    have = np.zeros_like(occurs)
    prompts = []
    for sentence in chosen:
        units, counts = matrix.row(sentence)
        have[units] += counts
        id, text, file, line = texts[sentence][:4]
        words, covered = int(lengths[sentence]), int((have >= times).sum())
        prompts.append(Prompt(id=id, text=text, file=file, line=line, words=words, covered=covered))

    reasons = np.select([distinct < times, matrix.totals() < times], [0, 1], 2)
    uncovered = [
        Shortfall(
            table=tables[matrix.names[unit][0]],
            name=matrix.names[unit][1],
            selected=int(have[unit]),
            occurs=int(occurs[unit]),
            reason=("rare", "length", "budget")[reasons[unit]],
        )
        for unit in np.flatnonzero((have < times) & (occurs > 0))
    ]
    uncovered.sort(key=lambda unit: (-unit.occurs, unit.table, unit.name))
    for table, finder in zip(tables, finders, strict=True):
        uncovered += [
            Shortfall(table=table, name=name, selected=0, occurs=0, reason="absent")
            for name in dict.fromkeys(stats.tables.inventory(table))
            if name not in finder.names
        ]
    return Selection(
        prompts=tuple(prompts),
        units=int((occurs > 0).sum()),
        candidates=int((fits & is_first).sum()),
        uncovered=tuple(uncovered),
        notes=stats.corpus.notes,
    )


def _sentences(stats: CorpusStats, stream: Stream) -> Iterator[Utterance]:
    """The utterances that have words, which are those of the stream."""
    utterances = stats.utterances()
    for batch in stream:
        for id in batch.ids:
            yield next(utterance for utterance in utterances if utterance.id == id)


def _firsts(sentences: Iterable[Utterance]) -> np.typing.NDArray[np.bool_]:
    """Whether each is the first with its text: no one should record the same prompt twice."""
    texts = (" ".join(each.text.split()).encode(errors="surrogatepass") for each in sentences)
    digests = np.fromiter((hashlib.blake2s(text).digest()[:12] for text in texts), "S12")
    is_first = np.zeros(len(digests), bool)
    is_first[np.unique(digests, return_index=True)[1]] = True
    return is_first
