"""Tokens whose reading depends on their neighbours: numbers, abbreviations and bare formulae."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import chain, compress, count

from lexgen.packs.pack import Pack
from lexgen.rules.memory import look_up
from lexgen.text.abbreviations import Abbreviation, shipped
from lexgen.text.aloud import Speller
from lexgen.text.marks import marks_of
from lexgen.text.scripture import as_recited, is_scripture
from lexgen.text.tags import with_whole_tags
from lexgen.text.tokens import LINE_END, Kind, Token

END_CHUNK = "\n"

_LIGHT_MARKS = "\N{ARABIC SHADDA}\N{ARABIC LETTER SUPERSCRIPT ALEF}"


class Reader:
    """Turns lines into the tokens that a speaker says, with a LINE_END after each line."""

    def __init__(self, pack: Pack, abbreviations: Sequence[Abbreviation] = ()) -> None:
        """The user's `abbreviations` are tried before those that are shipped."""
        self._scripture = pack if is_scripture(pack) else None
        is_arabic = pack.language == "Arabic" and not self._scripture
        self._speller = Speller(pack, [*abbreviations, *(shipped() if is_arabic else ())])
        self._tokenizer = self._speller.tokenizer
        self._chunks: dict[str, tuple[Token, ...]] = {END_CHUNK: (LINE_END,)}
        self._marks = marks_of("".join([*pack.alphabet, *pack.formulae]))
        formulae = [unicodedata.normalize("NFC", line).split() for line in pack.formulae]
        self._formulae = {tuple(map(self._skeleton, words)): words for words in formulae}
        self._lengths = sorted({len(words) for words in formulae}, reverse=True)
        self._formula_words = {word for skeletons in self._formulae for word in skeletons}
        self._skeletons: dict[Token, str] = {}  # of the tokens that a formula could hold
        self.short: set[Token] = set()  # numbers, and what may start an abbreviation
        self._bare: set[Token] = set()
        self.unsettled: set[Token] = set()  # both of those
        self._vowelled: dict[tuple[Token, ...], list[Token]] = {}

    def chunks(self, line: str) -> list[str]:
        """The runs of characters between its spaces, and then END_CHUNK."""
        if self._scripture:
            line = as_recited(line, self._scripture)
        chunks = with_whole_tags(line).split()
        chunks.append(END_CHUNK)
        return chunks

    def cut(self, chunks: Sequence[str]) -> list[tuple[Token, ...]]:
        """The tokens of each chunk, whatever its neighbours. Some may be `unsettled`."""
        tokens = self._tokenizer.cut_all(chunks)
        self._classify(self._tokenizer.take_new())
        return tokens

    def written(self, lines: Iterable[str]) -> list[Token]:
        """The tokens of all their chunks."""
        chunks = list(chain.from_iterable(map(self.chunks, lines)))
        return list(chain.from_iterable(look_up(self._chunks, lambda: chunks, self._learn)))

    def settled(self, tokens: list[Token]) -> list[Token]:
        """What is said for whole lines of tokens, whose list it may change."""
        places = list(compress(count(), map(self.unsettled.__contains__, tokens)))
        self._vowel_formulae(tokens, places)
        tokens = self._speller.spell(tokens, [i for i in places if tokens[i] in self.short])
        self._classify(self._tokenizer.take_new())  # a later chunk may hold them too
        return tokens

    def _learn(self, chunks: list[str]) -> None:
        self._chunks.update(zip(chunks, self.cut(chunks), strict=True))

    def _classify(self, new: list[Token]) -> None:
        short = list(filter(self._speller.may_spell, new))
        self.short.update(short)
        self.unsettled.update(short)
        if not (new and self._formulae):
            return
        skeletons = self._skeleton("\n".join([token.word for token in new])).split("\n")
        for index in compress(count(), map(self._formula_words.__contains__, skeletons)):
            if (token := new[index]).kind is Kind.WORD:
                self._skeletons[token] = skeletons[index]
                if marks_of(token.word).issubset(_LIGHT_MARKS):
                    self._bare.add(token)
                    self.unsettled.add(token)

    def _skeleton(self, text: str) -> str:
        for mark in self._marks:
            text = text.replace(mark, "")
        return text.replace("\N{ARABIC LETTER ALEF MAKSURA}", "\N{ARABIC LETTER YEH}")

    def _vowel_formulae(self, tokens: list[Token], places: list[int]) -> None:
        end = 0
        for index in places:
            if index < end or tokens[index] not in self._bare:
                continue
            start, end = index, index + 1
            while start > 0 and tokens[start - 1] in self._skeletons:
                start -= 1
            while tokens[end] in self._skeletons:
                end += 1
            run = tuple(tokens[start:end])
            if run not in self._vowelled:
                self._vowelled[run] = self._with_formulae(run)
            tokens[start:end] = self._vowelled[run]

    def _with_formulae(self, run: tuple[Token, ...]) -> list[Token]:
        """The longest formula at each place gives its vowels to the bare words there."""
        skeletons = tuple(self._skeletons[token] for token in run)
        words: list[str] = []
        while (start := len(words)) < len(run):
            candidates = (self._formulae.get(skeletons[start : start + n]) for n in self._lengths)
            words += next(filter(None, candidates), [run[start].word])
        return [
            self._tokenizer.token(Kind.WORD, token.text, word, "", token.continued)
            if token in self._bare
            else token
            for token, word in zip(run, words, strict=True)
        ]
