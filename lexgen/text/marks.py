"""The combining marks of a text in any script. `letters` has those of Arabic."""

import unicodedata


def marks_of(text: str) -> set[str]:
    return set(filter(unicodedata.combining, set(text)))


def without_marks(text: str) -> str:
    for mark in marks_of(text):
        text = text.replace(mark, "")
    return text
