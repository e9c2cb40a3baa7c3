"""Sphinx's transcripts."""

import re
from pathlib import Path

from recipes.steps import read_lines


def read_transcription(etc: Path) -> dict[str, list[str]]:
    """Each utterance's words, from `<s>` to `</s>`, without the numbers of their variants."""
    rows = map(str.split, read_lines(etc / "lexgen.transcription"))
    return {id[1:-1]: list(map(headword, words)) for *words, id in rows}


def headword(variant: str) -> str:
    return re.sub(r"\(\d+\)$", "", variant)
