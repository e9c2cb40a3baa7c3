"""Lines of text as `Transcription`s."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import compress, count, islice, repeat
from operator import attrgetter

from lexgen.errors import LexgenError
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.g2p.pauses import with_pauses
from lexgen.g2p.transcriber import Transcriber
from lexgen.g2p.transcription import Pronunciation, Transcription
from lexgen.reasons import Reason, ReasonCode
from lexgen.text.sample import sample_of
from lexgen.text.tokens import LINE_END, PAUSE, Kind, Token

_FOREIGN = (ReasonCode.LATIN, ReasonCode.UNKNOWN_CHARACTER, ReasonCode.UNKNOWN_SIGN)


class Pronouncer:
    def __init__(self, options: G2POptions, details: bool = False, syllables: bool = False) -> None:
        """`details` adds rules and features."""
        if syllables and options.dictionary is not None:
            cause = "a dictionary's entries have no syllables"
            raise LexgenError(f"{cause}; leave out one of the options")
        self.g2p = load_g2p(options, trace=details, whole_pack=syllables)
        self.has_words = False  # whether any token so far has been in the pack's script
        self._details = details
        self.checks_text = True  # whether the next lines are to show that the pack suits them
        self._syllables = None
        if syllables:
            from lexgen.g2p.syllables import SyllableReader

            self._syllables = SyllableReader(self.g2p)
        self._known: dict[tuple[Token, str], Pronunciation] = {}

    def read(self, lines: Iterable[str], size: int = 5000) -> Iterator[Transcription]:
        """So many lines at a time."""
        for batch in batches(lines, size):
            yield from self._read(batch)

    def _read(self, lines: list[str]) -> Iterator[Transcription]:
        g2p, details, known = self.g2p, self._details, self._known
        if self.checks_text and any(map(str.strip, lines)):
            self.checks_text = False
            g2p.language.warn_of_misfit(lambda: sample_of(lines))
        tokens, forms, said = passage = g2p.transcriber.transcribe(lines)
        syllables = self._syllables.read(passage) if self._syllables else repeat(())
        steps = g2p.phonetizer.steps(forms) if details else []
        texts = iter(lines)
        words: list[Pronunciation] = []
        stops: list[int] = []  # how many words stand before each pause
        for index, key in enumerate(_with_glued_joined(tokens, said, g2p.transcriber)):
            token = key[0]
            if token is LINE_END:
                line = Transcription(
                    text=next(texts), words=tuple(words), syllables=next(syllables)
                )
                yield with_pauses(line, stops) if details else line
                words, stops = [], []
            elif token is PAUSE:
                stops.append(len(words))
            elif not token.glued:
                word = known.get(key) or known.setdefault(key, self.pronounce(*key))
                if details and steps[index]:
                    word = replace(word, rules=(*word.rules, *(s.rule.name for s in steps[index])))
                words.append(word)

    def pronounce(self, token: Token, said: str, reason: Reason | None = None) -> Pronunciation:
        """`reason` is why it is rejected, if that is known already."""
        g2p, details = self.g2p, self._details
        reason = reason or g2p.transcriber.rejection(token, said.replace(" ", ""))
        listed = g2p.transcriber.listed(token)
        is_foreign = reason.code in _FOREIGN if reason else token.typed.isascii() and token.typed
        if not self.has_words and (listed or not is_foreign):
            self.has_words = any(map(str.isalpha, token.text))
        mending = found.name if (found := g2p.transcriber.mending(token)) else ""
        if token.kind is Kind.FILLER:
            return Pronunciation(
                text=token.text, phones=(token.word,), source="filler", mending=mending
            )
        if (dictionary := g2p.transcriber.dictionary) and listed:
            entry = dictionary.nearest(listed, () if reason else g2p.notation.names(said))
            return Pronunciation(text=token.text, phones=entry.phones, source="dictionary")
        if reason:
            return Pronunciation(text=token.text, reason=reason.text)
        word = g2p.transcriber.word(token)
        return Pronunciation(
            text=token.text,
            phones=g2p.notation.names(said),
            source=word.source,
            rules=tuple(step.rule.name for step in word.steps),
            features=tuple(p.features for p in g2p.notation.phones(said.replace(" ", "")))
            if details
            else (),
            mending=mending,
        )


def batches(lines: Iterable[str], size: int) -> Iterator[list[str]]:
    """So many lines at a time, without their ends."""
    rest = iter(lines)
    while batch := [line.rstrip("\r\n") for line in islice(rest, max(1, size))]:
        yield batch


def _with_glued_joined(
    tokens: list[Token], said: list[str], transcriber: Transcriber
) -> list[tuple[Token, str]]:
    """The first word of a glued token stands for all. The others keep their places."""
    pairs = list(zip(tokens, said, strict=True))
    start = 0
    for index in compress(count(), map(attrgetter("glued"), tokens)):
        start = start if tokens[index - 1].glued else index - 1
        parts = slice(start, index + 1)
        pairs[start] = transcriber.whole(tuple(tokens[parts])), " ".join(said[parts])
    return pairs
