"""Text to phones."""

from collections.abc import Iterable, Iterator
from typing import Unpack

from lexgen.api.keywords import SpeechOptions, g2p_options
from lexgen.g2p.pronouncer import Pronouncer
from lexgen.g2p.transcription import Transcription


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
    return Pronouncer(g2p_options(options), details, syllables).read(lines, batch)
