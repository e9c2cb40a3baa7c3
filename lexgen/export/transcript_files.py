"""The names of the files that hold transcripts, which each split has of its own."""

import posixpath
import re

_NAMES = re.compile(
    r"kaldi/(?:text|data/([\w-]+)/.*)"
    r"|(?:sphinx/lexgen|htk/words|htk/phones)(?:_([\w-]+))?\.(?:fileids|transcription|mlf)"
    r"|(?:k2/text|mfa/text|mfa/corpus)(?:_([\w-]+))?(?:/.*)?"
)
WHOLE = "all"  # the data folder of a corpus that has no splits


def in_split(path: str, split: str) -> str:
    stem, suffix = posixpath.splitext(path)
    return f"{stem}_{split}{suffix}" if split else path


def split_of(path: str) -> str | None:
    """Nothing for a corpus that has no splits, and None for a file that holds no transcripts."""
    if not (found := _NAMES.fullmatch(path)):
        return None
    name = "".join(filter(None, found.groups()))
    return "" if name == WHOLE else name
