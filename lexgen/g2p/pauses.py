"""How long each pause of a line is, by its punctuation."""

import re
from collections.abc import Collection
from dataclasses import replace

from lexgen.g2p.transcription import Transcription

_ENDS_A_SENTENCE = re.compile("[.!?;؟؛…۔]")


def with_pauses(line: Transcription, stops: Collection[int]) -> Transcription:
    """`stops` say how many words stand before each. A sentence's end is long, any other medium."""
    words, done = list(line.words), 0
    for number, word in enumerate(words, 1):
        if (start := line.text.find(word.text, done)) >= 0 and not _is_repeat(line, number, stops):
            done = start + len(word.text)
        if number in stops:
            signs = re.compile(r"\W*").match(line.text, done)
            is_long = signs and _ENDS_A_SENTENCE.search(signs[0])
            words[number - 1] = replace(word, pause="long" if is_long else "medium")
    return replace(line, words=tuple(words))


def _is_repeat(line: Transcription, number: int, stops: Collection[int]) -> bool:
    """Each word of a number has the whole number's text."""
    text = line.words[number - 1].text
    return (
        number > 1
        and number - 1 not in stops
        and line.words[number - 2].text == text
        and not text.isalpha()
    )
