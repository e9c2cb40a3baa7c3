"""From lines of text to what is said for each token."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from lexgen.g2p.phonetizer import Phonetizer, Word
from lexgen.reasons import Reason
from lexgen.rules.batch import look_up
from lexgen.rules.running import GAP, PAUSE
from lexgen.text import tokens as text
from lexgen.text.language import NO_GRAMMAR, Abbreviation, Language, Mending
from lexgen.text.normalizer import Normalizer
from lexgen.text.sample import sample_of
from lexgen.text.tags import SPOKEN_NOISE
from lexgen.text.tokens import Kind, Token

if TYPE_CHECKING:
    from lexgen.g2p.dictionary import UserDictionary
    from lexgen.g2p.guessing import Guessing
    from lexgen.text.conventions import Convention


class Passage(NamedTuple):
    """Some lines as three lists of one length."""

    tokens: list[Token]
    forms: list[str]  # each word on its own, or the break that stands there
    said: list[str]  # each word beside its neighbours


def break_for(token: Token) -> str:
    """Speech that was not made out joins its neighbours; any other tag stops them."""
    return PAUSE if token.kind is Kind.FILLER and token.word != SPOKEN_NOISE else GAP


class Transcriber:
    def __init__(
        self,
        phonetizer: Phonetizer,
        pause: bool = True,
        *,
        language: Language = NO_GRAMMAR,
        abbreviations: Sequence[Abbreviation] = (),
        marks: Sequence[Convention] = (),
        guessing: Guessing | None = None,
        dictionary: UserDictionary | None = None,
    ) -> None:
        """`pause` says whether the speaker pauses at the end of a line."""
        self.phonetizer = phonetizer
        self.language = language
        self.pause = pause
        self.guessing = guessing
        self.dictionary = dictionary
        self.normalizer = Normalizer(
            phonetizer.pack, language, abbreviations, marks, bool(guessing and guessing.says_latin)
        )
        self._guessed: dict[Token, Word] = {}
        self._wholes: dict[tuple[Token, ...], Token] = {}
        self._forms = {text.PAUSE: PAUSE, text.LINE_END: PAUSE if pause else GAP}

    def transcribe(self, lines: Iterable[str]) -> Passage:
        tokens = self.settled_lines(lines)
        forms = self.forms(tokens)
        return Passage(tokens, forms, self.phonetizer.join(forms))

    def settled_lines(self, lines: Iterable[str]) -> list[Token]:
        self.adopt_habits(lines := list(lines))
        return self.settled(self.normalizer.written(lines))

    def adopt_habits(self, lines: Sequence[str]) -> None:
        """The first lines that it is given show the typists' habits."""
        if self.guessing and self.guessing.habits is None:
            self.guessing.adopt(self.language.habits(sample_of(lines)))

    def settled(self, tokens: list[Token]) -> list[Token]:
        """What is said for whole lines of tokens: words for numbers, and guesses for bare words."""
        tokens = self.normalizer.verbalized(tokens)
        if self.guessing:
            self._learn(list(set(tokens).difference(self._forms)))
            guessed = self.guessing.vowelled(tokens)
            return tokens if guessed is tokens else self.normalizer.agreed(guessed)
        return tokens

    def forms(self, tokens: list[Token]) -> list[str]:
        """Each token's codes before its neighbours have had an effect, or its break."""
        return look_up(self._forms, lambda: tokens, self._learn)

    def word(self, token: Token) -> Word:
        """The word of a token that has been transcribed and not rejected."""
        word = self.phonetizer.words[token.word]
        if token.typed and self.guessing:
            if token not in self._guessed:
                is_own = self.guessing.is_corrected(token.typed)
                self._guessed[token] = word._replace(source="dictionary" if is_own else "guess")
            return self._guessed[token]
        return word

    def rejection(self, token: Token, said: str) -> Reason | None:
        """Why the rules give a token no pronunciation, or nothing if they give one."""
        if token.reason:
            return token.reason
        return self.phonetizer.words[token.word].reason or self.phonetizer.fault(said)

    def _learn(self, tokens: list[Token]) -> None:
        a_word = Kind.WORD  # a member of an enum is slow to look up
        self.phonetizer.learn([token.word for token in tokens if token.kind is a_word])
        words, forms = self.phonetizer.words, self._forms
        asks_all = self.guessing and (self.guessing.completes or self.guessing.doubts_marks)
        for token in tokens:
            if token.kind is not a_word:
                forms[token] = break_for(token)
                if self.guessing:
                    self.guessing.learn_rejected(token)
                continue
            word = words[token.word]
            forms[token] = word.form
            if self.guessing and (word.reason or word.source != "rule" or asks_all):
                self.guessing.learn(token, word)

    def whole(self, parts: tuple[Token, ...]) -> Token:
        """One token for the words of a number, a ligature or a glued token."""
        if parts not in self._wholes:
            reason = next(filter(None, (p.reason or self.word(p).reason for p in parts)), None)
            text, word, typed = parts[0].text, parts[0].word, parts[0].typed * parts[-1].glued
            self._wholes[parts] = Token(Kind.PHRASE, text, word, reason, typed=typed)
        return self._wholes[parts]

    def mending(self, token: Token) -> Mending | None:
        if not self.guessing:
            return None
        is_glued = token.glued or token.kind is Kind.PHRASE
        return self.guessing.mending(token, token.word + " " * is_glued)

    def listed(self, token: Token) -> str:
        """The word of the user's dictionary that stands for a token, or nothing."""
        return self.dictionary.headword(token) if self.dictionary else ""
