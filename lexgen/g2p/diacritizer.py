"""Adding marks to a line, and changing nothing else in it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise

import regex

from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.script import cells, loose
from lexgen.arabic.morphology.spelling import before_wasl
from lexgen.arabic.written_words import repaired
from lexgen.g2p.syllables import line_spans
from lexgen.g2p.transcriber import Transcriber
from lexgen.text.letters import ARABIC, SHADDA, bare
from lexgen.text.script import script_of
from lexgen.text.spans import Splitter
from lexgen.text.tokens import Kind, Token

_REACH = 12  # words of a line, among which the next token is looked for
_UNWRITTEN = ("mark-set-aside", "hesitation", "detached")  # marks would hide what was mended
_LATIN = regex.compile(r"\p{Latin}")
_BEFORE_NUMBER = regex.compile(r"[وفبلك]+(?=ـ*\d)")
_LETTER_AND_MARKS = regex.compile(
    r"(?V1)[\p{L}--[\N{ARABIC TATWEEL}\ufe70-\ufe7f]]\p{M}*"
    r"|\N{ARABIC TATWEEL}\p{M}*?[\u0654\u0655]\p{M}*"
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Diacritized:
    """A line with its marks added. `unread` holds the words that had no plausible reading."""

    text: str
    unread: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.text


class Diacritizer:
    """It writes down the readings that `phonetize` would say."""

    def __init__(self, transcriber: Transcriber) -> None:
        self._transcriber, self._phonetizer = transcriber, transcriber.phonetizer
        self._splitter = Splitter(script_of(self._phonetizer.pack))
        self._spelt: dict[str, str] = {}  # the words that the rules read, with every mark
        if transcriber.guessing:
            transcriber.guessing.completes = True

    def read(self, lines: Iterable[str], size: int) -> Iterator[Diacritized]:
        rest = iter(lines)
        while batch := list(islice(rest, max(1, size))):
            tokens = self._transcriber.settled_lines(batch)
            self._spell(tokens)
            for line, span in zip(batch, line_spans(tokens), strict=True):
                yield self._line(line, tokens[span])

    def _spell(self, tokens: list[Token]) -> None:
        words = {token.word for token in tokens if token.kind is Kind.WORD and not token.typed}
        self._phonetizer.learn(new := list(words.difference(self._spelt)))
        read = [self._phonetizer.words[word] for word in new]
        spelt = self._phonetizer.headwords([word.spelling for word in read], "vowelled")
        for word, own, text in zip(new, read, spelt, strict=False):
            self._spelt[word] = "" if own.reason else text

    def _line(self, line: str, tokens: list[Token]) -> Diacritized:
        spans = [span for span in self._splitter.spans(line) if span.kind in ("word", "number")]
        readings = self._readings(tokens)
        pieces, unread, done, place = [], [], 0, 0
        for (text, reading), (_, following) in pairwise([*readings, ("", "")]):
            # Marks that are not said, and the words of abbreviations, have no token.
            near = (
                n for n in range(place, min(len(spans), place + _REACH)) if spans[n].text == text
            )
            if (found := next(near, None)) is None:
                continue
            start, place = spans[found].start, found + 1
            if reading and (proclitic := _BEFORE_NUMBER.match(text)):
                text, size = proclitic[0], len(proclitic[0])
                reading, following = "".join(map("".join, cells(reading)[:size])), ""
            if reading and loose(reading.replace(" ", "")) == loose(repaired(text)):
                if following and text[-1].isalpha():
                    reading = before_wasl(reading, following)
                pieces += [line[done:start], _with_marks(text, reading.replace(" ", ""))]
                done = start + len(text)
            elif reading and "ىء" in text:
                pieces += [line[done:start], _with_marks(text, reading)]
                done = start + len(text)
            elif reading is None and ARABIC.search(text) and not _LATIN.search(text):
                unread.append(text)
        return Diacritized(text="".join(pieces) + line[done:], unread=tuple(unread))

    def _readings(self, tokens: list[Token]) -> list[tuple[str, str | None]]:
        """Each token's text and reading: None if it has none, and empty if it stays as it is."""
        found: list[tuple[str, str | None]] = []
        for token in tokens:
            if token.glued:
                found[-1] = token.text, f"{found[-1][1]} {token.word}"
            elif token.kind is Kind.WORD and not token.continued:
                mending = self._transcriber.mending(token)
                written = self._transcriber.language.written
                reading = written(token.word) if token.typed else self._spelt[token.word] or None
                found.append(
                    (token.text, "" if mending and mending.name in _UNWRITTEN else reading)
                )
            elif not token.continued:
                found.append((token.text, None if token.kind is Kind.REJECTED else ""))
        return found


@lru_cache(1 << 18)
def _with_marks(text: str, reading: str) -> str:
    """The word as it stands, with each mark of the reading that it lacks."""
    if "ىء" in text and len(bare(reading)) < len(bare(repaired(text))):
        reading = "ىء".join(reading.rsplit("ئ", 1))
    missing = [
        _lacking(given, marks)
        for (_, given), (_, marks) in zip(cells(tidy(repaired(text))), cells(reading), strict=False)
    ]
    sizes = [len(bare(repaired(letter))) for letter in _LETTER_AND_MARKS.findall(text)]
    if sum(sizes) != len(missing):
        return text
    marks, letters = iter(missing), iter(sizes)

    def add(letter: regex.Match[str]) -> str:
        # A lam-alif ligature has room for one letter's marks only.
        own = [next(marks) for _ in range(next(letters))]
        return letter[0] + (own[-1] or own[0] if 0 < len(own) < 3 else "")

    return _LETTER_AND_MARKS.sub(add, text)


def _lacking(given: str, marks: str) -> str:
    if given.strip(SHADDA):
        return SHADDA if SHADDA in marks and SHADDA not in given else ""
    return marks.replace(SHADDA, "") if given else marks
