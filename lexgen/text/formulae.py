"""Set phrases that stand bare in vowelled books, and are read as the pack vowels them."""

import unicodedata
from collections.abc import Sequence
from itertools import compress, count

from lexgen.loader.pack import Pack
from lexgen.text.marks import marks_of
from lexgen.text.tokenizer import Tokenizer
from lexgen.text.tokens import Kind, Token

_LIGHT_MARKS = "\N{ARABIC SHADDA}\N{ARABIC LETTER SUPERSCRIPT ALEF}"


class Formulae:
    def __init__(self, pack: Pack, tokenizer: Tokenizer) -> None:
        self._tokenizer = tokenizer
        self._marks = marks_of("".join([*pack.alphabet, *pack.formulae]))
        formulae = [unicodedata.normalize("NFC", line).split() for line in pack.formulae]
        self._formulae = {tuple(map(self._skeleton, words)): words for words in formulae}
        self._lengths = sorted({len(words) for words in formulae}, reverse=True)
        self._words = {word for skeletons in self._formulae for word in skeletons}
        self.parts: dict[Token, str] = {}  # the tokens that a formula could hold, without marks
        self.bare: set[Token] = set()  # of those
        self._vowelled: dict[tuple[Token, ...], list[Token]] = {}

    def learn(self, new: list[Token]) -> None:
        if not (new and self._formulae):
            return
        skeletons = self._skeleton("\n".join([token.word for token in new])).split("\n")
        for index in compress(count(), map(self._words.__contains__, skeletons)):
            if (token := new[index]).kind is Kind.WORD:
                self.parts[token] = skeletons[index]
                if marks_of(token.word).issubset(_LIGHT_MARKS):
                    self.bare.add(token)

    def vowel(self, tokens: list[Token]) -> None:
        """Change whole lines of tokens in place."""
        end = 0
        for index in list(compress(count(), map(self.bare.__contains__, tokens))):
            if index < end:
                continue
            start, end = index, index + 1
            while start > 0 and tokens[start - 1] in self.parts:
                start -= 1
            while tokens[end] in self.parts:
                end += 1
            run = tuple(tokens[start:end])
            if run not in self._vowelled:
                self._vowelled[run] = self.vowelled(run)
            tokens[start:end] = self._vowelled[run]

    def vowelled(self, run: Sequence[Token]) -> list[Token]:
        """In a run of `parts`, the longest formula at each place vowels the bare words there."""
        skeletons = tuple(self.parts[token] for token in run)
        words: list[str] = []
        while (start := len(words)) < len(run):
            candidates = (self._formulae.get(skeletons[start : start + n]) for n in self._lengths)
            words += next(filter(None, candidates), [run[start].word])
        return [
            self._tokenizer.token(Kind.WORD, token.text, word, None, token.continued)
            if token in self.bare
            else token
            for token, word in zip(run, words, strict=True)
        ]

    def _skeleton(self, text: str) -> str:
        for mark in self._marks:
            text = text.replace(mark, "")
        return text.replace("\N{ARABIC LETTER ALEF MAKSURA}", "\N{ARABIC LETTER YEH}")
