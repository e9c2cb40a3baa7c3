"""The lines that `phonetize` prints for a long text, with no Python step for each token."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from lexgen.g2p.load import G2P
from lexgen.g2p.pronouncer import Pronouncer
from lexgen.g2p.transcription import Pronunciation
from lexgen.lexicon.arrays import Integers, Numbering, PairTable, picked
from lexgen.lexicon.counting.corpus_encoder import BREAKS, CorpusEncoder
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.skeletons import skeletons
from lexgen.phonology.syllables import WordEdge


class LongText:
    """It writes what `str` gives for each of the pronouncer's transcriptions."""

    def __init__(self, pronouncer: Pronouncer, syllables: bool) -> None:
        self._pronouncer, self._g2p = pronouncer, pronouncer.g2p
        self._encoder = CorpusEncoder(self._g2p.transcriber, whole_tokens=False)
        self._dots = _Dots(self._g2p) if syllables else None
        self._texts = [""] * len(BREAKS)  # of each token as it was said

    @classmethod
    def of(cls, pronouncer: Pronouncer, syllables: bool) -> "LongText | None":
        """None if it is asked for syllables that may depend on a stress that is not shown."""
        if syllables and not pronouncer.g2p.pack.syllabifier().is_simple:
            return None
        return cls(pronouncer, syllables)

    def written(self, lines: Sequence[str]) -> Iterator[tuple[str, Sequence[Pronunciation]]]:
        """Each line, with the words first met there that the rules have not read as they stand."""
        self._g2p.transcriber.adopt_habits(lines)
        numbers = next(self._encoder.encode([lines])).astype(np.int64)
        unusual = self._learn()
        is_word, is_end = numbers > END, numbers == END
        owners, words = np.cumsum(is_end)[is_word], numbers[is_word]

        noted: dict[int, list[Pronunciation]] = {}
        places = np.flatnonzero(np.isin(words, list(unusual)))
        places = np.sort(places[np.unique(words[places], return_index=True)[1]])
        for line, number in zip(owners[places].tolist(), words[places].tolist(), strict=True):
            noted.setdefault(line, []).append(unusual[number])

        texts = self._dots.texts(numbers, self._texts) if self._dots else picked(self._texts, words)
        start = 0
        for line, end in enumerate(np.cumsum(is_word)[is_end].tolist()):
            text = " | ".join(texts[start:end])
            if self._dots and self._dots.any_in(words[start:end]):
                text = text.removesuffix(" .")
            elif self._dots:
                text = " | ".join(picked(self._texts, words[start:end]))
            yield text, noted.get(line, ())
            start = end

    def _learn(self) -> dict[int, Pronunciation]:
        """Gives the new tokens that are not plainly read by the rules."""
        pronouncer, names, texts = self._pronouncer, self._g2p.notation.names, self._texts
        new = self._encoder.spoken_tokens[len(texts) :]
        unusual = {}
        for token, word, said, reason, listed in new:
            is_plain = said and not (token.typed or listed) and word.source != "guess"
            if is_plain and pronouncer.has_words:
                texts.append(" ".join(names(said)))
            else:
                unusual[len(texts)] = own = pronouncer.pronounce(token, said, reason)
                texts.append(str(own))
        if self._dots:
            self._dots.learn([spoken.said for spoken in new])
        return unusual


class _Dots:
    """Puts a dot after each syllable. Words of one shape have theirs in the same places."""

    def __init__(self, g2p: G2P) -> None:
        self._pack, self._notation = g2p.pack, g2p.notation
        self._cut = g2p.pack.syllabifier()
        self._shapes = Numbering([""])
        self._edges: Numbering[WordEdge] = Numbering()
        self._shape_of = np.zeros(len(BREAKS), np.int64)  # of each token
        self._starts = self._ends = self._edges.numbers([WordEdge()])  # of each shape
        self._numbers = PairTable()
        self._plain: Sequence[str] = ()
        self._dotted: list[str] = []
        self._template = cache(self._new_template)

    def learn(self, said: list[str]) -> None:
        """The codes of the next tokens."""
        if said and not self._notation.single_geminates:  # a skeleton shows no geminates
            said = skeletons(said, self._pack)
        self._shape_of = np.append(self._shape_of, self._shapes.numbers(said))
        words = [shape.split(" ") for shape in self._shapes.met[len(self._starts) :]]
        starts = self._edges.numbers(self._start(own[0]) for own in words)
        ends = self._edges.numbers(self._cut.end(own[-1]) for own in words)
        self._starts, self._ends = np.append(self._starts, starts), np.append(self._ends, ends)

    def any_in(self, numbers: Integers) -> bool:
        return bool(self._shape_of[numbers].any())

    def texts(self, numbers: Integers, plain: Sequence[str]) -> list[str]:
        """For each token but the breaks. `plain` has the text of each number without dots."""
        self._plain, shapes, is_word = plain, self._shape_of[numbers], numbers > END
        edges = np.roll(self._ends[shapes], 1) << 16 | np.roll(self._starts[shapes], -1)
        return picked(
            self._dotted, self._numbers.look_up(numbers[is_word], edges[is_word], self._add)
        )

    def _add(self, numbers: Integers, edges: Integers) -> Integers:
        templates = map(self._template, self._shape_of[numbers].tolist(), edges.tolist())
        self._dotted += [
            template % tuple(text.split(" ")) if template else f"{text} ."
            for template, text in zip(templates, picked(self._plain, numbers), strict=True)
        ]
        return np.arange(len(self._dotted) - len(numbers), len(self._dotted))

    def _new_template(self, shape: int, edges: int) -> str:
        """With %s for each phone."""
        words = self._shapes.met[shape].split(" ")
        befores = [self._edges.met[edges >> 16], *map(self._cut.end, words[:-1])]
        afters = [*map(self._start, words[1:]), self._edges.met[edges & 0xFFFF]]
        return " ".join(filter(None, map(self._of_word, befores, words, afters)))

    def _of_word(self, before: WordEdge, word: str, after: WordEdge) -> str:
        if not word:
            return ""
        names, own = self._notation.aligned(word), self._cut.in_context((before, word, after))
        # What the word lends ends the last syllable of the word before.
        ends = [len(self._cut.word(word)[0].onset) - len(own[0].onset) if own else len(names)]
        for syllable in own:
            ends.append(ends[-1] + len(syllable.onset + syllable.nucleus + syllable.coda))
        lasts = {sum(map(bool, names[:end])) for end in ends if 0 < end <= len(names)}
        phones = range(1, sum(map(bool, names)) + 1)
        return " ".join(["%s ." if phone in lasts else "%s" for phone in phones])

    def _start(self, word: str) -> WordEdge:
        """Half of a geminate has no name, so lending it moves no dot."""
        edge = self._cut.start(word)
        is_named = edge.gives and any(self._notation.aligned(word)[: len(edge.gives)])
        return edge if is_named else WordEdge(edge.takes)
