"""The syllables of running text."""

from collections.abc import Iterator
from functools import cache
from itertools import chain

from lexgen.g2p.load import G2P
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.g2p.transcriber import Passage
from lexgen.g2p.transcription import Syllable
from lexgen.phonology import syllables as phonology
from lexgen.phonology.phones import PRIMARY, SECONDARY, without_stress
from lexgen.text.tokens import LINE_END, Token

Names = tuple[str, ...]


def spoken(said: list[str], phonetizer: Phonetizer) -> list[str]:
    """The codes of each token, with nothing in the place of a pause or an unread word."""
    sound = {codes: "" if phonetizer.fault(codes) else codes for codes in set(said)}
    return list(map(sound.__getitem__, said))


def line_spans(tokens: list[Token]) -> Iterator[slice]:
    start = 0
    while start < len(tokens):
        end = tokens.index(LINE_END, start)
        yield slice(start, end)
        start = end + 1


class SyllableReader:
    """Gives syllables with all that is known of them, whatever the phones are asked to show."""

    def __init__(self, g2p: G2P) -> None:
        self._shown = self._own = g2p.phonetizer
        pack = self._shown.pack
        level, deepest = g2p.level, list(pack.levels)[-1]
        if pack.has_stress and not g2p.options.stress:
            self._own = Phonetizer(pack, level, stress=True)
        # Heaviness spreads at the allophone level, so that level is asked even for phonemes.
        self._deep = Phonetizer(pack, deepest) if level != deepest else None
        self._syllabifier = pack.syllabifier()
        self._is_heavy = cache(self._syllabifier.is_pharyngealized)
        aligned, is_marked = g2p.notation.aligned, g2p.options.stress
        self._names = cache(lambda codes: aligned(codes if is_marked else without_stress(codes)))
        self._public = cache(self._syllable)
        self._word = cache(self._syllables)
        self._head, self._tail = cache(self._given_back), cache(self._given_on)

    def read(self, passage: Passage) -> Iterator[tuple[Syllable, ...]]:
        """The syllables of each line that the speech's transcriber has read."""
        tokens, forms, said = passage
        words = spoken(said if self._own is self._shown else self._own.join(forms), self._own)
        deep_words = spoken(self._deep.join(forms), self._deep) if self._deep else words
        contexts = self._syllabifier.contexts
        tails, heads = map(self._tail, ["", *words]), map(self._head, [*words[1:], ""])
        syllables = list(map(self._word, contexts(words), contexts(deep_words), tails, heads))
        return (tuple(chain.from_iterable(syllables[span])) for span in line_spans(tokens))

    def _given_back(self, word: str) -> Names:
        return self._names(word)[: len(self._syllabifier.start(word).gives)]

    def _given_on(self, word: str) -> Names:
        return self._names(word)[-1:] if self._syllabifier.end(word).gives else ()

    def _syllables(
        self, context: phonology.Context, deep: phonology.Context, tail: Names, head: Names
    ) -> tuple[Syllable, ...]:
        """`tail` and `head` name the phones that the neighbours may give to the word."""
        cut = self._syllabifier
        own, allophones = cut.in_context(context), cut.in_context(deep)
        if not own:
            return ()
        names = (*tail, *self._names(context[1]), *head)
        end = len(tail) + len(cut.word(context[1])[0].onset) - len(own[0].onset)
        # A word that the allophones give other syllables is judged by its own phones.
        heavy = map(self._is_heavy, allophones if len(allophones) == len(own) else own)
        syllables = []
        for syllable, is_heavy in zip(own, heavy, strict=True):
            start, end = end, end + len(syllable.onset + syllable.nucleus + syllable.coda)
            syllables.append(self._public(syllable, names[start:end], is_heavy))
        return tuple(syllables)

    def _syllable(self, inner: phonology.SyllableParts, names: Names, is_heavy: bool) -> Syllable:
        return Syllable(
            phones=tuple(filter(None, names)),
            type=inner.type,
            stressed=inner.stress == PRIMARY,
            secondary=inner.stress == SECONDARY,
            pharyngealized=is_heavy,
            foreign=not self._syllabifier.is_native(inner),
        )
