"""Text to phones."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, repeat
from typing import Unpack

from lexgen.api.options import G2P, SpeechOptions, load_g2p
from lexgen.api.transcription import Pronunciation, Syllable, Transcription
from lexgen.errors import LexgenError
from lexgen.text.tokens import LINE_END, PAUSE, Kind, Token

__all__ = ["Pronunciation", "Syllable", "Transcription", "phonetize", "phonetize_lines"]


def phonetize(
    text: str, *, syllables: bool = False, **options: Unpack[SpeechOptions]
) -> Transcription:
    """Pronounce a text. Its line ends are pauses."""
    lines = list(phonetize_lines(text.splitlines(), details=True, syllables=syllables, **options))
    return Transcription(
        text=text,
        words=tuple(word for line in lines for word in line.words),
        syllables=tuple(syllable for line in lines for syllable in line.syllables),
    )


def phonetize_lines(
    lines: Iterable[str],
    *,
    details: bool = False,
    syllables: bool = False,
    batch: int = 5000,
    **options: Unpack[SpeechOptions],
) -> Iterator[Transcription]:
    """Pronounce any number of lines, `batch` at a time. `details` adds rules and features."""
    if syllables and "dictionary" in options:
        raise LexgenError("a dictionary's entries have no syllables; leave out one of the options")
    g2p = load_g2p(options, trace=details, whole_pack=syllables)
    return _transcriptions(g2p, iter(lines), details, syllables, max(1, batch))


def _transcriptions(
    g2p: G2P, lines: Iterator[str], details: bool, with_syllables: bool, size: int
) -> Iterator[Transcription]:
    reader = None
    if with_syllables:
        from lexgen.api.syllabifying import SyllableReader

        reader = SyllableReader(g2p)
    known: dict[tuple[Token, str], Pronunciation] = {}
    while batch := [line.rstrip("\r\n") for line in islice(lines, size)]:
        tokens, forms, said = passage = g2p.transcriber.transcribe(batch)
        syllables = reader.read(passage) if reader else repeat(())
        steps = g2p.transcriber.phonetizer.steps(forms) if details else []
        texts = iter(batch)
        words: list[Pronunciation] = []
        for index, key in enumerate(zip(tokens, said, strict=True)):
            token = key[0]
            if token is LINE_END:
                yield Transcription(text=next(texts), words=tuple(words), syllables=next(syllables))
                words = []
            elif token is not PAUSE:
                word = known.get(key) or known.setdefault(key, _pronounce(g2p, *key, details))
                if details and steps[index]:
                    word = replace(word, rules=(*word.rules, *(s.rule.name for s in steps[index])))
                words.append(word)


def _pronounce(g2p: G2P, token: Token, said: str, details: bool) -> Pronunciation:
    if token.kind is Kind.FILLER:
        return Pronunciation(text=token.text, phones=(token.word,), source="filler")
    reason = g2p.transcriber.rejection(token, said)
    if (dictionary := g2p.transcriber.dictionary) and (listed := dictionary.headword(token)):
        entry = dictionary.nearest(listed, () if reason else g2p.notation.names(said))
        return Pronunciation(text=token.text, phones=entry.phones, source="dictionary")
    if reason:
        return Pronunciation(text=token.text, reason=reason)
    word = g2p.transcriber.word(token)
    return Pronunciation(
        text=token.text,
        phones=g2p.notation.names(said),
        source=word.source,
        rules=tuple(step.rule.name for step in word.steps),
        features=tuple(p.features for p in g2p.notation.phones(said)) if details else (),
    )
