"""From lines to the tokens that a speaker says, with a LINE_END after each line."""

from collections.abc import Iterable, Sequence
from itertools import chain, compress, count

from lexgen.loader.pack import Pack
from lexgen.rules.batch import look_up
from lexgen.text.conventions import Convention, Conventions
from lexgen.text.formulae import Formulae
from lexgen.text.language import Abbreviation, Language
from lexgen.text.tags import with_whole_tags
from lexgen.text.tokens import LINE_END, Token
from lexgen.text.verbalizer import Verbalizer

END_CHUNK = "\n"


class Normalizer:
    def __init__(
        self,
        pack: Pack,
        language: Language,
        abbreviations: Sequence[Abbreviation],
        marks: Sequence[Convention] = (),
        says_latin: bool = False,
    ) -> None:
        """The user's `abbreviations` and `marks` are tried before lexgen's own."""
        self._spoken_part = language.spoken_part
        self._rewritten = Conventions(marks, says_latin).rewritten
        rows = [*abbreviations, *language.abbreviations()]
        self._verbalizer = Verbalizer(pack, language, rows)
        self._tokenizer = self._verbalizer.tokenizer
        self._chunks: dict[str, tuple[Token, ...]] = {END_CHUNK: (LINE_END,)}
        self.formulae = Formulae(pack, self._tokenizer)
        self.short: set[Token] = set()  # numbers, and what may start an abbreviation

    def written(self, lines: Iterable[str]) -> list[Token]:
        """Their tokens, with the formulae vowelled. Some may be `short`."""
        chunks = list(chain.from_iterable(map(self.chunks, lines)))
        tokens = list(chain.from_iterable(look_up(self._chunks, lambda: chunks, self._learn)))
        self.formulae.vowel(tokens)
        return tokens

    def agreed(self, tokens: list[Token]) -> list[Token]:
        return self._verbalizer.agreed(tokens)

    def verbalized(self, tokens: list[Token]) -> list[Token]:
        """Whole lines of tokens, with words for their numbers and abbreviations."""
        places = list(compress(count(), map(self.short.__contains__, tokens)))
        return self._verbalizer.verbalize(tokens, places)

    def spoken(self, line: str) -> str:
        """What is to be cut at its spaces."""
        return with_whole_tags(self._rewritten(self._spoken_part(line)))

    def chunks(self, line: str) -> list[str]:
        """The runs of characters between its spaces, and then END_CHUNK."""
        chunks = self.spoken(line).split()
        chunks.append(END_CHUNK)
        return chunks

    def cut(self, chunks: Sequence[str]) -> list[tuple[Token, ...]]:
        """The tokens of each chunk, whatever its neighbours."""
        tokens = self._tokenizer.cut_all(chunks)
        self.classify()
        return tokens

    def classify(self) -> None:
        """Bring `short` and `formulae` up to date with the tokens that have been made."""
        new = self._tokenizer.take_new()
        self.short.update(self._verbalizer.may_verbalize(new))
        self.formulae.learn(new)

    def _learn(self, chunks: list[str]) -> None:
        self._chunks.update(zip(chunks, self.cut(chunks), strict=True))
